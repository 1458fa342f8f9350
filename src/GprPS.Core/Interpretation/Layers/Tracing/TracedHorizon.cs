namespace GprPS.Core.Interpretation;

/// <summary>How far a horizon is believed. The names are stored.</summary>
internal enum HorizonGrade
{
    /// <summary>A layer's floor.</summary>
    Clear,

    /// <summary>Short or faint. It counts where a core, a pick or the other lines of the site name it.</summary>
    Faint,

    /// <summary>
    /// A multiple or ringing, as far as the line tells. It counts only where a core or a pick names it.
    /// </summary>
    Repeat,
}

/// <summary>A reflector of one line.</summary>
/// <param name="First">The index of its first time among the traces, or the columns, of its line.</param>
/// <param name="Times">Of its wavelet's centre, in ns after the surface; NaN where it is not traced.</param>
/// <param name="Phase">By how many radians its wavelet leads the direct wave's.</param>
/// <param name="Strength">Its usual envelope, as a share of the direct wave.</param>
/// <param name="Grade">How far it is believed.</param>
internal sealed record TracedHorizon(int First, float[] Times, double Phase, double Strength, HorizonGrade Grade)
{
    /// <summary>
    /// Water under ice returns more than this share of the direct wave, and the multiple of that echo less.
    /// </summary>
    public const double LeastIceStrength = 0.2;

    /// <summary>In m, beside each time, where a velocity model was given.</summary>
    public float[]? ModelDepths { get; init; }

    /// <summary>Its mean time, or NaN without any.</summary>
    public double MeanTime { get; } =
        Times.Where(time => !float.IsNaN(time)).Select(time => (double)time).DefaultIfEmpty(double.NaN).Average();

    public double TimeAt(int index) => (uint)(index - First) < (uint)Times.Length ? Times[index - First] : double.NaN;

    /// <summary>The index of its time nearest to an index, within a reach; null without one.</summary>
    public int? Near(int index, int reach) => Enumerable.Range(index - reach, (2 * reach) + 1)
        .Where(other => !double.IsNaN(TimeAt(other))).OrderBy(other => Math.Abs(other - index))
        .Select(other => (int?)other).FirstOrDefault();

    /// <summary>
    /// From the columns of its section to the traces of its line. Blank traces get no time, and a step stays a step.
    /// </summary>
    public TracedHorizon OnTraces(Sampling columns, Sampling traces, bool[]? blanks, double period)
    {
        var (first, count) = traces.Between(columns[First - 0.5], columns[First + Times.Length - 0.5]);
        float[] times = new float[count];
        for (int k = 0; k < count; k++)
        {
            double at = columns.IndexOf(traces[first + k]), left = TimeAt((int)at), right = TimeAt((int)at + 1);
            times[k] = blanks?[first + k] == true ? float.NaN
                : Math.Abs(right - left) < period / 2 ? (float)(left + ((at - (int)at) * (right - left)))
                : (float)TimeAt((int)Math.Round(at));
        }

        return new(first, times, Phase, Strength, Grade);
    }
}
