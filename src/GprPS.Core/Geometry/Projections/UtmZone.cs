using System.Globalization;

namespace GprPS.Core.Geometry;

/// <summary>A zone of the Universal Transverse Mercator projection, in one datum.</summary>
/// <param name="Code">Its number in the EPSG dataset.</param>
internal sealed record UtmZone(int Code)
{
    private const string Wgs84 = "SPHEROID[\"WGS_1984\",6378137.0,298.257223563]";
    private const string Grs80 = "SPHEROID[\"GRS_1980\",6378137.0,298.257222101]";

    // The code of a zone is its base plus its number. The names are Esri's, which every GIS program reads.
    private static readonly Series[] All =
    [
        new(32600, 1, 60, false, "WGS_1984_UTM", "WGS_1984", Wgs84),
        new(32700, 1, 60, true, "WGS_1984_UTM", "WGS_1984", Wgs84),
        new(25800, 28, 37, false, "ETRS_1989_UTM", "ETRS_1989", Grs80),
        new(26900, 1, 23, false, "NAD_1983_UTM", "North_American_1983", Grs80),
        new(6329, 1, 19, false, "NAD_1983_2011_UTM", "NAD_1983_2011", Grs80),
        new(28300, 48, 58, true, "GDA_1994_MGA", "GDA_1994", Grs80),
        new(7800, 46, 59, true, "GDA2020_MGA", "GDA2020", Grs80),
        new(31954, 11, 22, false, "SIRGAS_2000_UTM", "SIRGAS_2000", Grs80),
        new(31960, 17, 25, true, "SIRGAS_2000_UTM", "SIRGAS_2000", Grs80),
    ];

    /// <summary>Its text for a .prj file; null if the code is not that of a zone.</summary>
    public string? Wkt => Array.Find(All, zones => Code >= zones.Base + zones.First && Code <= zones.Base + zones.Last)
        ?.Describe(Code);

    /// <summary>The WGS 84 zone of a place.</summary>
    public static UtmZone At(double latitude, double longitude) =>
        new((latitude < 0 ? 32700 : 32600) + Math.Clamp((int)Math.Floor((longitude + 180) / 6) + 1, 1, 60));

    /// <summary>From "32632" or "EPSG:32632"; null for any other text.</summary>
    public static UtmZone? Parse(string text)
    {
        text = text.ToUpperInvariant().Replace("EPSG", "").Trim(':', ' ');
        return int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int code) ? new(code) : null;
    }

    private sealed record Series(
        int Base, int First, int Last, bool IsSouth, string Name, string Datum, string Spheroid)
    {
        public string Describe(int code)
        {
            int zone = code - Base;
            string side = Name.EndsWith("MGA", StringComparison.Ordinal) ? "" : IsSouth ? "S" : "N";
            return InvariantText.Of(
                $"PROJCS[\"{Name}_Zone_{zone}{side}\",GEOGCS[\"GCS_{Datum}\",DATUM[\"D_{Datum}\",{Spheroid}],"
                + $"PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
                + $"PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",{(IsSouth ? 10000000 : 0)}.0],"
                + $"PARAMETER[\"Central_Meridian\",{(6 * zone) - 183}.0],PARAMETER[\"Scale_Factor\",0.9996],"
                + $"PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0],AUTHORITY[\"EPSG\",\"{code}\"]]");
        }
    }
}
