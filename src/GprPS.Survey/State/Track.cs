using GprPS.Core.Signal;

namespace GprPS.Survey.State;

/// <summary>A line's track, with no more points than its shape needs.</summary>
internal static class Track
{
    /// <summary>In degrees; empty without GPS.</summary>
    public static IReadOnlyList<TrackPoint> Of(GprProfile profile)
    {
        var points = new List<TrackPoint>();
        if (profile.Table is { Latitudes: { } latitudes, Longitudes: { } longitudes })
        {
            points.AddRange(Enumerable.Range(0, latitudes.Length).Where(i => double.IsFinite(latitudes[i] + longitudes[i]))
                .Select(i => new TrackPoint(Math.Round(latitudes[i], 8), Math.Round(longitudes[i], 8))));
        }

        return points.Count < 3
            ? points
            : Thinned(points, LocalPlane.InMetres([.. points.Select(point => (point.Latitude, point.Longitude))]));
    }

    /// <summary>In the site's plane; empty unless the line was placed in one.</summary>
    public static IReadOnlyList<PlanePoint> InPlane(GprProfile profile)
    {
        List<PlanePoint> points = !profile.IsInSitePlane ? [] :
        [
            .. profile.Table.X!.Zip(profile.Table.Y!, (x, y) => new PlanePoint(Math.Round(x, 4), Math.Round(y, 4)))
                .Where(point => double.IsFinite(point.X + point.Y)),
        ];
        return points.Count < 3
            ? points
            : Thinned(points, [.. points.Select(point => (point.X - points[0].X, point.Y - points[0].Y))]);
    }

    /// <summary>The same of any places in m.</summary>
    public static List<(double X, double Y)> Thinned(List<(double X, double Y)> points) => points.Count < 3
        ? points
        : Thinned(points, [.. points.Select(point => (point.X - points[0].X, point.Y - points[0].Y))]);

    /// <summary>
    /// Drops the points that lie within 2 cm, or a 2,000th of the extent, of the rest (Douglas and Peucker).
    /// </summary>
    private static List<T> Thinned<T>(List<T> points, (double East, double North)[] places)
    {
        var tolerance = Math.Max(0.02, places.Max(place => Math.Abs(place.East) + Math.Abs(place.North)) / 2000);
        var kept = new List<T> { points[0] };
        var ends = new Stack<int>([points.Count - 1]);
        for (var start = 0; ends.Count > 0;)
        {
            if (Farthest(places, start, ends.Peek(), tolerance) is { } corner)
            {
                ends.Push(corner);
            }
            else
            {
                start = ends.Pop();
                kept.Add(points[start]);
            }
        }

        return kept;
    }

    /// <summary>The point farthest from the segment between two others, if it lies beyond the tolerance.</summary>
    private static int? Farthest((double East, double North)[] places, int start, int end, double tolerance)
    {
        var (east, north) = (places[end].East - places[start].East, places[end].North - places[start].North);
        var squaredLength = Math.Max((east * east) + (north * north), 1e-12);
        var (farthest, most) = ((int?)null, tolerance * tolerance);
        for (var index = start + 1; index < end; index++)
        {
            var (x, y) = (places[index].East - places[start].East, places[index].North - places[start].North);
            var along = Math.Clamp(((x * east) + (y * north)) / squaredLength, 0, 1);
            (x, y) = (x - (along * east), y - (along * north));
            if ((x * x) + (y * y) > most)
            {
                (farthest, most) = (index, (x * x) + (y * y));
            }
        }

        return farthest;
    }
}
