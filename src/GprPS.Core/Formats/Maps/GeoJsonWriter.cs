using System.Text.Json;

namespace GprPS.Core.Formats;

/// <summary>Writes a GeoJSON feature collection (RFC 7946).</summary>
internal static class GeoJsonWriter
{
    public static void Write(Stream stream, IReadOnlyList<MapFeature> features)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        foreach (var feature in features)
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");
            json.WriteValues([("Name", feature.Name), .. feature.Properties]);
            json.WriteEndObject();
            WriteGeometry(json, feature);
            json.WriteEndObject();
            json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteGeometry(Utf8JsonWriter json, MapFeature feature)
    {
        var hasElevations = feature.HasElevations;
        json.WriteStartObject("geometry");
        json.WriteString("type", feature.IsPoint ? "Point" : "LineString");
        json.WritePropertyName("coordinates");
        if (feature.IsPoint)
        {
            WritePosition(json, feature.Points[0], hasElevations);
        }
        else
        {
            json.WriteStartArray();
            foreach (var point in feature.Points)
            {
                WritePosition(json, point, hasElevations);
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WritePosition(Utf8JsonWriter json, MapPoint point, bool withElevation)
    {
        json.WriteStartArray();
        json.WriteNumberValue(Math.Round(point.Longitude, MapFeature.DegreeDecimals));
        json.WriteNumberValue(Math.Round(point.Latitude, MapFeature.DegreeDecimals));
        if (withElevation)
        {
            json.WriteNumberValue(Math.Round(point.Elevation.GetValueOrDefault(), MapFeature.MetreDecimals));
        }

        json.WriteEndArray();
    }
}
