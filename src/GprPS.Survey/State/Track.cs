using GprPS.Core.Signal;

namespace GprPS.Survey.State;

/// <summary>A line's GPS track, with no more points than its shape needs.</summary>
internal static class Track
{
    /// <summary>Drops the points that lie within 2 cm, or a 2,000th of the extent, of the rest (Douglas and Peucker).</summary>
    public static IReadOnlyList<TrackPoint> Of(GprProfile profile)
    {
        var points = new List<TrackPoint>();
        if (profile.Table is { Latitudes: { } latitudes, Longitudes: { } longitudes })
        {
            points.AddRange(Enumerable.Range(0, latitudes.Length).Where(i => double.IsFinite(latitudes[i] + longitudes[i]))
                .Select(i => new TrackPoint(Math.Round(latitudes[i], 8), Math.Round(longitudes[i], 8))));
        }

        if (points.Count < 3)
        {
            return points;
        }

        var plane = new LocalPlane(points[0].Latitude, points[0].Longitude);
        var places = points.Select(point => plane.ToMetres(point.Latitude, point.Longitude)).ToArray();
        var tolerance = Math.Max(0.02, places.Max(place => Math.Abs(place.East) + Math.Abs(place.North)) / 2000);
        var kept = new List<TrackPoint> { points[0] };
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
