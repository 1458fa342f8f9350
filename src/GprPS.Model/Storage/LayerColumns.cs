namespace GprPS;

/// <summary>What a layer has at each trace, in ns and m. NaN is unknown.</summary>
internal sealed class LayerColumns(int count)
{
    public float[] Times { get; } = Unknown(count);

    public float[] Depths { get; } = Unknown(count);

    public float[] MinimumDepths { get; } = Unknown(count);

    public float[] MaximumDepths { get; } = Unknown(count);

    public float[] Thicknesses { get; } = Unknown(count);

    public float[] MinimumThicknesses { get; } = Unknown(count);

    public float[] MaximumThicknesses { get; } = Unknown(count);

    public bool IsTraced(int trace) => !float.IsNaN(Depths[trace]);

    /// <summary>Whether it is too thin to part from the direct wave there, and so has only a range.</summary>
    public bool IsThin(int trace) => float.IsNaN(Depths[trace]) && !float.IsNaN(MaximumDepths[trace]);

    private static float[] Unknown(int count)
    {
        float[] values = new float[count];
        Array.Fill(values, float.NaN);
        return values;
    }
}
