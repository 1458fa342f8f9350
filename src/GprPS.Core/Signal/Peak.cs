namespace GprPS.Core.Signal;

internal static class Peak
{
    public static int IndexOfMaximum(ReadOnlySpan<float> values)
    {
        int best = 0;
        for (int i = 1; i < values.Length; i++)
        {
            best = values[i] > values[best] ? i : best;
        }

        return best;
    }

    /// <summary>The fractional index of the top of the parabola through a peak and its neighbours.</summary>
    public static double Refine(ReadOnlySpan<float> values, int index)
    {
        if (index <= 0 || index >= values.Length - 1)
        {
            return index;
        }

        double before = values[index - 1], after = values[index + 1], curvature = before - (2.0 * values[index]) + after;
        return curvature < 0 ? index + Math.Clamp(0.5 * (before - after) / curvature, -0.5, 0.5) : index;
    }
}
