using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Gives the traces of a line their places from a track that was logged or surveyed apart from it.</summary>
internal static class TrackPlacement
{
    // In m. A receiver's log has a point at least this often at a walk. Points farther apart are surveyed corners.
    private const double LongestLoggedStep = 2;

    // A log may start an interval late and lose a fix, so the track carries on this many intervals past its ends.
    private const double IntervalsReached = 2;

    // So many intervals without a point are an outage of the receiver.
    private const double IntervalsOfGap = 5;

    // In m: a plain GPS receiver errs by a few metres.
    private const double FarthestOwnGps = 5;

    public static GprProfile Apply(GprProfile profile, StepContext context, TrackSource source)
    {
        Step step = context.Begin("Set-GprGeometry", profile).With("Track", source.Path);
        TrackFix[] fixes = source.For(step, profile);
        var degrees = fixes[0].Degrees is null ? null : Array.ConvertAll(fixes, fix => fix.Degrees!.Value);
        (double East, double North)[] points =
            fixes[0].Plane is null ? LocalPlane.InMetres(degrees!) : [.. fixes.Select(fix => fix.Plane!.Value)];
        bool isLog = Quantile.Median(points.Zip(points.Skip(1), GpsTrack.Length)) <= LongestLoggedStep;
        double[] distances = isLog
            ? new GpsTrack([.. Enumerable.Range(0, points.Length)], points, points.Length).FixDistances()
            : Polyline.Distances(points);

        var (knots, keys) = new TrackMatch(step, profile, source.Path).Find(fixes, distances);
        Bracket[] places = [.. keys.Select(key => Locate(knots, key))];
        bool[] isCovered = Cover(step, source.Path, places, fixes);
        double[] Spread(IEnumerable<double> values)
        {
            double[] known = [.. values];
            return [.. places.Select((place, trace) => isCovered[trace] ? place.Of(known) : double.NaN)];
        }

        GprProfile result = Measured(step, profile, [.. places.Select(place => place.Of(distances))], fixes[0]);
        if (fixes.All(fix => fix.Height is not null) && profile.Domain != GprDomain.Elevation)
        {
            step.Note("The traces take their heights from it too.");
            result =
                result.With(table: result.Table with { Elevations = Spread(fixes.Select(fix => fix.Height!.Value)) });
        }

        if (degrees is not null)
        {
            var (plane, metres) =
                (new LocalPlane(degrees[0].Latitude, degrees[0].Longitude), LocalPlane.InMetres(degrees));
            result = InDegrees(
                result,
                [.. Spread(metres.Select(at => at.East)).Zip(Spread(metres.Select(at => at.North)), plane.ToDegrees)],
                isLog ? FixesAmong(places) : null);
            WarnOfOwnGps(step, profile.Table, result.Table);
        }

        if (fixes[0].Plane is not null)
        {
            var (xs, ys) = (Spread(points.Select(at => at.East)), Spread(points.Select(at => at.North)));
            result = LinePlacement.InPlane(result, [.. xs.Zip(ys, (x, y) => (x, y))], PlaneSource.Tracked);
        }

        return step.Finish(result);
    }

    // Beyond the ends the outer legs carry on.
    private static Bracket Locate(double[] knots, double key)
    {
        int lower = Math.Min(Bracket.Find(knots, key).Lower, knots.Length - 2);
        double width = knots[lower + 1] - knots[lower];
        return new(lower, lower + 1, width > 0 ? (key - knots[lower]) / width : 0);
    }

    private static bool[] Cover(Step step, string path, Bracket[] places, TrackFix[] fixes)
    {
        // With few points an interval is much of the line, and then only a few traces may lie outside.
        int slack = Math.Max(2, places.Length / 20);
        int[] inside = [.. Enumerable.Range(0, places.Length).Where(trace => places[trace].Fraction is >= 0 and <= 1)];
        if (inside.Length == 0)
        {
            throw step.Fail(
                TrackMatch.Misses,
                GprErrorKind.InvalidData,
                $"None of the line's traces lies between the points of {path}.",
                "Check that it belongs to this line, and the unit of its distances.");
        }

        bool[] isCovered = [.. places.Select((place, trace) =>
            place.Fraction is >= -IntervalsReached and <= 1 + IntervalsReached
            && trace >= inside[0] - slack && trace <= inside[^1] + slack)];
        if (isCovered.Contains(false))
        {
            step.Warn(
                NoticeKinds.GpsGaps,
                $"The track covers only traces {Array.IndexOf(isCovered, true)} to "
                + $"{Array.LastIndexOf(isCovered, true)} of {places.Length}. The others have no coordinates.");
        }

        int[] legs = [.. inside.Select(trace => places[trace].Lower).Distinct()];
        double[] intervals = [.. fixes.Zip(fixes.Skip(1), (from, to) => to.Seconds - from.Seconds ?? 0)];
        if (legs.Max(leg => intervals[leg]) is var longest && longest > IntervalsOfGap * Quantile.Median(intervals))
        {
            step.Warn(
                NoticeKinds.GpsGaps,
                $"The track has a gap of {longest:0.#} s. Coordinates there lie on a straight line.");
        }

        if (legs.Count(leg => fixes[leg].IsCoarse) is > 0 and var coarse)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"{coarse} of the {legs.Length} points used are no fixed solution, and may be decimetres off.");
        }

        return isCovered;
    }

    // A wheel measures distance better than any track does, and velocities belong to the present positions.
    private static GprProfile Measured(Step step, GprProfile profile, double[] along, TrackFix first)
    {
        double[]? own = profile.Table.Positions;
        if (LineLength.Of(own) > 0
            && (profile.Header.PositionSource != PositionSource.Gps || profile.Velocity is not null))
        {
            LinePlacement.WarnOfOtherLength(step, own, Math.Abs(along[^1] - along[0]));
            return profile;
        }

        step.Note("Distances come from the track.");
        return LinePlacement.Paced(
            profile,
            [.. along.Select(distance => (own?[0] ?? 0) + Math.Abs(distance - along[0]))],
            first.Plane is null ? PositionSource.Gps : PositionSource.User);
    }

    // The trace that is nearest to each point stands for it.
    private static bool[] FixesAmong(Bracket[] places)
    {
        bool[] isFix = new bool[places.Length];
        foreach (var around in Enumerable.Range(0, places.Length).GroupBy(trace => places[trace].Nearest))
        {
            double Miss(int trace) => Math.Abs(places[trace].Lower + places[trace].Fraction - around.Key);
            isFix[around.OrderBy(Miss).First()] = true;
        }

        return isFix;
    }

    // An earlier X and Y would count before the new coordinates, so they go.
    private static GprProfile InDegrees(GprProfile profile, (double Latitude, double Longitude)[] places, bool[]? fixes)
    {
        TraceTable table = profile.Table with
        {
            Latitudes = [.. places.Select(place => place.Latitude)],
            Longitudes = [.. places.Select(place => place.Longitude)],
            Fixes = fixes,
            X = null,
            Y = null,
        };
        ArrayOffset? offset = profile.Header.PlaceInArray;
        return profile.With(
            table: offset is null
                ? table
                : TrackShift.InDegrees(table, LinePlacement.AlongTraces(profile, offset)) ?? table,
            header: profile.Header with
            {
                ArrayOffset = offset,
                AppliedOffset = null,
                UndecidedStop = null,
                GpsGrade = null,
                IsGpsMoved = false,
                PlaneSource = default,
            });
    }

    private static void WarnOfOwnGps(Step step, TraceTable before, TraceTable after)
    {
        double Moved(double latitude, int trace) => GpsTrack.Length(
            (0, 0),
            new LocalPlane(latitude, before.Longitudes![trace])
                .ToMetres(after.Latitudes![trace], after.Longitudes![trace]));
        if (before.Latitudes?.Select(Moved).Where(double.IsFinite).ToArray() is not [_, ..] moves)
        {
            return;
        }

        // Three quarters, so that a track that runs the wrong way shows, though it agrees in the middle.
        double moved = Quantile.Of(moves, 0.75);
        string finding = InvariantText.Of($"The track replaces the line's own GPS, and lies {moved:0.##} m from it.");
        if (moved > FarthestOwnGps)
        {
            step.Warn(
                NoticeKinds.UncertainPlan, $"{finding} Check that it belongs to this line, and runs the same way.");
        }
        else
        {
            step.Note(finding);
        }
    }
}
