using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Chooses the coordinate system and the height of a drawing, and puts features into them.</summary>
internal static class DrawingFrame
{
    // In m. False origins keep projected coordinates large, and a site's own are small.
    private const double LeastProjected = 10_000;

    /// <summary>In a projection, or without one in the UTM zone. All points must have GPS.</summary>
    public static Drawing ByGps(
        IReadOnlyList<MapFeature> features, MapProjection? given, Step step, GprUnit shown = GprUnit.Metric)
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
            projection.Unit,
            shown,
            [DrawingNotes.OfGps(features, shown), .. DrawingNotes.OfJoining(features, new(IsByGps: true), shown),
                .. doubts]);
    }

    /// <summary>Whether X and Y are as large as projected coordinates.</summary>
    public static bool SeemProjected(IReadOnlyList<MapFeature> features) => features
        .SelectMany(feature => feature.Points)
        .All(point => point.Plane is not { } place || SeemsProjected(place));

    /// <inheritdoc cref="SeemProjected"/>
    public static bool SeemsProjected((double X, double Y) place) => GpsTrack.Length((0, 0), place) > LeastProjected;

    /// <summary>At X and Y, which all points must have. A projection says what system those are in already.</summary>
    public static Drawing InPlane(
        IReadOnlyList<MapFeature> features, MapProjection? given, Step step, PlanBasis? basis = null,
        GprUnit shown = GprUnit.Metric)
    {
        // Joining in rows gives the crossings their X and Y.
        basis ??= features.Select(feature => feature.Basis).FirstOrDefault(own => own?.RowSpacing is not null) ?? new();
        List<string> notes = [DrawingNotes.OfPlane(basis, shown), .. DrawingNotes.OfJoining(features, basis, shown)];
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

        // A site's own plane can be in feet. Coordinates that come from a map must stay as they are, to fit it.
        double unit = given?.Unit ?? (SeemProjected(features) ? 1 : LengthUnit.Along(shown).Metres);
        return Draw(
            features, point => (point.Plane!.Value.X / unit, point.Plane.Value.Y / unit), given, unit, shown, notes);
    }

    private static string SitePlane(double unit) => "LOCAL_CS[\"Site plane\",LOCAL_DATUM[\"Arbitrary\",32767],"
        + InvariantText.Of($"UNIT[\"{(unit == 1 ? "Meter" : "Foot")}\",{unit:0.0###}]]");

    private static Drawing Draw(
        IReadOnlyList<MapFeature> features, Func<MapPoint, (double X, double Y)> place, MapProjection? projection,
        double unit, GprUnit shown, IEnumerable<string> positions)
    {
        // One height for all, or a track at 160 m would seem to lie 161 m above its pipe.
        bool hasHeights = features.All(feature => feature.HasElevations);
        var labels = LengthUnit.Down(shown, features.SelectMany(feature => feature.Points).Max(point => point.Depth));
        Vertex VertexOf(MapPoint point)
        {
            var (x, y) = place(point);
            return new(x, y, ((hasHeights ? point.Elevation!.Value : 0) - point.Depth) / unit);
        }

        return new(
            [.. features.Select(feature => new DrawnFeature(feature, [.. feature.Points.Select(VertexOf)]))],
            projection?.Wkt ?? SitePlane(unit),
            unit,
            DrawingNotes.Of(projection, unit, labels, hasHeights, positions, features))
        {
            LabelUnit = labels,
        };
    }
}
