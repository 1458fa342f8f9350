using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core;
using GprPS.Core.Signal;

namespace GprPS.Survey.Quality;

/// <summary>Finds the reasons to doubt a line, in its raw channels and in the warnings of its steps.</summary>
internal static class QualityChecks
{
    // A rounded peak may repeat its highest value once; three in a row is a ceiling.
    private const int ClippedRun = 3;
    private const double LeastClippedShare = 0.01;

    public static IReadOnlyList<QualityFlag> Check(IReadOnlyList<GprProfile> channels, IReadOnlyList<string> warnings)
    {
        var flags = new List<QualityFlag>();
        foreach (var channel in channels)
        {
            var prefix = channels.Count == 1 ? "" : InvariantText.Of($"Channel {channel.Channel}: ");
            var (lows, highs) = Extremes(channel);
            flags.Add(new(FlagKind.DeadTraces, DeadTraces(channel, lows, highs) is { } dead ? prefix + dead : ""));
            flags.Add(new(FlagKind.Clipping, Clipping(channel, lows, highs) is { } clipped ? prefix + clipped : ""));
        }

        flags.AddRange(warnings.SelectMany(warning => KindsOf(warning).Select(kind => new QualityFlag(kind, warning))));
        var details = flags.Where(flag => flag.Detail.Length > 0).ToLookup(flag => flag.Kind, flag => flag.Detail);
        return [.. FlagKind.All.Where(details.Contains).Select(kind => new QualityFlag(kind, string.Join(" ", details[kind])))];
    }

    /// <summary>Goes by the words, so that a recipe's own Write-Warning can raise a flag too.</summary>
    private static IEnumerable<FlagKind> KindsOf(string warning)
    {
        bool Says(string word) => warning.IndexOf(word, StringComparison.OrdinalIgnoreCase) is not -1;

        if (Says("assum") && Says("separation"))
        {
            yield return FlagKind.AssumedSeparation;
        }
        else if (Says("assum") && Says("velocity"))
        {
            yield return FlagKind.AssumedVelocity;
        }
        else if (Says("time zero"))
        {
            yield return FlagKind.UncertainTimeZero;
        }
        else if (Says("GPS log") && (Says("gap") || Says("damaged") || Says("no coordinates")))
        {
            yield return FlagKind.GpsGaps;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static (float[] Lows, float[] Highs) Extremes(GprProfile profile)
    {
        var (lows, highs) = (new float[profile.TraceCount], new float[profile.TraceCount]);
        for (var index = 0; index < lows.Length; index++)
        {
            var trace = profile.Trace(index);
            var (low, high) = (trace[0], trace[0]);
            var (lowLanes, highLanes) = (new Vector<float>(low), new Vector<float>(high));
            foreach (var vector in trace.Vectors())
            {
                (lowLanes, highLanes) = (Vector.Min(lowLanes, vector), Vector.Max(highLanes, vector));
            }

            for (var lane = 0; lane < Vector<float>.Count; lane++)
            {
                var rest = trace[Math.Max(trace.Length - 1 - lane, 0)];
                (low, high) = (Math.Min(low, Math.Min(lowLanes[lane], rest)), Math.Max(high, Math.Max(highLanes[lane], rest)));
            }

            (lows[index], highs[index]) = (low, high);
        }

        return (lows, highs);
    }

    /// <summary>A dead trace is constant, or holds only the receiver's noise: under 2% of the usual swing, which the direct wave sets.</summary>
    private static string? DeadTraces(GprProfile profile, float[] lows, float[] highs)
    {
        var swings = new float[lows.Length];
        for (var index = 0; index < swings.Length; index++)
        {
            swings[index] = highs[index] - lows[index];
        }

        var sorted = (float[])swings.Clone();
        Array.Sort(sorted);

        // The signal of a sounding fades with the offset, so there only a constant trace is dead.
        var floor = profile.Header.IsSounding ? 0 : 0.02 * sorted[sorted.Length / 2];
        var dead = Enumerable.Range(0, swings.Length).Where(index => swings[index] <= floor).ToList();

        // Some instruments record their first trace before the transmitter fires, and nothing is lost by that.
        return dead is [] || (dead is [0] && swings.Length > 1) ? null : InvariantText.Of($"No signal in {dead.Count} of {swings.Length} traces, {Stretch(profile, dead[0], dead[^1])}.");
    }

    private static string? Clipping(GprProfile profile, float[] lows, float[] highs)
    {
        var (low, high) = (lows.Min(), highs.Max());
        var fullScale = profile.Header.FullScale - 1 ?? double.PositiveInfinity;
        var (count, first, last) = (0, int.MaxValue, 0);
        for (var index = 0; index < lows.Length; index++)
        {
            if ((lows[index] == low || highs[index] == high) && lows[index] < highs[index] && ClippedSamples(profile.Trace(index), low, high, fullScale) is { } span)
            {
                (count, first, last) = (count + 1, Math.Min(first, span.First), Math.Max(last, span.Last));
            }
        }

        return count == 0 || count < LeastClippedShare * lows.Length ? null
            : InvariantText.Of($"{count} of {lows.Length} traces are clipped, between {profile.Axis[first]:0.#} and {profile.Axis[last]:0.#} ns of the raw record.");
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
