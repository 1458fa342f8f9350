using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace GprPS.Core.Formats;

/// <summary>Reads the tracks of a GPX file; failing those its routes, or else its waypoints as one.</summary>
internal static class GpxReader
{
    public static List<(string Name, TrackFix[] Fixes)> Read(InputFile file)
    {
        XElement root;
        try
        {
            root = XmlFile.Load(file);
        }
        catch (XmlException error)
        {
            throw FormatFault.Invalid(
                file.Label, $"It is not sound GPX at line {error.LineNumber}.", "Export the track again.");
        }

        List<(XElement Owner, XElement[] Points)> Find(IEnumerable<XElement> owners, string point) =>
            [.. owners.Select(owner => (owner, Points: owner.Below(point).ToArray()))
                .Where(at => at.Points.Length > 0)];
        var tracks = Find(root.Below("trk"), "trkpt") is [_, ..] logged ? logged
            : Find(root.Below("rte"), "rtept") is [_, ..] planned ? planned
            : Find([root], "wpt");

        // A time on some points only, or the same on all, is when the file was made.
        DateTime?[] times = [.. tracks.SelectMany(track => track.Points).Select(TimeOf)];
        DateTime? day =
            times.All(time => time is not null) && times.Distinct().Count() > 1 ? times.Min()!.Value.Date : null;
        return tracks.ConvertAll(track => (
            track.Owner.Child("name")?.Value.Trim() ?? "",
            Array.ConvertAll(track.Points, point => FixOf(file, point, day))));
    }

    private static DateTime? TimeOf(XElement point) => DateTime.TryParse(
        point.Child("time")?.Value,
        CultureInfo.InvariantCulture,
        DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
        out DateTime time)
        ? time
        : null;

    private static TrackFix FixOf(InputFile file, XElement point, DateTime? day) =>
        (NumberText.Parse(point.Attribute("lat")?.Value), NumberText.Parse(point.Attribute("lon")?.Value))
            is ( >= -90 and <= 90 and var latitude, >= -180 and <= 180 and var longitude)
            ? new()
            {
                Degrees = (latitude, longitude),
                Height = NumberText.Parse(point.Child("ele")?.Value),
                Seconds = (TimeOf(point) - day)?.TotalSeconds,
            }
            : throw FormatFault.Invalid(
                file.Label,
                $"The point in line {((IXmlLineInfo)point).LineNumber} has no latitude and longitude in degrees.",
                "Correct or remove it.");
}
