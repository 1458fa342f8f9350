using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Where a target lies: in degrees, in the site's plane, or both.</summary>
internal readonly record struct TargetPlace(
    double? Latitude = null, double? Longitude = null, double? X = null, double? Y = null)
{
    public static TargetPlace Of(GprTarget target) => new(target.Latitude, target.Longitude, target.X, target.Y);

    /// <summary>A copy of a target, at this place.</summary>
    public GprTarget Put(GprTarget target) => new(target) { Latitude = Latitude, Longitude = Longitude, X = X, Y = Y };

    /// <summary>Between two traces.</summary>
    public static TargetPlace Between(TraceTable table, Bracket at, bool isInSitePlane)
    {
        TargetPlace place = default;
        if (table is { Latitudes: { } latitudes, Longitudes: { } longitudes })
        {
            double latitude = at.Of(latitudes), west = longitudes[at.Lower];
            double longitude = LocalPlane.Wrap(at.Blend(west, west + LocalPlane.Wrap(longitudes[at.Upper] - west)));
            place = double.IsNaN(latitude + longitude) ? place : new(latitude, longitude);
        }

        return isInSitePlane && table is { X: { } x, Y: { } y } && !double.IsNaN(at.Of(x) + at.Of(y))
            ? place with { X = at.Of(x), Y = at.Of(y) }
            : place;
    }
}
