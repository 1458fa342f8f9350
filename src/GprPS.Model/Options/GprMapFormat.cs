namespace GprPS;

/// <summary>A format that maps are written in.</summary>
public enum GprMapFormat
{
    /// <summary>For GIS programs and web maps.</summary>
    GeoJson,

    /// <summary>For Google Earth.</summary>
    Kml,

    /// <summary>For hand-held GPS receivers.</summary>
    Gpx,

    /// <summary>For CAD programs.</summary>
    Dxf,

    /// <summary>For GIS programs, in a map projection.</summary>
    Shapefile,
}
