using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Measures the DC bias that <see cref="Wow"/> removes.</summary>
internal static class Bias
{
    // Of a trace's largest sample. A bias below it is rounding.
    private const double Negligible = 1e-5;

    /// <summary>
    /// How much of the traces' last quarter is bias: 0 where they swing about zero, 1 where they never cross it.
    /// </summary>
    public static double Share(GprProfile profile) => profile.SpreadTraces(64).Average(i => Share(profile.Trace(i)));

    private static double Share(ReadOnlySpan<float> trace)
    {
        // Both halves must lean the same way, which one lobe of a late echo does not bring about.
        int eighth = trace.Length / 8;
        double floor = Negligible * Kernel.LargestMagnitude(trace);
        double early = Lean(trace.Slice(trace.Length - (2 * eighth), eighth), floor),
            late = Lean(trace[(trace.Length - eighth)..], floor);
        return early * late > 0 ? Math.Min(Math.Abs(early), Math.Abs(late)) : 0;
    }

    private static double Lean(ReadOnlySpan<float> samples, double floor)
    {
        double sum = 0, magnitude = 0;
        foreach (float sample in samples)
        {
            sum += sample;
            magnitude += Math.Abs(sample) + floor;
        }

        return magnitude == 0 ? 0 : sum / magnitude;
    }
}
