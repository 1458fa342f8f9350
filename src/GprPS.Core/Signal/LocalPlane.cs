namespace GprPS.Core.Signal;

/// <summary>Metres east and north of an origin on the WGS 84 ellipsoid. Scale errs by under 0.02% for each km north or south, at mid latitudes.</summary>
internal readonly struct LocalPlane
{
    private const double EquatorRadius = 6378137;
    private const double EccentricitySquared = 6.69437999014e-3;
    private readonly double originLatitude;
    private readonly double originLongitude;

    public LocalPlane(double latitude, double longitude)
    {
        (originLatitude, originLongitude) = (latitude, longitude);
        double radians = latitude * Math.PI / 180, w = 1 - (EccentricitySquared * Math.Sin(radians) * Math.Sin(radians));
        MetresPerDegreeEast = Math.PI / 180 * EquatorRadius / Math.Sqrt(w) * Math.Cos(radians);
        MetresPerDegreeNorth = Math.PI / 180 * EquatorRadius * (1 - EccentricitySquared) / Math.Pow(w, 1.5);
    }

    public double MetresPerDegreeEast { get; }

    public double MetresPerDegreeNorth { get; }

    /// <summary>Brings a longitude, or a difference of two, between −180 and 180.</summary>
    public static double Wrap(double degrees) => degrees - (360 * Math.Round(degrees / 360));

    /// <summary>Points in metres east and north of the first.</summary>
    public static (double East, double North)[] InMetres((double Latitude, double Longitude)[] points)
    {
        var plane = new LocalPlane(points[0].Latitude, points[0].Longitude);
        return Array.ConvertAll(points, point => plane.ToMetres(point.Latitude, point.Longitude));
    }

    public (double East, double North) ToMetres(double latitude, double longitude) =>
        (Wrap(longitude - originLongitude) * MetresPerDegreeEast, (latitude - originLatitude) * MetresPerDegreeNorth);

    public (double Latitude, double Longitude) ToDegrees(double east, double north) =>
        (originLatitude + (north / MetresPerDegreeNorth), Wrap(originLongitude + (east / MetresPerDegreeEast)));
}
