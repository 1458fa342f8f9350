using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Survey.Running;

/// <summary>Finds dead and clipped traces in the raw channels of a line, and judges whether they matter.</summary>
internal static class QualityChecks
{
    // A rounded peak may repeat its highest value once; three in a row is a ceiling.
    private const int ClippedRun = 3;
    private const double LeastClippedShare = 0.01;

    // In periods. On 26 real lines that were clipped further, flat tops shorter than this moved depths by 2% at most,
    // and longer ones by up to a third.
    private const double LongestHarmlessTop = 0.4;

    // In m for each ns of period: two wavelengths, or about the length of the antenna's case. Dead traces this near an
    // end, as while a radar starts up, only shorten the line. A search for targets still warns of the stretch.
    private const double EndZonePerPeriod = 2 * Physics.UsualVelocity;

    // Without distances, as many in a row as make a gap in LineGaps.
    private const int LeastDeadRun = 4;

    public static IEnumerable<Notice> Check(IReadOnlyList<GprProfile> channels)
    {
        foreach (var channel in channels)
        {
            var prefix = channels.Count == 1 ? "" : InvariantText.Of($"Channel {channel.Channel}: ");
            var swing = new TraceSwing(channel);
            Notice?[] found = [DeadTraces(channel, swing.FindDead()), Clipping(channel, swing.Lows, swing.Highs)];
            foreach (Notice notice in found.OfType<Notice>())
            {
                yield return notice with { Text = prefix + notice.Text };
            }
        }
    }

    private static Notice? DeadTraces(GprProfile profile, bool[] isDead)
    {
        var dead = Enumerable.Range(0, isDead.Length).Where(index => isDead[index]).ToList();

        // Some instruments record their first trace before the transmitter fires, and nothing is lost by that.
        if (dead is [] || (dead is [0] && isDead.Length > 1))
        {
            return null;
        }

        string text = InvariantText.Of(
            $"No signal in {dead.Count} of {isDead.Length} traces, {Stretch(profile, dead[0], dead[^1])}.");
        if (dead.Count == isDead.Length || profile.Table.Positions is not { } positions)
        {
            bool isLong = dead.Count == isDead.Length
                || Runs.Of(isDead).Any(run => run.End - run.First >= LeastDeadRun);
            return new(isLong ? NoticeKinds.DeadTraces : NoticeKinds.FewDeadTraces, text);
        }

        double zone = EndZonePerPeriod * (profile.KnownMHz() is { } megahertz ? Physics.Period(megahertz) : 0);
        foreach (var (first, end) in Runs.Of(isDead).ToList())
        {
            if (Math.Abs(positions[end - 1] - positions[0]) <= zone
                || Math.Abs(positions[^1] - positions[first]) <= zone)
            {
                Array.Clear(isDead, first, end - first);
            }
        }

        double lost = LineGaps.Unmeasured(BlankTraces.Add(profile, isDead)).Length - LineGaps.Missing(profile).Length;
        return lost > 0
            ? new(NoticeKinds.DeadTraces, InvariantText.Of($"{text} That leaves {lost:G2} m unmeasured."))
            : new(NoticeKinds.FewDeadTraces, text);
    }

    private static Notice? Clipping(GprProfile profile, float[] lows, float[] highs)
    {
        var (low, high) = (lows.Min(), highs.Max());
        var fullScale = profile.Header.FullScale - 1 ?? double.PositiveInfinity;
        var (count, first, last, longest) = (0, int.MaxValue, 0, 0);
        for (var index = 0; index < lows.Length; index++)
        {
            if ((lows[index] == low || highs[index] == high) && lows[index] < highs[index]
                && ClippedSamples(profile.Trace(index), low, high, fullScale) is { } span)
            {
                (count, first, last) = (count + 1, Math.Min(first, span.First), Math.Max(last, span.Last));
                longest = Math.Max(longest, span.Longest);
            }
        }

        if (count == 0 || count < LeastClippedShare * lows.Length)
        {
            return null;
        }

        double flat = longest * profile.SampleInterval;
        bool isSlight = AntennaFrequency.Of(profile, StepContext.Silent) is { } megahertz
            && flat < LongestHarmlessTop * Physics.Period(megahertz) * (1 - 1e-6);
        return new(isSlight ? NoticeKinds.SlightClipping : NoticeKinds.Clipping, InvariantText.Of(
            $"{count} of {lows.Length} traces are clipped, between {profile.Axis[first]:0.#} and "
            + $"{profile.Axis[last]:0.#} ns of the raw record, for up to {flat:G2} ns at a time."));
    }

    private static (int First, int Last, int Longest)? ClippedSamples(
        ReadOnlySpan<float> trace, float low, float high, double fullScale)
    {
        var (first, last, run, longest) = (-1, -1, 0, 0);

        // Readers fill the first samples of some formats with copies, where the file has header words.
        for (var index = ClippedRun; index < trace.Length; index++)
        {
            var value = trace[index];
            run = value != 0 && (value == low || value == high) ? (value == trace[index - 1] ? run + 1 : 1) : 0;
            if (run >= ClippedRun || Math.Abs(value) >= fullScale)
            {
                (first, last, longest) = (first < 0 ? index : first, index, Math.Max(longest, run));
            }
        }

        return first < 0 ? null : (first, last, longest);
    }

    private static string Stretch(GprProfile profile, int first, int last) => (profile.Table.Positions, first == last) switch
    {
        ({ } positions, true) => InvariantText.Of($"at {positions[first]:0.##} m"),
        ({ } positions, false) => InvariantText.Of($"between {positions[first]:0.##} and {positions[last]:0.##} m"),
        (null, true) => InvariantText.Of($"at trace {first}"),
        (null, false) => InvariantText.Of($"between traces {first} and {last}"),
    };
}
