using GprPS.Core.Formats;

namespace GprPS.Core.Geometry;

/// <summary>Checks that a site lies where a projection is meant to be used.</summary>
internal static class ProjectionFit
{
    // Shares of a length. The grid of a country stays within the first, and that of a continent within the second.
    private const double UsualDistortion = 0.002, LargestDistortion = 0.05;

    // Measured against PROJ, ProjNET's transverse Mercator holds a centimetre up to this distortion, 600 km from its
    // meridian, and near the poles up to these degrees of longitude.
    private const double SeriesDistortion = 0.004, FarthestAside = 18;

    // In m: the northing of the equator in a southern UTM zone.
    private const double SouthernEquator = 10_000_000;

    /// <summary>A doubt in words, or null. It fails where the drawing would be of no use.</summary>
    /// <param name="projection">What is checked.</param>
    /// <param name="points">From west to east.</param>
    /// <param name="zone">That of the site.</param>
    /// <param name="step">Names the drawing.</param>
    public static string? Check(MapProjection projection, MapPoint[] points, UtmZone zone, Step step)
    {
        MapPoint[] corners =
        [
            points[0], points[^1], points.Aggregate((a, b) => b.Latitude < a.Latitude ? b : a),
            points.Aggregate((a, b) => b.Latitude > a.Latitude ? b : a),
        ];
        MapPoint farthest = corners.OrderBy(point => projection.DegreesAside(point.Longitude)).Last();
        double aside = projection.DegreesAside(farthest.Longitude);
        string place = InvariantText.Of($"The place at {farthest.Latitude:F2}, {farthest.Longitude:F2} degrees");
        double[] distortions = [.. corners.Select(point => projection.Distortion(point.Latitude, point.Longitude))];
        if (projection.IsSeries
            ? aside > FarthestAside || !distortions.All(distortion => distortion <= SeriesDistortion)
            : !distortions.All(distortion => distortion <= LargestDistortion))
        {
            throw step.Fail(
                "OutsideProjection",
                GprErrorKind.InvalidArgument,
                $"{place} lies too far outside {projection.Name}, {aside:F0} degrees from its meridian.",
                $"The site's UTM zone is EPSG:{zone.Code}. Check -Projection and the GPS, and draw far sites apart.");
        }

        if (distortions.Max() > UsualDistortion || aside > FarthestAside)
        {
            return InvariantText.Of(
                $"{place} lies {aside:F0} degrees from the meridian of {projection.Name}, where lengths are "
                + $"{100 * distortions.Max():F2}% off. Check that it is the right zone.");
        }

        bool isUtm = UtmZone.Parse(projection.Source) is not null;
        return isUtm && corners.All(at => projection.Project(at.Latitude, at.Longitude).Y is < 0 or > SouthernEquator)
            ? $"{place} lies in the other hemisphere than {projection.Name}. Check that it is the right zone."
            : null;
    }
}
