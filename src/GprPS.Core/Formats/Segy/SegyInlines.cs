using GprPS.Core.Signal;
using Point = (double X, double Y);
using Run = (int First, int Count);

namespace GprPS.Core.Formats;

/// <summary>
/// Tells a 3-D SEG-Y from a single line. Its traces have two numbers: one stays the same along each line, and the other
/// counts the stations on it. Any program may keep a clock or a counter in those bytes, so the coordinates must agree.
/// </summary>
internal static class SegyInlines
{
    /// <summary>Whether the first traces of a file could be those of a 3-D one.</summary>
    public static bool MayBeNumbered(SegyTraceHeader[] first) => Numberings(first).Any(numbers =>
        (numbers.IsStandard || numbers.Lines[0] != 0) && Enumerable.Range(1, first.Length - 1)
            .Any(i => numbers.Lines[i] == numbers.Lines[i - 1] && numbers.Stations[i] != numbers.Stations[i - 1]));

    /// <summary>The traces of each line, as stored; null for a file of one line.</summary>
    /// <param name="traces">All trace headers.</param>
    /// <param name="plan">Their places in m, if they have any.</param>
    /// <param name="log">Receives a warning when only the numbers tell.</param>
    public static List<Run>? Find(SegyTraceHeader[] traces, Point[]? plan, ReadLog log)
    {
        foreach (var (lines, stations, isStandard) in Numberings(traces))
        {
            if (RunsOf(lines, stations) is not { } runs)
            {
                continue;
            }

            if (plan is not null && LieSideBySide(runs, stations, plan))
            {
                return runs;
            }

            if (plan is null && isStandard && IsRectangle(runs, stations))
            {
                log.Warn(NoticeKinds.UncertainPlan, $"The SEG-Y file has no coordinates, but its line numbers form a grid, "
                    + $"so it was read as {runs.Count} lines. "
                    + $"Give their step with Set-GprGeometry -Spacing, and slices their LineSpacing.");
                return runs;
            }
        }

        return null;
    }

    // A file may be sorted by either number.
    private static IEnumerable<(int[] Lines, int[] Stations, bool IsStandard)> Numberings(SegyTraceHeader[] traces)
    {
        int[] Column(Func<SegyTraceHeader, int> field) => [.. traces.Select(field)];
        var (inlines, crosslines) = (Column(trace => trace.LineNumbers.X), Column(trace => trace.LineNumbers.Y));
        yield return (inlines, crosslines, true);
        yield return (crosslines, inlines, true);
        yield return (Column(trace => trace.OldLineNumbers.X), Column(trace => trace.OldLineNumbers.Y), false);
    }

    // Null unless there are several lines, none of them twice, whose stations only rise or only fall.
    private static List<Run>? RunsOf(int[] lines, int[] stations)
    {
        int[] starts = [.. Enumerable.Range(0, lines.Length).Where(i => i == 0 || lines[i] != lines[i - 1])];
        if (starts.Length < 2 || lines.Length < 2 * starts.Length
            || starts.Select(i => lines[i]).Distinct().Count() < starts.Length)
        {
            return null;
        }

        List<Run> runs = [.. starts.Zip([.. starts.Skip(1), lines.Length], (start, end) => (start, end - start))];
        bool IsSteady(Run run) =>
            Enumerable.Range(run.First + 1, run.Count - 1).Select(i => Math.Sign((long)stations[i] - stations[i - 1]))
                .Distinct().ToArray() is [] or [not 0];
        return runs.All(IsSteady) ? runs : null;
    }

    private static bool IsRectangle(List<Run> runs, int[] stations) => runs.All(run =>
        stations.AsSpan(run.First, run.Count).SequenceEqual(stations.AsSpan(0, runs[0].Count)));

    private static bool LieSideBySide(List<Run> runs, int[] stations, Point[] plan)
    {
        var votes = runs.Zip(runs.Skip(1), (line, next) => AreBeside(line, next, stations, plan)).OfType<bool>().ToList();
        return votes.Count(isBeside => isBeside) > votes.Count(isBeside => !isBeside);
    }

    // Null where the two tell nothing: they share no stretch, or rounding gave them the same coordinates.
    private static bool? AreBeside(Run line, Run next, int[] stations, Point[] plan)
    {
        var onNext = Enumerable.Range(next.First, next.Count).ToDictionary(trace => stations[trace]);
        (Point Own, Point Next)[] pairs =
        [
            .. from trace in Enumerable.Range(line.First, line.Count)
               where onNext.ContainsKey(stations[trace])
               let pair = (Own: plan[trace], Next: plan[onNext[stations[trace]]])
               where double.IsFinite(pair.Own.X + pair.Next.X)
               select pair,
        ];
        if (pairs is not [var first, .., var last] || first.Own == last.Own
            || (first.Own == first.Next && last.Own == last.Next))
        {
            return null;
        }

        // A line that runs on starts again where it stopped. In a grid, the next line's last station lies there.
        var runsOn = GpsTrack.Length(last.Own, first.Next) <= GpsTrack.Length(last.Own, last.Next);
        var (middle, beside) = pairs[pairs.Length / 2];
        var (x, y, dx, dy) = (last.Own.X - first.Own.X, last.Own.Y - first.Own.Y, beside.X - middle.X, beside.Y - middle.Y);
        return !runsOn && Math.Abs((x * dy) - (y * dx)) > Math.Abs((x * dx) + (y * dy));
    }
}
