using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Gives every trace the height of the ground, from a table or from the GPS log.</summary>
internal static class TraceHeights
{
    /// <summary>The value of -Topography that asks for the GPS heights.</summary>
    public const string FromGps = "Gps";

    // A wheel and a survey of the same line differ by a few percent; by more, they are not the same stretch.
    public const double LengthTolerance = 0.1;

    // A table may run on past its line, but one this many times as long is more likely in feet, cm or traces.
    private const double LongestTable = 2;

    public static GprProfile Apply(GprProfile profile, StepContext context, HeightTable? table)
    {
        Step step = context.Begin("Set-GprGeometry", profile).With("Topography", table?.Path ?? FromGps);
        if (profile.Domain == GprDomain.Elevation)
        {
            throw step.Fail(
                "NotInTime",
                GprErrorKind.InvalidOperation,
                "The profile has been hung from its heights already.",
                "Set the topography before ConvertTo-GprDepth -Elevation.");
        }

        TraceTable traces = table is null
            ? profile.Table with { Elevations = GpsHeights.Of(step, profile, DistancesWalked(profile)) }
            : OfTable(step, profile, table.For(step, profile));
        step.Note($"Heights from {traces.Elevations!.Min():0.00} to {traces.Elevations!.Max():0.00} m.");
        return step.Finish(profile.With(table: traces));
    }

    private static TraceTable OfTable(Step step, GprProfile profile, LineHeights table)
    {
        GpsTrack? track = table.Degrees is null ? null : GpsTrack.Of(profile.Table);
        if (table.Kind == HeightPlaces.Degrees && table.DoublesBack())
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                "The surveyed track turns back on itself. Unless the line does too, put the rows in order along it.");
        }

        (table, double[] along) = table.Kind switch
        {
            HeightPlaces.TraceNumber => NumberedTraces.Locate(step, profile, table, DistancesWalked(profile)),
            HeightPlaces.Degrees when track is not null =>
                (table, Covered(step, table, table.NearestTo(step, profile, track))),
            _ => (table, ByPosition(step, profile, table)),
        };

        // With a point for each trace, two at one place keep their own heights.
        TraceTable traces = profile.Table with
        {
            Elevations = along.SequenceEqual(table.Distances)
                ? table.Heights
                : [.. along.Select(distance => Bracket.Find(table.Distances, distance).Of(table.Heights))],
        };
        if (HeightCliff.Find(traces.Elevations, traces.Positions) is { } cliff)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The table's heights jump by {cliff.Height:0.#} m from trace {cliff.Trace} on, more steeply than "
                + $"ground does. Check their unit, and remove any row that stands for a missing value.");
        }

        if (table.Degrees is null || track is not null)
        {
            return traces;
        }

        step.Note("The traces take their coordinates from the table.");
        return table.Place(traces, along);
    }

    /// <summary>Each trace's place among the table's distances.</summary>
    private static double[] ByPosition(Step step, GprProfile profile, LineHeights table)
    {
        double[] positions = step.RequirePositions(profile), distances = table.Distances;
        double from = positions.Min(), to = positions.Max(), length = to - from;
        if (profile.Table.SourceIndexes[^1] < profile.Table.SourceIndexes[0])
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                "The line was reversed, and the table is assumed to run in its new direction. "
                + "If it does not, set the topography first.");
        }

        if (table.IsTrack)
        {
            bool isCut = profile.Provenance.Facts.Any(facts => facts.Cut is not null);
            if (!isCut && length > 0 && Math.Abs(distances[^1] - length) <= LengthTolerance * length)
            {
                step.Note($"The surveyed track of {distances[^1]} m is fitted to the line's {length} m.");
                double scale = distances[^1] / (positions[^1] - positions[0]);
                return distances.Length == positions.Length
                    ? distances
                    : [.. positions.Select(position => (position - positions[0]) * scale)];
            }

            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The surveyed track is {distances[^1]} m long and the line {length} m, so the track's first point is "
                + $"assumed to lie at position 0. A table of distance and height leaves no doubt.");
        }
        else
        {
            double start = StartOfLine(step, profile, table);
            positions = [.. positions.Select(position => position + start)];
        }

        return Covered(step, table, positions);
    }

    /// <summary>The table's distance at position 0 of the line.</summary>
    private static double StartOfLine(Step step, GprProfile profile, LineHeights table)
    {
        double[] ends = profile.Table.FullExtent()!;
        double first = table.Distances[0], span = table.Distances[^1] - first, length = ends[1] - ends[0];
        if (table.Kind == HeightPlaces.Chainage && Math.Abs(span - length) <= LengthTolerance * length
            && Math.Abs(first - ends[0]) > LengthTolerance * length)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The table is as long as the line, so its lowest chainage, {first:0.##} m, "
                + $"is assumed to lie at the line's start.");
            return first - ends[0];
        }

        // A line that starts elsewhere than 0 has been given the table's own scale.
        bool endsAtLastTrace = table.Distances[^1] - profile.Table.SourceIndexes.Max() is 0 or 1;
        double longest = (endsAtLastTrace ? 1 + LengthTolerance : LongestTable) * length;
        if (span > longest && Math.Abs(ends[0]) <= length && first < ends[1])
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The table is {span} m long and the line {length} m, so only a part of it is used. "
                + $"If its places are not in m, name the column Distance (ft), Distance (cm) or Trace.");
        }

        return 0;
    }

    /// <summary>Passes on the traces' places among the table's distances, unless the table misses them.</summary>
    private static double[] Covered(Step step, LineHeights table, double[] positions)
    {
        double[] distances = table.Distances;
        double from = positions.Min(), to = positions.Max(), length = to - from;
        double covered = Math.Min(to, distances[^1]) - Math.Max(from, distances[0]);
        if (covered < LengthTolerance * length)
        {
            throw step.Fail(
                "HeightsMissLine",
                GprErrorKind.InvalidData,
                $"{table.Path} gives heights from {distances[0]} to {distances[^1]} m, and the line runs from {from} "
                + $"to {to} m.",
                "Check that the table belongs to this line, and that its distances or coordinates are in m. " + (table.IsTrack
                    ? "Name columns of degrees Latitude and Longitude."
                    : "If they are counted from elsewhere, subtract the distance of the line's start."));
        }

        if (length - covered > 2 * length / positions.Length)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The heights cover {distances[0]} to {distances[^1]} m of a line from {from} to {to} m. "
                + $"Beyond them the ground is assumed to be level.");
        }

        return positions;
    }

    /// <summary>In m, or in traces where the line has no positions.</summary>
    private static double[] DistancesWalked(GprProfile profile)
    {
        double[] along = new double[profile.TraceCount];
        for (int i = 1; i < along.Length; i++)
        {
            along[i] = along[i - 1]
                + (profile.Table.Positions is { } positions ? Math.Abs(positions[i] - positions[i - 1]) : 1);
        }

        return along;
    }
}
