namespace GprPS.Core.Formats;

/// <summary>A place in WGS 84 degrees, with its height in m where known.</summary>
internal readonly record struct MapPoint(double Latitude, double Longitude, double? Elevation = null);

/// <summary>Something on a map: a point, or a line when it has more than one.</summary>
/// <param name="Name">Its label.</param>
/// <param name="Points">At least one.</param>
/// <param name="Properties">Text, numbers, dates or null.</param>
internal sealed record MapFeature(
    string Name, IReadOnlyList<MapPoint> Points, IReadOnlyList<(string Name, object? Value)> Properties)
{
    /// <summary>Nine decimals of a degree are a tenth of a millimetre.</summary>
    public const int DegreeDecimals = 9, MetreDecimals = 4;

    public bool IsPoint => Points.Count == 1;

    public bool HasElevations => Points.All(point => point.Elevation is not null);

    /// <summary>The track of a profile, or null when it has no coordinates.</summary>
    public static MapFeature? Of(GprProfile profile)
    {
        List<MapPoint> points = [.. profile.Traces
            .Where(trace => trace is { Latitude: not null, Longitude: not null })
            .Select(
                trace => new MapPoint(
                    trace.Latitude.GetValueOrDefault(), trace.Longitude.GetValueOrDefault(), trace.Elevation))];
        double? length = profile.Table.Positions is { } positions
            ? Math.Round(Math.Abs(positions[^1] - positions[0]), MetreDecimals)
            : null;
        return points.Count == 0 ? null : new MapFeature(profile.Name, points,
        [
            ("Line", profile.Line), ("Channel", profile.Channel), ("TraceCount", profile.TraceCount), ("Length", length),
            ("AntennaMHz", profile.AntennaMHz), ("Recorded", profile.Recorded),
        ]);
    }
}
