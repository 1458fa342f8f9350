namespace GprPS.Core.Formats;

/// <summary>
/// The names that people give to the columns that several kinds of table have. In each list the first that is there wins.
/// </summary>
internal static class ColumnNames
{
    public static readonly string[] Distance =
        ["Distance", "Position", "Dist", "Chainage", "Station", "Stationing", "Sta", "Pos"];
    public static readonly string[] Time = ["Time", "TWT", "TwoWayTime", "TWTT", "TravelTime"];
    public static readonly string[] East = ["East", "Easting", "E", "X"], North = ["North", "Northing", "N", "Y"];
    public static readonly string[] Latitude = ["Latitude", "Lat"];
    public static readonly string[] Longitude = ["Longitude", "Lon", "Long", "Lng"];

    public static readonly string[] Trace =
        ["Trace", "TraceNumber", "TraceNo", "TraceNr", "TraceIndex", "SourceIndex", "Scan", "ScanNumber", "ScanNo",
            "Traces", "Scans"];

    public static readonly string[] Height =
        ["Height", "Elevation", "Elev", "Altitude", "Z", "H", "Alt", "ReducedLevel", "RL", "Level", "Ground",
            "Topography", "Topo"];
}
