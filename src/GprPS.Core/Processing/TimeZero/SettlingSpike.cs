using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// The spike with which some receivers open a trace, before any wave arrives. It starts at its extreme, falls fastest at
/// once, and dies away without swinging back. A wave that is cut at its peak starts flat, and a trough follows it.
/// </summary>
internal static class SettlingSpike
{
    // A DZT repeats its first sample in the two header words.
    private const int LatestStart = 2;

    private const int ShortestCalm = 3;

    // Shares of the spike's height. The trough of a Ricker wavelet is 0.31 of the way from its peak, or more.
    private const double LargestSwingBack = 0.2, CalmSwing = 0.2;

    // In sizes of the wave per period. A Ricker wavelet falls by at most 6.1 times its peak.
    private const double FastestWave = 8;

    // Leaves room for noise, in telling the top of the spike and its fastest fall.
    private const double NearlyAll = 0.9;

    // What follows must be at least this share of the spike, or else the spike is all that is left of the direct wave.
    private const double WeakestWave = 0.25;

    // In standard deviations: the swing of a few samples of noise.
    private const double NoiseSwing = 4;

    /// <summary>A copy of the trace with its spike levelled; null when it has none.</summary>
    /// <param name="trace">The samples.</param>
    /// <param name="period">In samples.</param>
    /// <param name="noise">The standard deviation of the trace's noise.</param>
    public static float[]? Remove(ReadOnlySpan<float> trace, double period, double noise)
    {
        for (int end = 1; end <= period + LatestStart && end + ShortestCalm + (period / 2) < trace.Length; end++)
        {
            double height = Swing(trace[..(end + 1)]), allowed = Math.Max(CalmSwing * height, NoiseSwing * noise);
            if (height <= 2 * NoiseSwing * noise || Swing(trace.Slice(end, ShortestCalm)) > allowed)
            {
                continue;
            }

            // A peak or trough is calm for a moment too. So half a period must follow, unless no wave could fall so fast.
            int calm = IsSudden(trace, end, period) ? ShortestCalm : Math.Max(ShortestCalm, (int)(period / 2));
            if (Swing(trace.Slice(end, calm)) <= allowed)
            {
                bool isSpike = IsSpike(trace[..(end + 1)], trace[end + (calm / 2)], height, noise);
                return isSpike && Swing(trace[end..]) >= WeakestWave * height ? Levelled(trace, end) : null;
            }
        }

        return null;
    }

    // The tail runs on for as long as it keeps its direction and slows. Strides see that through the noise.
    private static float[] Levelled(ReadOnlySpan<float> trace, int end)
    {
        int stride = Math.Max(1, end / 2);
        while (end + stride < trace.Length
            && (trace[end + stride] - trace[end]) / (trace[end] - trace[end - stride]) is > 0 and < 1)
        {
            end += stride;
        }

        float[] levelled = trace.ToArray();
        levelled.AsSpan(0, end).Fill(trace[end]);
        return levelled;
    }

    private static bool IsSpike(ReadOnlySpan<float> opening, float level, double height, double noise)
    {
        float[] values = [.. opening.ToArray().Select(value => value - level)];
        double extreme = values.Max(Math.Abs);
        int top = Array.FindLastIndex(values, value => Math.Abs(value) >= NearlyAll * extreme);
        double[] falls = [.. values.Skip(top).Zip(values.Skip(top + 1), (a, b) => (double)Math.Abs(a - b))];
        double swingBack = values.Max(value => -Math.Sign(values[top]) * value);
        return top <= LatestStart && falls.Length > 0 && falls[0] >= NearlyAll * falls.Max()
            && swingBack <= Math.Max(LargestSwingBack * height, NoiseSwing * noise / 2);
    }

    // A wave that pauses away from the trace's usual level is at least that much larger than the opening shows.
    private static bool IsSudden(ReadOnlySpan<float> trace, int end, double period)
    {
        if (end > LatestStart + ShortestCalm)
        {
            return false;
        }

        float[] values = trace.ToArray();
        double fastest = Enumerable.Range(0, end).Max(i => Math.Abs(values[i + 1] - values[i]));
        double size = Swing(trace[..(end + 1)])
            + Math.Abs(values[end] - Quantile.Median(values.Select(value => (double)value)));
        return fastest * period > FastestWave * size;
    }

    private static double Swing(ReadOnlySpan<float> values)
    {
        float low = float.MaxValue, high = float.MinValue;
        foreach (float value in values)
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return (double)high - low;
    }
}
