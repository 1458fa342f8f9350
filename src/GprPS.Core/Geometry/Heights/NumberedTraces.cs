using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>
/// Finds the traces that a table numbers. The numbers are those of the file, whatever steps have done to the line since.
/// </summary>
internal static class NumberedTraces
{
    // As a share of the line. A wrong guess about so few traces moves no height noticeably.
    private const double FewLostTraces = 0.02;

    /// <summary>
    /// The table with distances for its numbers, and each trace's place on the same scale. Heights then change with the
    /// distance walked, and not while the antenna stands. On a line without distances the scale stays in traces.
    /// </summary>
    public static (LineHeights Table, double[] Along) Locate(
        Step step, GprProfile profile, LineHeights table, double[] walked)
    {
        int[] sources = profile.Table.SourceIndexes;
        int first = sources.Min(), last = sources.Max();
        int origin = Origin(step, table.Distances, last);
        double[] numbers = [.. table.Distances.Select(number => number - origin)];
        RequireCover(step, profile, table, (numbers[0], numbers[^1]), (first, last));
        if (profile.Table.Positions is null || first == last)
        {
            return (table with { Distances = numbers }, [.. sources.Select(source => (double)source)]);
        }

        double[] along = sources[^1] < sources[0] ? [.. walked.Select(distance => walked[^1] - distance)] : walked;
        var (known, places) = PlacesOfSources(profile, along);
        var (before, after) = RoomAtEnds(step, profile, Overhang(numbers, first, -1), Overhang(numbers, last, 1));
        double pace = (places[^1] - places[0]) / (last - first);
        double Place(double number) => Bracket.Find(known, number).Of(places)
            + Math.Clamp(pace * (number - Math.Clamp(number, first, last)), -before, after);
        return (table with { Distances = [.. numbers.Select(Place)] }, along);
    }

    /// <summary>Instruments count from 0 or from 1. A table that shows neither is wrong by one trace at most.</summary>
    public static int Origin(Step step, double[] numbers, int lastSource)
    {
        int origin = numbers[0] == 1 || (numbers[0] > 0 && numbers[^1] == lastSource + 1) ? 1 : 0;
        step.Note($"The table's traces are counted from {origin}, in the file as it was recorded.");
        return origin;
    }

    /// <summary>
    /// The most ground, in m, that the traces removed from each end can have covered. Those of a stop cover none.
    /// </summary>
    private static (double Before, double After) RoomAtEnds(
        Step step, GprProfile profile, double lostBefore, double lostAfter)
    {
        if (profile.Header.PositionSource == PositionSource.Instrument)
        {
            return (double.MaxValue, double.MaxValue);
        }

        // Without a wheel, positions count from the first recorded trace. Where the last one lay, only a crop records.
        double[] positions = profile.Table.Positions!;
        double before = Math.Max(0, positions.Min()), after = Math.Max(0, profile.Table.FullExtent()![1] - positions.Max());
        if (Math.Max(before > 0 ? lostBefore : 0, lostAfter) > FewLostTraces * profile.TraceCount)
        {
            string guess = lostAfter > 0 && after == 0 ? "a stop" : "walked at a steady pace";
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The table numbers traces that are gone from an end of the line, and are assumed to have been "
                + $"{guess}. "
                + "Setting the topography first leaves no doubt.");
        }

        return (before, after);
    }

    // How far beyond an end of the line the next numbered trace lies.
    private static double Overhang(double[] numbers, int end, int direction) =>
        numbers.Select(number => direction * (number - end)).Where(beyond => beyond >= 0).DefaultIfEmpty().Min();

    // Respacing repeats a number on several traces, and those that fill a gap carry the number of its edge.
    private static (double[] Numbers, double[] Places) PlacesOfSources(GprProfile profile, double[] along)
    {
        var groups =
            Enumerable.Range(0, along.Length).GroupBy(i => profile.Table.SourceIndexes[i]).OrderBy(group => group.Key)
                .ToArray();
        double[] places = [.. groups.Select(group => group.Where(i => !profile.IsBlank(i)).DefaultIfEmpty(group.First())
            .Average(i => along[i]))];
        (places[0], places[^1]) = (groups[0].Min(i => along[i]), groups[^1].Max(i => along[i]));
        return ([.. groups.Select(group => (double)group.Key)], Isotonic.Fit(places));
    }

    private static void RequireCover(
        Step step, GprProfile profile, LineHeights table, (double From, double To) numbers, (int From, int To) line)
    {
        string ranges = InvariantText.Of(
            $"gives heights for traces {table.Distances[0]:0} to {table.Distances[^1]:0}, "
            + $"and the line has traces {line.From} to {line.To}");
        double count = line.To - line.From, covered = Math.Min(line.To, numbers.To) - Math.Max(line.From, numbers.From);
        if (covered < TraceHeights.LengthTolerance * count)
        {
            throw step.Fail("HeightsMissLine", GprErrorKind.InvalidData, $"{table.Path} {ranges}.",
                "Check that the table belongs to this line.");
        }

        if (count - covered > 2)
        {
            step.Warn(NoticeKinds.UncertainHeights, $"The table {ranges}. Beyond them the ground is assumed to be level.");
        }

        // The file's own count is known only while the line still has all its traces.
        if (line.From == 0 && line.To == profile.TraceCount - 1 && profile.Table.Extent is null && !profile.IsReversed
            && numbers.To > line.To + 1)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The table {ranges}. Unless the line was cut short, check that the table belongs to it.");
        }
    }
}
