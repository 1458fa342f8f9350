using ProjNet.CoordinateSystems;

namespace GprPS.Core.Geometry;

/// <summary>How the degrees of GPS, in WGS 84, become those of a coordinate system, and how well.</summary>
/// <param name="Shift">The Helmert transformation to WGS 84; null to take the degrees as they are.</param>
/// <param name="Doubt">How far that may be off, in words; null if it is exact.</param>
internal sealed record Datum(Wgs84ConversionInfo? Shift, string? Doubt)
{
    // How the names of the frames of the satellite age begin, in the spelling of EPSG and of Esri. They were laid on
    // WGS 84, and have since drifted with their continents by a few centimetres a year.
    private static readonly string[] Modern =
    [
        "ETRS", "ETRF", "EUREF", "EUROPEANTERRESTRIAL", "ITRF", "INTERNATIONALTERRESTRIAL", "NAD83", "NAD1983",
        "NORTHAMERICAN1983", "NORTHAMERICANDATUM1983", "NORTHAMERICANDATUMOF1983", "GDA", "GEOCENTRICDATUMOFAUSTRALIA",
        "NZGD2000", "NEWZEALANDGEODETICDATUM2000", "SIRGAS", "SISTEMADEREFERENCIAGEOCENTRICO", "JGD20",
        "JAPANESEGEODETICDATUM20", "RGF1993", "RESEAUGEODESIQUEFRANCAIS1993", "SWEREF99", "IRENET95", "RDN2008",
        "RETEDINAMICANAZIONALE2008", "CHINA2000", "KOREA2000", "GEOCENTRICDATUMOFKOREA", "HARTEBEESTHOEK", "TWD1997",
        "TAIWANDATUM1997", "SVY21", "MAGNA", "MARCOGEOCENTRICO", "POSGAR2007", "POSICIONESGEODESICASARGENTINAS2007",
        "MEXICOITRF", "ESTONIA1997", "LATVIA1992", "LITHUANIA1994", "TURKISHNATIONALREFERENCE",
    ];

    // Older national datums, whose .prj files seldom carry a shift. From the EPSG dataset: the number of the
    // transformation, its accuracy in m, and its parameters by the position vector convention.
    private static readonly (string[] Names, int Code, double Accuracy, Wgs84ConversionInfo Shift)[] Older =
    [
        (["OSGB1936", "ORDNANCESURVEYOFGREATBRITAIN1936"], 1314, 2,
            new(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489)),
        (["CH1903+"], 1676, 1, new(674.374, 15.056, 405.346, 0, 0, 0, 0)),
        (["CH1903"], 1766, 1.5, new(674.374, 15.056, 405.346, 0, 0, 0, 0)),
        (["AMERSFOORT"], 4833, 1, new(565.4171, 50.3319, 465.5524, -0.398957, 0.343988, -1.87740, 4.0725)),
        (["DEUTSCHESHAUPTDREIECKSNETZ"], 1777, 3, new(598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7)),
        (["BELGE1972", "RESEAUNATIONALBELGE1972"], 15929, 1,
            new(-106.8686, 52.2978, -103.7239, 0.3366, -0.457, 1.8422, -1.2747)),
        (["TM65", "TM75", "GEODETICDATUMOF1965"], 1641, 1, new(482.5, -130.6, 564.6, -1.042, -0.214, -0.631, 8.15)),
        (["HONGKONG1980"], 1825, 1, new(-162.619, -276.959, -161.764, 0.067753, -2.243648, -1.158828, -1.094246)),
        (["GGRS1987", "GREEKGEODETICREFERENCESYSTEM1987"], 1272, 1, new(-199.87, 74.79, 246.62, 0, 0, 0, 0)),
    ];

    /// <summary>Null if nothing says where the datum lies.</summary>
    public static Datum? Of(HorizontalDatum datum)
    {
        string name = datum.Name.StartsWith("D_", StringComparison.Ordinal) ? datum.Name.Substring(2) : datum.Name;
        string key = new([.. name.ToUpperInvariant().Where(c => char.IsLetterOrDigit(c) || c == '+')]);
        name = name.Replace('_', ' ');
        if (datum.Wgs84Parameters is { HasZeroValuesOnly: false } given)
        {
            return new(given, $"The datum {name} is reached by the TOWGS84 shift of the .prj file. Such a shift is "
                + "commonly good to 1 to 5 m, so check a known point.");
        }

        if (key is "WGS1984" or "WGS84" || key.StartsWith("WORLDGEODETICSYSTEM1984", StringComparison.Ordinal))
        {
            return new(null, null);
        }

        if (Array.Find(Older, known => known.Names.Contains(key)) is { Names: not null } older)
        {
            return new(older.Shift, InvariantText.Of(
                $"The datum {name} is reached by the shift EPSG:{older.Code}, which is good to about "
                + $"{older.Accuracy} m, so check a known point."));
        }

        // Some programs write a shift of zero where they know none, so it counts only on the ellipsoid of GPS.
        bool isSaidToFit = datum.Wgs84Parameters is not null
            && Math.Abs(datum.Ellipsoid.SemiMajorAxis - Ellipsoid.WGS84.SemiMajorAxis) < 1;
        return isSaidToFit || Modern.Any(start => key.StartsWith(start, StringComparison.Ordinal))
            ? new(null, $"The GPS positions are taken to be in the datum {name}, as they are with local RTK "
                + "corrections. If they are in WGS 84, the whole drawing is shifted by up to about 2 m.")
            : null;
    }
}
