using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Puts a line into the site's own plane by its two ends, and holds what all ways of placing share.</summary>
internal static class LinePlacement
{
    /// <summary>The first trace goes to the start, and the last to the end. Measured positions stay.</summary>
    public static GprProfile Between(
        GprProfile profile, StepContext context, (double X, double Y) start, (double X, double Y) end)
    {
        Step step = context.Begin("Set-GprGeometry", profile)
            .With("Start", new[] { start.X, start.Y }).With("End", new[] { end.X, end.Y });
        double length = GpsTrack.Length(start, end);
        if (length == 0)
        {
            throw step.Fail(
                "SameEnds",
                GprErrorKind.InvalidArgument,
                "The line's start and end are the same place.",
                "Give the places of its first and its last trace, in m.");
        }

        double[] shares = Shares(step, profile, length);
        WarnOfOtherLength(step, profile.Table.Positions, length);
        GprProfile placed = LineLength.Of(profile.Table.Positions) > 0
            ? profile
            : Paced(profile, [.. shares.Select(share => share * length)], PositionSource.User);
        return step.Finish(InPlane(
            placed,
            [.. shares.Select(
                share => (start.X + (share * (end.X - start.X)), start.Y + (share * (end.Y - start.Y))))],
            PlaneSource.MarkedOut));
    }

    /// <summary>
    /// Each trace's share of a course that the line is laid on from end to end. Says what that assumes.
    /// </summary>
    public static double[] Shares(Step step, GprProfile profile, double length)
    {
        double[]? positions = profile.Table.Positions;
        if (LineLength.Of(positions) == 0)
        {
            step.Warn(
                NoticeKinds.UncertainDistances,
                $"The line has no distances, so a steady pace is assumed over its {length:0.###} m. If it has stops or "
                + $"marks, run Remove-GprStatic -Method Similarity or Set-GprTraceSpacing -MarkSpacing first.");
        }

        return LineLength.Shares(positions, profile.TraceCount);
    }

    public static void WarnOfOtherLength(Step step, double[]? positions, double length)
    {
        if (LineLength.Contradicts(positions, length))
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"The line measures {LineLength.Of(positions):0.###} m, and was stretched to the {length:0.###} m of "
                + $"its given places. Check those, and that they are in m; or correct the wheel with -Spacing.");
        }
    }

    public static GprProfile Paced(GprProfile profile, double[] positions, PositionSource source) => profile.With(
        table: profile.Table with { Positions = positions }, header: profile.Header with { PositionSource = source });

    /// <summary>Gives the traces these places. A channel of an array lies beside them, at its offset.</summary>
    public static GprProfile InPlane(GprProfile profile, (double X, double Y)[] places, PlaneSource source)
    {
        TraceTable table = profile.Table with
        {
            X = [.. places.Select(place => place.X)],
            Y = [.. places.Select(place => place.Y)],
        };
        ArrayOffset? offset = profile.Header.PlaceInArray;
        return profile.With(
            table: offset is null ? table : TrackShift.InPlane(table, AlongTraces(profile, offset)) ?? table,
            header: profile.Header with { ArrayOffset = null, AppliedOffset = offset, PlaneSource = source });
    }

    /// <summary>An offset from the direction of travel, as seen from the first trace towards the last.</summary>
    public static ArrayOffset AlongTraces(GprProfile profile, ArrayOffset offset) =>
        profile.IsReversed ? new(-offset.Ahead, -offset.Left) : offset;
}
