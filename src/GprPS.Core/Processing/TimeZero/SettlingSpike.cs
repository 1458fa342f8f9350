using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// The spike with which some receivers open a trace, before any wave arrives. It starts at its extreme, falls fastest at
/// once, and dies away without swinging back. A wave that is cut at its peak starts flat, and a trough follows it.
/// </summary>
internal static class SettlingSpike
{
    // In periods: too short for a wave to rise or to rest in. It is never under three samples.
    private const double Moment = 1 / 8.0;

    // In periods: falls are measured over this time, so that finer sampling does not change them.
    private const double Stride = 1 / 16.0;

    // Of the swing in the first two periods: how far noise may move a held value. A wave bends by more within a moment.
    private const double HeldShare = 0.03;

    // Shares of the spike's height. The trough of a Ricker wavelet is 0.31 of the way from its peak, or more.
    private const double LargestSwingBack = 0.2, CalmSwing = 0.2;

    // Of the spike's height. A spike settles near the trace's usual level; a clipped lobe is calm too, but half a swing from it.
    private const double FurthestLevel = 0.3;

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
        // The first value may be held, as in a DZT's two header words. The spike then starts where that run ends.
        int moment = Math.Max(3, (int)(Moment * period));
        double opening = Swing(trace[..(int)Math.Min(trace.Length, (2 * period) + 1)]);
        int held = Repeats(trace, Math.Min(2 * NoiseSwing * noise, HeldShare * opening));
        held = held >= moment ? held : Repeats(trace, 0);

        // A long run is the quiet before a wave, unless it is the top of the spike itself.
        if (EndOf(trace[held..], period, noise, moment, latestTop: held > period ? 0 : moment - 1) is not { } end)
        {
            return null;
        }

        // The tail runs on for as long as it keeps its direction and slows. Strides see that through the noise.
        int stride = Math.Max(1, end / 2), last = held + end;
        while (last + stride < trace.Length
            && (trace[last + stride] - trace[last]) / (trace[last] - trace[last - stride]) is > 0 and < 1)
        {
            last += stride;
        }

        float[] levelled = trace.ToArray();
        levelled.AsSpan(0, last).Fill(trace[last]);
        return levelled;
    }

    /// <summary>The largest value less the smallest.</summary>
    public static double Swing(ReadOnlySpan<float> values)
    {
        float low = float.MaxValue, high = float.MinValue;
        foreach (float value in values)
        {
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return (double)high - low;
    }

    /// <summary>How many samples after the first stay this close to it.</summary>
    private static int Repeats(ReadOnlySpan<float> trace, double ripple)
    {
        int count = 0;
        while (count + 1 < trace.Length && Math.Abs(trace[count + 1] - trace[0]) <= ripple)
        {
            count++;
        }

        return count;
    }

    /// <summary>The sample by which an opening spike has died away; null when there is none.</summary>
    private static int? EndOf(ReadOnlySpan<float> trace, double period, double noise, int moment, int latestTop)
    {
        for (int end = 1; end < period + moment && end + moment + (period / 2) < trace.Length; end++)
        {
            double height = Swing(trace[..(end + 1)]), allowed = Math.Max(CalmSwing * height, NoiseSwing * noise);
            if (height <= 2 * NoiseSwing * noise || Swing(trace.Slice(end, moment)) > allowed)
            {
                continue;
            }

            // A peak or trough is calm for a moment too. So half a period must follow, unless no wave could fall so fast.
            int calm = end < 2 * moment && IsSudden(trace, end, period) ? moment : Math.Max(moment, (int)(period / 2));
            if (Swing(trace.Slice(end, calm)) <= allowed)
            {
                float level = trace[end + (calm / 2)];
                float[] opening = [.. trace[..(end + 1)].ToArray().Select(value => value - level)];
                double swingBack = Math.Max(LargestSwingBack * height, NoiseSwing * noise / 2);
                return IsSpike(opening, period, latestTop, swingBack) && Swing(trace[end..]) >= WeakestWave * height
                    && Math.Abs(level - UsualLevel(trace)) <= FurthestLevel * height
                    ? end
                    : null;
            }
        }

        return null;
    }

    private static bool IsSpike(float[] values, double period, int latestTop, double largestSwingBack)
    {
        double extreme = values.Max(Math.Abs);
        int top = Array.FindLastIndex(values, value => Math.Abs(value) >= NearlyAll * extreme);
        int stride = Math.Max(1, (int)Math.Round(Stride * period)), last = values.Length - 1;
        double[] falls = [.. Enumerable.Range(top, last - top)
            .Select(i => (double)Math.Abs(values[i] - values[Math.Min(i + stride, last)]))];
        bool startsAtTop = latestTop > 0 || Math.Abs(values[0]) >= NearlyAll * extreme;
        return startsAtTop && top <= Math.Max(latestTop, stride) && falls.Length > 0 && falls[0] >= NearlyAll * falls.Max()
            && values.Max(value => -Math.Sign(values[top]) * value) <= largestSwingBack;
    }

    // A wave that pauses away from the trace's usual level is at least that much larger than the opening shows.
    private static bool IsSudden(ReadOnlySpan<float> trace, int end, double period)
    {
        float[] values = trace.ToArray();
        double fastest = Enumerable.Range(0, end).Max(i => Math.Abs(values[i + 1] - values[i]));
        double size = Swing(trace[..(end + 1)]) + Math.Abs(values[end] - UsualLevel(trace));
        return fastest * period > FastestWave * size;
    }

    private static double UsualLevel(ReadOnlySpan<float> trace) => Quantile.Median(trace.ToArray().Select(value => (double)value));
}
