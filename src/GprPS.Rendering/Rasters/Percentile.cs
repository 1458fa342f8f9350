using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>Finds the magnitude at which a picture is clipped.</summary>
internal static class Percentile
{
    private const int SampledColumns = 128;

    // Positive floats sort as their bits do. Dropping 18 bits leaves bins 3% wide at most.
    private const int DroppedBits = 18;
    private const int InfinityBits = 0x7F800000;

    /// <summary>The magnitude that <paramref name="percent"/> of the values stay below. It is never zero.</summary>
    public static double OfMagnitudes(Grid grid, DisplayGain? gain, double percent)
    {
        float clip = percent < 100 ? FromHistogram(grid, gain, percent) : 0;
        clip = clip > 0 ? clip : Largest(grid, gain);
        return clip > 1e-30 ? clip : 1;
    }

    /// <summary>Enough columns for statistics, at golden-ratio steps so that they never fall in step with a row of bars.</summary>
    public static int[] SampleColumns(Grid grid)
    {
        int count = grid.Columns.Length;
        var columns = new int[Math.Min(count, SampledColumns)];
        for (int i = 0; i < columns.Length; i++)
        {
            columns[i] = count == columns.Length ? i : (int)((i + (i * 0.6180339887 % 1)) * count / columns.Length);
        }

        return columns;
    }

    [MethodImpl(Kernel.Hot)]
    private static float FromHistogram(Grid grid, DisplayGain? gain, double percent)
    {
        var counts = new int[InfinityBits >> DroppedBits];
        int total = 0;
        foreach (int column in SampleColumns(grid))
        {
            ReadOnlySpan<float> samples = grid.Reached(column);
            for (int row = 0; row < samples.Length; row++)
            {
                float magnitude = Magnitude(samples[row], row, gain);
                if (magnitude is > 0 and <= float.MaxValue)
                {
                    counts[Unsafe.As<float, int>(ref magnitude) >> DroppedBits]++;
                    total++;
                }
            }
        }

        double remaining = total * percent / 100;
        for (int bin = 0; bin < counts.Length && total > 0; remaining -= counts[bin++])
        {
            if (remaining < counts[bin])
            {
                int bits = (bin << DroppedBits) + (int)((1 << DroppedBits) * remaining / counts[bin]);
                return Unsafe.As<int, float>(ref bits);
            }
        }

        return 0;
    }

    private static float Largest(Grid grid, DisplayGain? gain)
    {
        float largest = 0;
        for (int column = 0; column < grid.Columns.Length; column++)
        {
            ReadOnlySpan<float> samples = grid.Reached(column);
            for (int row = 0; row < samples.Length; row++)
            {
                float magnitude = Magnitude(samples[row], row, gain);
                largest = magnitude > largest && magnitude <= float.MaxValue ? magnitude : largest;
            }
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Magnitude(float sample, int row, DisplayGain? gain) =>
        Math.Abs(gain is null ? sample : gain.Apply(sample, row));
}
