using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>
/// Tells a 3-D SEG-Y from a single line. Its traces have a number that stays the same along each line. Any program may
/// keep a clock or a counter in those bytes, so the coordinates must agree; without any, the numbers must look like a grid.
/// </summary>
internal static class SegyInlines
{
    // Fewer traces than this are hardly a line that could be missed.
    private const int ShortestLine = 8;

    // Runs are the scans of an array if they are no longer than the widest array has channels, and there are several
    // times as many. Scans that lie several times further apart than their traces are short lines across a road.
    private const int MostChannels = 48, Several = 4;

    // Shots of a moving spread nearly all advance the same way. The ends of a grid's lines go to and fro.
    private const double SteadyShare = 0.75;

    private enum Verdict
    {
        OneLine,
        Doubtful,
        Unplaced,
        Placed,
    }

    /// <summary>Whether a file could be a 3-D one, by its first traces and by some from all over it.</summary>
    public static bool MayBeNumbered(SegyTraceHeader[] first, SegyTraceHeader[] spread) => Numberings([.. first, .. spread])
        .Any(numbers => numbers.Lines.Distinct().Skip(1).Any()
            && Enumerable.Range(1, first.Length - 1).Any(i => numbers.Lines[i] == numbers.Lines[i - 1]));

    /// <summary>The traces of each line, and whether their coordinates place the lines side by side.</summary>
    /// <param name="traces">All trace headers.</param>
    /// <param name="plan">Their places in m, if they have any.</param>
    /// <param name="log">Receives a warning when the numbers and the coordinates do not both tell.</param>
    public static (List<int[]> Lines, bool ArePlaced) Find(SegyTraceHeader[] traces, Point[]? plan, ReadLog log)
    {
        int? doubted = null;
        foreach (var numbers in Numberings(traces))
        {
            if (RunsOf(numbers.Lines) is not { } runs)
            {
                continue;
            }

            var relations = plan is null ? [] : SegyNeighbours.Relate(runs, plan);
            var verdict = plan is null ? ByNumbers(runs, numbers)
                : relations.Any(relation => relation != RunRelation.Unknown) ? ByPlaces(runs, relations)
                : ByStandingRuns(runs, numbers, plan);
            if (verdict is Verdict.OneLine or Verdict.Doubtful)
            {
                doubted ??= verdict == Verdict.Doubtful ? runs.Count : null;
                continue;
            }

            var lines = Channels(runs, numbers.Stations, plan) ?? runs;
            if (verdict == Verdict.Unplaced && plan is not null && plan.Any(point => point.Y != 0))
            {
                log.Warn(
                    NoticeKinds.UncertainPlan,
                    $"The SEG-Y line numbers part the file into {lines.Count} lines, but their coordinates lie over one another. "
                    + $"If they lie side by side, give slices their LineSpacing. If not, slice only one of them.");
            }
            else if (verdict == Verdict.Unplaced)
            {
                log.Warn(
                    NoticeKinds.UncertainPlan,
                    $"The SEG-Y line numbers form a grid, so the file was read as {lines.Count} lines, but no coordinates "
                    + $"say how far apart they lie. Give slices their LineSpacing"
                    + $"{(plan is null ? ", and the step with Set-GprGeometry -Spacing" : "")}.");
            }
            else if (lines == runs && relations.Contains(RunRelation.Over))
            {
                log.Warn(
                    NoticeKinds.UncertainPlan,
                    "The SEG-Y coordinates put some lines over one another, so slices show their mean. "
                    + "If they lie side by side, give LineSpacing.");
            }

            return (lines, verdict == Verdict.Placed);
        }

        if (doubted is not null)
        {
            log.Warn(
                NoticeKinds.UncertainPlan,
                $"The SEG-Y trace headers number {doubted} lines, but nothing shows that they lie side by side, so the "
                + $"file was read as one line. If it holds several, export each to a file of its own.");
        }

        return ([[.. Enumerable.Range(0, traces.Length)]], false);
    }

    // A file may be sorted by either number. Radar Systems keeps its coordinates in the standard's bytes.
    private static IEnumerable<Numbering> Numberings(SegyTraceHeader[] traces)
    {
        int[] Column(Func<SegyTraceHeader, int> field) => [.. traces.Select(field)];
        if (!traces.Any(trace => trace.HasExactSource))
        {
            var (inlines, crosslines) = (Column(trace => trace.LineNumbers.X), Column(trace => trace.LineNumbers.Y));
            yield return new(inlines, crosslines, IsStandard: true);
            yield return new(crosslines, inlines, IsStandard: true);
        }

        var isCounted = traces.Any(trace => trace.NumberInRecord != traces[0].NumberInRecord);
        yield return new(
            Column(trace => trace.OldLineNumbers.X),
            Column(trace => isCounted ? trace.NumberInRecord : trace.OldLineNumbers.Y),
            IsStandard: false);
    }

    // Null unless there are several runs of several traces. A number may come again, as in a second grid across the first.
    private static List<int[]>? RunsOf(int[] lines)
    {
        int[] starts = [.. Enumerable.Range(0, lines.Length).Where(i => i == 0 || lines[i] != lines[i - 1])];
        return starts.Length < 2 || lines.Length < 2 * starts.Length
            ? null
            : [.. starts.Zip([.. starts.Skip(1), lines.Length], (start, end) => Enumerable.Range(start, end - start).ToArray())];
    }

    private static Verdict ByPlaces(List<int[]> runs, RunRelation[] relations)
    {
        int Count(params RunRelation[] kinds) => relations.Count(relation => Array.IndexOf(kinds, relation) >= 0);
        var known = relations.Length - Count(RunRelation.Unknown);
        var advancing = Math.Max(Count(RunRelation.Ahead), Count(RunRelation.Behind));
        if ((advancing > 1 && advancing > SteadyShare * known) || 2 * Count(RunRelation.RunsOn) > known)
        {
            return Verdict.OneLine;
        }

        // The scatter of a GPS that mostly stands still can make a few runs of a clock look parallel.
        var parallel = known - Count(RunRelation.RunsOn, RunRelation.Apart);
        return 2 * parallel > known && Several * known >= relations.Length
            ? (Count(RunRelation.Beside) > 0 ? Verdict.Placed : Verdict.Unplaced)
            : AreLong(runs) ? Verdict.Doubtful
            : Verdict.OneLine;
    }

    // Each run has one place: a fix that is held until a clock ticks, or a scan whose channels share its distance.
    private static Verdict ByStandingRuns(List<int[]> runs, Numbering numbers, Point[] plan) =>
        !numbers.IsStandard || !StationsRestart(runs, numbers) || !AreEqual(runs) ? Verdict.OneLine
        : plan.All(point => point.Y == 0) && Channels(runs, numbers.Stations, plan) is not null ? Verdict.Unplaced
        : Verdict.Doubtful;

    private static Verdict ByNumbers(List<int[]> runs, Numbering numbers)
    {
        // A clock's runs are all as long, but for the first and the last, which the recording cuts short.
        int[] inner = [.. runs.Skip(1).Take(runs.Count - 2).Select(run => run.Length)];
        var isCut = !AreEqual(runs) && (inner.Length == 0
            || (inner.Max() - inner.Min() <= 1 && Math.Max(runs[0].Length, runs[^1].Length) <= inner.Max()));
        var restart = StationsRestart(runs, numbers);
        return isCut && !(restart && numbers.Lines[0] != 0) ? Verdict.OneLine
            : numbers.IsStandard && (restart || (AreEqual(runs) && AreLong(runs))) ? Verdict.Unplaced
            : AreLong(runs) && (restart || numbers.IsStandard) ? Verdict.Doubtful
            : Verdict.OneLine;
    }

    private static bool AreLong(List<int[]> runs) => runs.Average(run => run.Length) >= ShortestLine;

    private static bool AreEqual(List<int[]> runs) => runs.All(run => run.Length == runs[0].Length);

    // Whether each run counts its stations from the same number.
    private static bool StationsRestart(List<int[]> runs, Numbering numbers) => runs.All(run =>
        run.Min(trace => numbers.Stations[trace]) == runs[0].Min(trace => numbers.Stations[trace])
        && run.Select(trace => numbers.Stations[trace]).Distinct().Count() == run.Length);

    // The traces of each channel, if the runs are the scans of an array; else null.
    private static List<int[]>? Channels(List<int[]> runs, int[] stations, Point[]? plan)
    {
        var width = runs.Max(run => run.Length);
        if (width > MostChannels || runs.Count < Several * width)
        {
            return null;
        }

        // Without numbers of their own, channels are known by their order in scans that are all whole.
        var areNumbered = stations.Distinct().Count() == width;
        if (!areNumbered && !AreEqual(runs))
        {
            return null;
        }

        List<int[]> channels = [.. Enumerable.Range(0, stations.Length)
            .GroupBy(trace => areNumbered ? stations[trace] : trace % width).Select(channel => channel.ToArray())];
        var areAcross = plan is not null && SegyNeighbours.Step(runs, plan) is > 0 and var step
            && SegyNeighbours.Step(channels, plan) > Several * step;
        return areAcross ? null : channels;
    }

    /// <param name="Lines">Each trace's line.</param>
    /// <param name="Stations">Its number on that line.</param>
    /// <param name="IsStandard">Whether the standard sets these bytes aside for a grid.</param>
    private sealed record Numbering(int[] Lines, int[] Stations, bool IsStandard);
}
