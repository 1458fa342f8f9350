namespace GprPS.Core.Formats;

/// <summary>A place on a map: on the Earth, in the site's own plane, or both.</summary>
/// <param name="Latitude">WGS 84 degrees north; NaN without GPS.</param>
/// <param name="Longitude">WGS 84 degrees east; NaN without GPS.</param>
/// <param name="Elevation">The height of the surface there, in m.</param>
internal readonly record struct MapPoint(double Latitude, double Longitude, double? Elevation = null)
{
    /// <summary>In the site's own plane, in m.</summary>
    public (double X, double Y)? Plane { get; init; }

    /// <summary>Below the surface, in m.</summary>
    public double Depth { get; init; }

    public bool HasGps => !double.IsNaN(Latitude + Longitude);

    public bool IsInPlane => Plane is not null;

    public static MapPoint Of(double? latitude, double? longitude, double? x, double? y) =>
        new(latitude ?? double.NaN, longitude ?? double.NaN)
        {
            Plane = x is { } across && y is { } up ? (across, up) : null,
        };
}
