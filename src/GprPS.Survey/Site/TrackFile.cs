using GprPS.Core.Formats;
using GprPS.Survey.State;

namespace GprPS.Survey.Site;

/// <summary>lines.geojson: the tracks of the lines that have GPS.</summary>
internal static class TrackFile
{
    public static void Save(SiteContext site)
    {
        var features = site.Lines.Where(line => line.Result is { Track.Count: > 0 })
            .Select(line => FeatureOf(line, line.Result!)).ToList();
        if (features.Count > 0)
        {
            site.Save("lines.geojson", stream => GeoJsonWriter.Write(stream, features));
        }
    }

    private static MapFeature FeatureOf(LineRecord line, LineResult result) => new(
        MapLayer.Tracks,
        line.Name,
        [.. result.Track.Select(point => new MapPoint(point.Latitude, point.Longitude))],
        [
            ("SourcePath", line.Key), ("Status", line.Status.ToString()),
            ("Flags", string.Join("; ", result.Flags)),
            ("Length", result.Facts.Length), ("AntennaMHz", result.Facts.AntennaMHz),
        ]);
}
