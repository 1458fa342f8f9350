using GprPS.Core.Signal;

namespace GprPS.Survey.Running;

/// <summary>Finds dead and clipped traces in the raw channels of a line.</summary>
internal static class QualityChecks
{
    // A rounded peak may repeat its highest value once; three in a row is a ceiling.
    private const int ClippedRun = 3;
    private const double LeastClippedShare = 0.01;

    public static IEnumerable<Notice> Check(IReadOnlyList<GprProfile> channels)
    {
        foreach (var channel in channels)
        {
            var prefix = channels.Count == 1 ? "" : InvariantText.Of($"Channel {channel.Channel}: ");
            var swing = new TraceSwing(channel);
            if (DeadTraces(channel, swing.FindDead()) is { } dead)
            {
                yield return new Notice(NoticeKinds.DeadTraces, prefix + dead);
            }

            if (Clipping(channel, swing.Lows, swing.Highs) is { } clipped)
            {
                yield return new Notice(NoticeKinds.Clipping, prefix + clipped);
            }
        }
    }

    private static string? DeadTraces(GprProfile profile, bool[] isDead)
    {
        var dead = Enumerable.Range(0, isDead.Length).Where(index => isDead[index]).ToList();

        // Some instruments record their first trace before the transmitter fires, and nothing is lost by that.
        return dead is [] || (dead is [0] && isDead.Length > 1) ? null : InvariantText.Of(
            $"No signal in {dead.Count} of {isDead.Length} traces, {Stretch(profile, dead[0], dead[^1])}.");
    }

    private static string? Clipping(GprProfile profile, float[] lows, float[] highs)
    {
        var (low, high) = (lows.Min(), highs.Max());
        var fullScale = profile.Header.FullScale - 1 ?? double.PositiveInfinity;
        var (count, first, last) = (0, int.MaxValue, 0);
        for (var index = 0; index < lows.Length; index++)
        {
            if ((lows[index] == low || highs[index] == high) && lows[index] < highs[index]
                && ClippedSamples(profile.Trace(index), low, high, fullScale) is { } span)
            {
                (count, first, last) = (count + 1, Math.Min(first, span.First), Math.Max(last, span.Last));
            }
        }

        return count == 0 || count < LeastClippedShare * lows.Length ? null
            : InvariantText.Of(
                $"{count} of {lows.Length} traces are clipped, between {profile.Axis[first]:0.#} and "
                + $"{profile.Axis[last]:0.#} ns of the raw record.");
    }

    private static (int First, int Last)? ClippedSamples(ReadOnlySpan<float> trace, float low, float high, double fullScale)
    {
        var (first, last, run) = (-1, -1, 0);

        // Readers fill the first samples of some formats with copies, where the file has header words.
        for (var index = ClippedRun; index < trace.Length; index++)
        {
            var value = trace[index];
            run = value != 0 && (value == low || value == high) ? (value == trace[index - 1] ? run + 1 : 1) : 0;
            if (run >= ClippedRun || Math.Abs(value) >= fullScale)
            {
                (first, last) = (first < 0 ? index : first, index);
            }
        }

        return first < 0 ? null : (first, last);
    }

    private static string Stretch(GprProfile profile, int first, int last) => (profile.Table.Positions, first == last) switch
    {
        ({ } positions, true) => InvariantText.Of($"at {positions[first]:0.##} m"),
        ({ } positions, false) => InvariantText.Of($"between {positions[first]:0.##} and {positions[last]:0.##} m"),
        (null, true) => InvariantText.Of($"at trace {first}"),
        (null, false) => InvariantText.Of($"between traces {first} and {last}"),
    };
}
