using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Chooses the coordinate system and the height of a drawing, and puts features into them.</summary>
internal static class DrawingFrame
{
    // In m. False origins keep projected coordinates large, and a site's own are small.
    private const double LeastProjected = 10_000;

    private const string SitePlane =
        "LOCAL_CS[\"Site plane\",LOCAL_DATUM[\"Arbitrary\",32767],UNIT[\"Meter\",1.0]]";

    /// <summary>In a projection, or without one in the UTM zone. All points must have GPS.</summary>
    public static Drawing ByGps(IReadOnlyList<MapFeature> features, MapProjection? given, Step step)
    {
        MapPoint[] points = [.. features.SelectMany(feature => feature.Points).OrderBy(point => point.Longitude)];
        MapPoint middle = points[points.Length / 2];
        var zone = UtmZone.At(middle.Latitude, middle.Longitude);
        MapProjection projection = given ?? MapProjection.Of(zone);
        List<string> doubts = [.. new[] { ProjectionFit.Check(projection, points, zone, step), projection.Doubt }
            .OfType<string>()];
        doubts.ForEach(doubt => step.Warn(NoticeKinds.UncertainPlan, doubt));
        return Draw(
            features,
            point => projection.Project(point.Latitude, point.Longitude),
            projection,
            [DrawingNotes.OfGps(features), .. DrawingNotes.OfJoining(features, new(IsByGps: true)), .. doubts]);
    }

    /// <summary>Whether X and Y are as large as projected coordinates.</summary>
    public static bool SeemProjected(IReadOnlyList<MapFeature> features) => features
        .SelectMany(feature => feature.Points)
        .All(point => point.Plane is not { } place || GpsTrack.Length((0, 0), place) > LeastProjected);

    /// <summary>At X and Y, which all points must have. A projection says what system those are in already.</summary>
    public static Drawing InPlane(
        IReadOnlyList<MapFeature> features, MapProjection? given, Step step, PlanBasis? basis = null)
    {
        // Joining in rows gives the crossings their X and Y.
        basis ??= features.Select(feature => feature.Basis).FirstOrDefault(own => own?.RowSpacing is not null) ?? new();
        List<string> notes = [DrawingNotes.OfPlane(basis), .. DrawingNotes.OfJoining(features, basis)];
        if (given is not null)
        {
            if (!SeemProjected(features))
            {
                throw step.Fail(
                    "NoCoordinates",
                    GprErrorKind.InvalidData,
                    $"It has no GPS, and its X and Y are those of the site, so it cannot be drawn in {given.Name}.",
                    "Leave out -Projection, or place the lines by their projected coordinates, in metres.");
            }

            notes.Add($"There is no GPS, so X and Y are taken to be in {given.Name} already, in metres.");
            step.Warn(NoticeKinds.UncertainPlan, notes[^1]);
        }

        double unit = given?.Unit ?? 1;
        return Draw(features, point => (point.Plane!.Value.X / unit, point.Plane.Value.Y / unit), given, notes);
    }

    private static Drawing Draw(
        IReadOnlyList<MapFeature> features, Func<MapPoint, (double X, double Y)> place, MapProjection? projection,
        IEnumerable<string> positions)
    {
        // One height for all, or a track at 160 m would seem to lie 161 m above its pipe.
        bool hasHeights = features.All(feature => feature.HasElevations);
        double unit = projection?.Unit ?? 1;
        Vertex VertexOf(MapPoint point)
        {
            var (x, y) = place(point);
            return new(x, y, ((hasHeights ? point.Elevation!.Value : 0) - point.Depth) / unit);
        }

        return new(
            [.. features.Select(feature => new DrawnFeature(feature, [.. feature.Points.Select(VertexOf)]))],
            projection?.Wkt ?? SitePlane,
            unit,
            DrawingNotes.Of(projection, hasHeights, positions, features));
    }
}
