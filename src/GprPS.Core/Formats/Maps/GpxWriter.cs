using System.Xml.Linq;

namespace GprPS.Core.Formats;

/// <summary>Writes GPX 1.1 for hand-held receivers: points as waypoints, which must come first, and lines as tracks.</summary>
internal static class GpxWriter
{
    private static readonly XNamespace Gpx = "http://www.topografix.com/GPX/1/1";

    public static void Write(Stream stream, IReadOnlyList<MapFeature> features)
    {
        var waypoints = features.Where(feature => feature.IsPoint).Select(feature => Point("wpt", feature.Points[0], Labels(feature)));
        var tracks = features.Where(feature => !feature.IsPoint).Select(feature =>
            new XElement(Gpx + "trk", Labels(feature), new XElement(Gpx + "trkseg", feature.Points.Select(point => Point("trkpt", point, [])))));
        MapXml.Save(new XElement(Gpx + "gpx", new XAttribute("version", "1.1"), new XAttribute("creator", "GprPS"), waypoints, tracks), stream);
    }

    private static XElement Point(string kind, MapPoint point, XElement[] labels) => new(
        Gpx + kind,
        new XAttribute("lat", MapXml.Degrees(point.Latitude)),
        new XAttribute("lon", MapXml.Degrees(point.Longitude)),
        point.Elevation is null ? null : new XElement(Gpx + "ele", MapXml.Metres(point.Elevation)),
        labels);

    private static XElement[] Labels(MapFeature feature) =>
    [
        new(Gpx + "name", MapXml.Text(feature.Name)),
        new(Gpx + "cmt", string.Join("; ", feature.Properties.Where(property => property.Value is not null).Select(property => $"{property.Name}: {MapXml.Text(property.Value)}"))),
    ];
}
