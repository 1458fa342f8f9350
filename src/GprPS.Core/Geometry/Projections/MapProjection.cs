using GprPS.Core.Formats;
using GprPS.Core.Signal;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace GprPS.Core.Geometry;

/// <summary>A projected coordinate system, and the way into it from the degrees of GPS.</summary>
internal sealed class MapProjection
{
    private const string Cure = "Give the EPSG code of a UTM zone, such as 32632, or the .prj file of a Shapefile";
    private const string Reproject = "Leave out -Projection, and transform the drawing from UTM in a GIS program.";

    private readonly MathTransform transform;
    private readonly double meridian;

    private MapProjection(string wkt, string source)
    {
        Source = source;
        Wkt = PlanePart(wkt);
        var factory = new CoordinateSystemFactory();
        var system = (ProjectedCoordinateSystem)factory.CreateFromWkt(Wkt);
        GeographicCoordinateSystem degrees = system.GeographicCoordinateSystem;
        HorizontalDatum datum = degrees.HorizontalDatum;
        Name = NameOf(system).Replace('_', ' ');
        Unit = system.LinearUnit.MetersPerUnit;

        bool isPlain = degrees.PrimeMeridian.Longitude == 0
            && Math.Abs(degrees.AngularUnit.RadiansPerUnit - (Math.PI / 180)) < 1e-9
            && Enumerable.Range(0, system.Dimension)
                .All(k => system.GetAxis(k).Orientation is AxisOrientationEnum.East or AxisOrientationEnum.North);
        if (!isPlain || ProjectionMethod.Adapt(system.Projection, datum.Ellipsoid) is not { } method)
        {
            throw Fault(
                "UnsupportedProjection",
                $"{Name} cannot be worked out to a centimetre. Its method is {system.Projection.ClassName}; GprPS "
                + $"takes {ProjectionMethod.Known}, in degrees from Greenwich, with axes to the east and north.",
                Reproject);
        }

        Datum link = Datum.Of(datum) ?? throw Fault(
            "UnknownDatum",
            $"The file does not say how its datum, {datum.Name}, lies to that of GPS. The drawing could be hundreds "
            + "of metres off.",
            $"Ask its owner for a .prj file with a TOWGS84 shift. Or: {Reproject}");
        Doubt = link.Doubt;

        var (x, y) = (new AxisInfo("X", AxisOrientationEnum.East), new AxisInfo("Y", AxisOrientationEnum.North));
        GeographicCoordinateSystem own = factory.CreateGeographicCoordinateSystem(
            "Own",
            AngularUnit.Degrees,
            factory.CreateHorizontalDatum("Own", DatumType.HD_Geocentric, datum.Ellipsoid, link.Shift),
            PrimeMeridian.Greenwich,
            x,
            y);
        transform = new CoordinateTransformationFactory().CreateFromCoordinateSystems(
            link.Shift is null ? own : GeographicCoordinateSystem.WGS84,
            factory.CreateProjectedCoordinateSystem("Plane", own, method, system.LinearUnit, x, y)).MathTransform;
        meridian = method.GetParameter("central_meridian").Value;
        IsSeries = ProjectionMethod.IsSeries(method);
    }

    public string Name { get; }

    /// <summary>The text of its .prj file.</summary>
    public string Wkt { get; }

    /// <summary>The file or the code that it came from.</summary>
    public string Source { get; }

    /// <summary>The metres in one unit.</summary>
    public double Unit { get; }

    /// <summary>How far its datum may shift the drawing, in words; null for that of GPS.</summary>
    public string? Doubt { get; }

    /// <inheritdoc cref="ProjectionMethod.IsSeries"/>
    public bool IsSeries { get; }

    /// <summary>From the full path of a .prj file, or an EPSG code.</summary>
    public static MapProjection Read(string given)
    {
        if (!File.Exists(given))
        {
            return UtmZone.Parse(given) is { } zone ? Of(zone) : throw new GprException(
                "PathNotFound", GprErrorKind.ObjectNotFound, given, "This is no EPSG code and no file.", $"{Cure}.");
        }

        var file = new DiskFile(given, new(), FileShare.ReadWrite);
        string wkt = TextFile.Read(file, FormatLimits.HeaderBytes).Trim();
        try
        {
            return new(wkt, given);
        }
        catch (Exception error) when (error is not GprException)
        {
            // ProjNET throws whatever its parser or its formulas run into.
            throw new GprException(
                "InvalidProjection",
                GprErrorKind.InvalidData,
                given,
                "This is not a whole coordinate system in the form that starts with PROJCS (WKT 1).",
                $"{Cure} in the system that you want.",
                error);
        }
    }

    public static MapProjection Of(UtmZone zone)
    {
        string code = InvariantText.Of($"EPSG:{zone.Code}");
        return new(zone.Wkt ?? throw new GprException(
            "UnknownProjection",
            GprErrorKind.InvalidArgument,
            code,
            "GprPS knows only the codes of UTM zones, in WGS 84, ETRS89, NAD83, GDA and SIRGAS 2000.",
            "For any other system, give its .prj file."), code);
    }

    /// <summary>Easting and northing, in its unit.</summary>
    public (double X, double Y) Project(double latitude, double longitude)
    {
        var (x, y, _) = transform.Transform(meridian + LocalPlane.Wrap(longitude - meridian), latitude, 0);
        return (x, y);
    }

    /// <summary>Degrees of longitude from its central meridian.</summary>
    public double DegreesAside(double longitude) => Math.Abs(LocalPlane.Wrap(longitude - meridian));

    /// <summary>By what share it stretches or shrinks the ground at a place, in the worse direction.</summary>
    public double Distortion(double latitude, double longitude)
    {
        var (ground, from) = (new LocalPlane(latitude, longitude), Project(latitude, longitude));
        double Along(double east, double north)
        {
            var (toLatitude, toLongitude) = ground.ToDegrees(east, north);
            return Math.Abs((Unit * GpsTrack.Length(from, Project(toLatitude, toLongitude))) - 1);
        }

        return Math.Max(Along(1, 0), Along(0, 1));
    }

    // GDAL calls a system of one's own "unknown", which would tell the reader of a drawing nothing.
    private static string NameOf(ProjectedCoordinateSystem system)
    {
        IProjection method = system.Projection;
        if (system.Name.ToUpperInvariant() is not ("" or "UNKNOWN" or "UNNAMED"))
        {
            return system.AuthorityCode > 0
                ? InvariantText.Of($"{system.Name} ({system.Authority}:{system.AuthorityCode})")
                : system.Name;
        }

        var values = Enumerable.Range(0, method.NumParameters).Select(method.GetParameter)
            .Select(parameter => InvariantText.Of($"{parameter.Name} {parameter.Value:0.#########}"));
        string datum = system.GeographicCoordinateSystem.HorizontalDatum.Name;
        return $"{method.ClassName} on {datum} ({string.Join(", ", values)})";
    }

    private GprException Fault(string id, string cause, string cure) =>
        new(id, GprErrorKind.InvalidArgument, Source, cause, cure);

    // A system of heights may stand around or after the projection. It is not used, so it is not passed on.
    private string PlanePart(string wkt)
    {
        if (wkt.StartsWith("GEOGC", StringComparison.Ordinal) || wkt.StartsWith("LOCAL_CS", StringComparison.Ordinal))
        {
            throw Fault("NotProjected", "This coordinate system is no map projection.", $"{Cure} in metres or feet.");
        }

        int start = wkt.IndexOf("PROJCS", StringComparison.Ordinal), depth = 0;
        bool isQuoted = false;
        for (int i = start; start >= 0 && i < wkt.Length; i++)
        {
            isQuoted ^= wkt[i] == '"';
            depth += isQuoted ? 0 : wkt[i] switch { '[' => 1, ']' => -1, _ => 0 };
            if (depth == 0 && wkt[i] == ']')
            {
                return wkt.Substring(start, i + 1 - start);
            }
        }

        throw new FormatException("There is no whole PROJCS.");
    }
}
