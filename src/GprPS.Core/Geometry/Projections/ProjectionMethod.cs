using ProjNet.CoordinateSystems;

namespace GprPS.Core.Geometry;

/// <summary>
/// Puts the method and parameters of a .prj file as ProjNET needs them. It takes only what was checked against PROJ,
/// since ProjNET passes over a parameter that it does not know.
/// </summary>
internal static class ProjectionMethod
{
    private const string Lambert = "lambert_conformal_conic_2sp", Hotine = "hotine_oblique_mercator";
    private const string Origin = "latitude_of_origin", Scale = "scale_factor";
    private const string Parallel1 = "standard_parallel_1", Parallel2 = "standard_parallel_2";

    /// <summary>For messages.</summary>
    public const string Known = "transverse and oblique Mercator, Lambert conformal conic and azimuthal, Albers, "
        + "oblique stereographic and Cassini";

    // The names in the files of GDAL and of Esri, and ProjNET's.
    private static readonly Dictionary<string, string> Methods = new()
    {
        ["transverse_mercator"] = "transverse_mercator",
        ["gauss_kruger"] = "transverse_mercator",
        ["lambert_conformal_conic"] = Lambert,
        ["lambert_conformal_conic_1sp"] = Lambert,
        ["lambert_conformal_conic_2sp"] = Lambert,
        ["albers"] = "albers",
        ["albers_conic_equal_area"] = "albers",
        ["oblique_stereographic"] = "oblique_stereographic",
        ["double_stereographic"] = "oblique_stereographic",
        ["hotine_oblique_mercator_azimuth_center"] = Hotine,
        ["hotine_oblique_mercator"] = "oblique_mercator",
        ["hotine_oblique_mercator_azimuth_natural_origin"] = "oblique_mercator",
        ["rectified_skew_orthomorphic_natural_origin"] = "oblique_mercator",
        ["lambert_azimuthal_equal_area"] = "lambert_azimuthal_equal_area",
        ["cassini"] = "cassini_soldner",
        ["cassini_soldner"] = "cassini_soldner",
    };

    private static readonly string[] Parameters =
    [
        "false_easting", "false_northing", "central_meridian", Origin, Scale, Parallel1, Parallel2, "azimuth",
        "rectified_grid_angle",
    ];

    /// <summary>Null for a method or parameter that was not checked.</summary>
    public static IProjection? Adapt(IProjection given, Ellipsoid ellipsoid)
    {
        var values = new Dictionary<string, double>();
        foreach (ProjectionParameter parameter in Enumerable.Range(0, given.NumParameters).Select(given.GetParameter))
        {
            values[Key(parameter.Name)] = parameter.Value;
        }

        if (!Methods.TryGetValue(Key(given.ClassName), out string? method) || values.Keys.Except(Parameters).Any())
        {
            return null;
        }

        void Default(string name, string other)
        {
            if (!values.ContainsKey(name) && values.TryGetValue(other, out double value))
            {
                values[name] = value;
            }
        }

        // A cone may touch at one parallel; and Esri leaves out the angle of a grid that points north.
        Default(Parallel1, Origin);
        Default(Parallel2, Parallel1);
        Default("rectified_grid_angle", "azimuth");

        // ProjNET's cones have no scale factor. A larger Earth does the same, for every method.
        double scale = values.TryGetValue(Scale, out double factor) ? factor : 1;
        values[Scale] = 1;
        values["semi_major"] = scale * ellipsoid.SemiMajorAxis;
        values["semi_minor"] = scale * ellipsoid.SemiMinorAxis;
        return new CoordinateSystemFactory().CreateProjection(
            method, method, [.. values.Select(pair => new ProjectionParameter(pair.Key, pair.Value))]);
    }

    /// <summary>Whether ProjNET works it out by a series, which fails far from the central meridian.</summary>
    public static bool IsSeries(IProjection adapted) => adapted.ClassName is "transverse_mercator" or "cassini_soldner";

    private static string Key(string name) => name.ToLowerInvariant().Replace(' ', '_') switch
    {
        "longitude_of_center" => "central_meridian",
        "latitude_of_center" => Origin,
        "xy_plane_rotation" => "rectified_grid_angle",
        var key => key,
    };
}
