using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Surveyed heights along one line, in m.</summary>
/// <param name="Path">The file.</param>
/// <param name="Kind">How the table gave the places.</param>
/// <param name="Distances">They never fall. Trace numbers, in a table of those.</param>
/// <param name="Heights">One for each distance.</param>
/// <param name="Degrees">One for each distance, where the table has them.</param>
internal sealed record LineHeights(
    string Path, HeightPlaces Kind, double[] Distances, double[] Heights, (double Latitude, double Longitude)[]? Degrees)
{
    // In m: a plain GPS receiver errs by a few metres, so a track further off than this is another line.
    private const double FarthestTrack = 15;

    // In m. Beyond this, an offset along the line moves the relief visibly.
    private const double NearTrack = 1;

    /// <summary>Whether the distances were summed from coordinates, and so start at the first point.</summary>
    public bool IsTrack => Kind is HeightPlaces.Map or HeightPlaces.Degrees;

    public static (double East, double North)[] InMetres(
        IEnumerable<(double Latitude, double Longitude)> points, (double Latitude, double Longitude) origin)
    {
        var plane = new LocalPlane(origin.Latitude, origin.Longitude);
        return [.. points.Select(point => plane.ToMetres(point.Latitude, point.Longitude))];
    }

    /// <summary>The traces with the table's coordinates at these distances. Those beyond its ends get none.</summary>
    public TraceTable Place(TraceTable traces, double[] along)
    {
        var plane = new LocalPlane(Degrees![0].Latitude, Degrees[0].Longitude);
        var points = InMetres(Degrees, Degrees[0]);
        double[] east = [.. points.Select(point => point.East)], north = [.. points.Select(point => point.North)];
        double slack = (along.Max() - along.Min()) / along.Length;
        (double Latitude, double Longitude)[] placed = [.. along.Select(distance =>
            distance >= Distances[0] - slack && distance <= Distances[^1] + slack
                && Bracket.Find(Distances, distance) is var place
                ? plane.ToDegrees(place.Of(east), place.Of(north))
                : (double.NaN, double.NaN))];
        return traces with
        {
            Latitudes = [.. placed.Select(at => at.Latitude)],
            Longitudes = [.. placed.Select(at => at.Longitude)],
            Fixes = null,
        };
    }

    /// <summary>For a line with its own GPS: the distance along the surveyed track that is nearest to each trace.</summary>
    public double[] NearestTo(Step step, GprProfile profile, GpsTrack track)
    {
        var points = InMetres(Degrees!, Degrees![0]);
        var fixes = InMetres(
            track.Traces.Select(trace => (profile.Table.Latitudes![trace], profile.Table.Longitudes![trace])), Degrees[0]);
        var nearest = new (double Along, double Miss)[fixes.Length];
        step.Context.ForTraces(fixes.Length, points.Length, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                nearest[i] = Nearest(points, fixes[i]);
            }
        });

        double offset = Quantile.Median(nearest.Select(fix => fix.Miss));
        if (offset > FarthestTrack)
        {
            throw step.Fail(
                "HeightsMissLine",
                GprErrorKind.InvalidData,
                $"The points of {Path} lie {offset} m from the line's GPS track.",
                "Check that the table belongs to this line, and that latitude and longitude are not swapped.");
        }

        step.Note("The line keeps its GPS track, and each trace takes the height of the nearest place on the surveyed one.");
        if (offset > NearTrack)
        {
            step.Warn(NoticeKinds.UncertainHeights,
                $"The surveyed points lie {offset:0.0} m from the line's GPS track, so the relief may be shifted by "
                + $"as much.");
        }

        return Polyline.Sample(track.Traces, [.. nearest.Select(fix => fix.Along)], profile.TraceCount);
    }

    /// <summary>Whether a leg runs back over the one before, as when the rows are not in order along the line.</summary>
    public bool DoublesBack()
    {
        var points = InMetres(Degrees!, Degrees![0]);
        return Enumerable.Range(2, points.Length - 2).Any(i =>
        {
            var (before, after) = (Distances[i - 1] - Distances[i - 2], Distances[i] - Distances[i - 1]);
            return Math.Min(before, after) > NearTrack / 2
                && GpsTrack.Length(points[i - 2], points[i]) < Math.Max(before, after) - (Math.Min(before, after) / 2);
        });
    }

    // The first and the last leg carry on, so that a trace beyond the table shows as such.
    private (double Along, double Miss) Nearest((double East, double North)[] points, (double East, double North) fix)
    {
        (double Along, double Miss) best = (0, GpsTrack.Length(points[0], fix) + 1e-9);
        for (int leg = 1; leg < points.Length; leg++)
        {
            var (along, miss) = GpsTrack.Project(fix, points[leg - 1], points[leg]);
            double length = Distances[leg] - Distances[leg - 1];
            if (length > 0 && miss < best.Miss)
            {
                along = Distances[leg - 1] == 0 ? along : Math.Max(along, 0);
                best = (Distances[leg - 1] + (Distances[leg] == Distances[^1] ? along : Math.Min(along, length)), miss);
            }
        }

        return best;
    }
}
