using System.Xml.Linq;

namespace GprPS.Core.Formats;

/// <summary>Writes KML 2.2. Nothing goes into a description, which viewers would show as HTML.</summary>
internal static class KmlWriter
{
    private static readonly XNamespace Kml = "http://www.opengis.net/kml/2.2";

    public static void Write(Stream stream, IReadOnlyList<MapFeature> features) =>
        MapXml.Save(new XElement(Kml + "kml", new XElement(Kml + "Document", features.Select(Placemark))), stream);

    private static XElement Placemark(MapFeature feature)
    {
        var hasElevations = feature.HasElevations;
        var coordinates = feature.Points.Select(point =>
            $"{MapXml.Degrees(point.Longitude)},{MapXml.Degrees(point.Latitude)}{(hasElevations ? "," + MapXml.Metres(point.Elevation) : "")}");
        var data = feature.Properties.Where(property => property.Value is not null)
            .Select(property => new XElement(Kml + "Data", new XAttribute("name", property.Name), new XElement(Kml + "value", MapXml.Text(property.Value))));
        return new XElement(
            Kml + "Placemark",
            new XElement(Kml + "name", MapXml.Text(feature.Name)),
            new XElement(Kml + "ExtendedData", data),
            new XElement(Kml + (feature.IsPoint ? "Point" : "LineString"), new XElement(Kml + "coordinates", string.Join(" ", coordinates))));
    }
}
