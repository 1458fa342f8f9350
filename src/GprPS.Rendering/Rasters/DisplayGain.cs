using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>
/// A gain for the eye alone: one smooth curve down the section, the same for every trace, so that strength along the
/// line stays comparable. It rises where the echoes are weak, and falls again where they are strong.
/// It counts from each trace's first sample, which follows the ground in elevation.
/// </summary>
internal sealed class DisplayGain
{
    // Undoing all of the decay would make the noise at the bottom as loud as the echoes at the top.
    private const double ShareOfDecayUndone = 0.8;
    private const double LargestFactor = 100;

    // A recorded gain can leave the direct wave this much weaker than the deep echoes.
    private const double DirectWaveShare = 0.05;

    private DisplayGain(float[] factors, float offset) => (Factors, Offset) = (factors, offset);

    public float[] Factors { get; }

    /// <summary>A constant that is taken off first. Raw recordings have one, and gain would turn it into solid black or white.</summary>
    public float Offset { get; }

    public double Decibels => 20 * Math.Log10(Factors.Max());

    public static DisplayGain For(Grid grid, bool isSigned)
    {
        int[] columns = Percentile.SampleColumns(grid);
        float offset = isSigned ? FindOffset(grid, columns) : 0;
        double[] strength = Smooth(Smooth(MeanMagnitudes(grid, columns, offset)));
        var factors = new float[strength.Length];
        double loudest = strength.Max();

        // Above the direct wave there is only noise, which keeps that wave's gain.
        int direct = Array.FindIndex(strength, level => level >= DirectWaveShare * loudest);
        while (direct + 1 < strength.Length && strength[direct + 1] > strength[direct])
        {
            direct++;
        }

        for (int row = 0; row < strength.Length; row++)
        {
            double decay = loudest == 0 ? 1 : loudest / Math.Max(0, strength[Math.Max(row, direct)]);
            factors[row] = (float)Math.Min(LargestFactor, Math.Pow(decay, ShareOfDecayUndone));
        }

        return new DisplayGain(factors, offset);
    }

    /// <summary>The same for a longer record, below whose last row it stays level.</summary>
    public DisplayGain ExtendedTo(int rows) =>
        new([.. Factors, .. Enumerable.Repeat(Factors[^1], rows - Factors.Length)], Offset);

    /// <param name="sample">A value of the grid.</param>
    /// <param name="row">Its distance from the first row that holds data.</param>
    public float Apply(float sample, int row) => (sample - Offset) * Factors[row];

    // The late half of a trace holds little but the offset. It counts only where it outweighs the variation there.
    [MethodImpl(Kernel.Hot)]
    private static float FindOffset(Grid grid, int[] columns)
    {
        double sum = 0, squares = 0, count = 0;
        foreach (int column in columns)
        {
            ReadOnlySpan<float> samples = grid.Reached(column);
            foreach (float sample in samples.Slice(samples.Length / 2))
            {
                sum += sample;
                squares += (double)sample * sample;
                count++;
            }
        }

        double mean = sum / count, variance = (squares / count) - (mean * mean);
        return mean * mean > variance / 4 ? (float)mean : 0;
    }

    [MethodImpl(Kernel.Hot)]
    private static double[] MeanMagnitudes(Grid grid, int[] columns, float offset)
    {
        var sums = new double[grid.Rows.Length];
        var counts = new int[sums.Length];
        foreach (int column in columns)
        {
            ReadOnlySpan<float> samples = grid.Reached(column);
            for (int row = 0; row < samples.Length; row++)
            {
                float magnitude = Math.Abs(samples[row] - offset);
                if (magnitude <= float.MaxValue)
                {
                    sums[row] += magnitude;
                    counts[row]++;
                }
            }
        }

        for (int row = 0; row < sums.Length; row++)
        {
            sums[row] = counts[row] > 0 ? sums[row] / counts[row] : row > 0 ? sums[row - 1] : 0;
        }

        return sums;
    }

    private static double[] Smooth(double[] values)
    {
        var totals = new double[values.Length + 1];
        for (int i = 0; i < values.Length; i++)
        {
            totals[i + 1] = totals[i] + values[i];
        }

        int half = 1 + (values.Length / 24);
        var smooth = new double[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            int first = Math.Max(0, i - half), end = Math.Min(values.Length, i + half + 1);
            smooth[i] = (totals[end] - totals[first]) / (end - first);
        }

        return smooth;
    }
}
