using System.Xml;
using System.Xml.Linq;

namespace GprPS.Core.Formats;

/// <summary>The XML in which Sensors &amp; Software lay out a grid: where each DT1 starts and ends.</summary>
internal static class GfpFile
{
    public const string Extension = ".gfp";

    /// <summary>
    /// The places that a GFP gives for a DT1, from its start to its end. Null if it gives none; with a warning where it
    /// should have.
    /// </summary>
    public static GridPlace[]? PlacesOf(InputFile line, InputFile gfp, ReadLog log)
    {
        try
        {
            XElement[] files = [.. XmlFile.Load(gfp).Below("DataFile")];
            XElement[] own = Array.FindAll(files, file => Names(file, line));

            // Each line set of a project starts again at line 1, in a folder of its own.
            own = own.Length > 1 ? Array.FindAll(own, file => LiesIn(file, line)) is [var one] ? [one] : own : own;
            GridPlace[][] places = [.. own.Select(Places)];
            return places is not [{ Length: > 1 } first, ..] || !IsLaidOut(files) ? null
                : places.All(other => other.SequenceEqual(first)) ? first
                : throw new FormatException("gives several places for this line");
        }
        catch (Exception error) when (error is XmlException or FormatException)
        {
            string fault = error is XmlException xml
                ? InvariantText.Of($"is damaged at line {xml.LineNumber}")
                : error.Message;
            log.Warn(
                NoticeKinds.UncertainPlan,
                $"The grid file {gfp.Name} {fault}, so the line is not placed by it. "
                + $"Copy it again, or place the line with Set-GprGeometry -Start -End.");
            return null;
        }
    }

    private static bool Names(XElement file, InputFile line) =>
        new[] { line.Stem, line.Name, RadarNames.SplitChannel(line.Name).Line }
            .Contains(file.Attribute("name")?.Value.Trim(), StringComparer.OrdinalIgnoreCase);

    private static bool LiesIn(XElement file, InputFile line) =>
        file.Child("FileDirPath")?.Value.Replace('\\', '/').Trim(' ', '.', '/') is [_, ..] folder
        && line.Label.Replace('\\', '/').EndsWith($"{folder}/{line.Name}", StringComparison.OrdinalIgnoreCase);

    // A set of loose lines has a GFP too, in which each runs along one axis from 0, 0.
    private static bool IsLaidOut(XElement[] files)
    {
        var positions = files.SelectMany(file => file.Below("Position")).ToList();
        bool Leaves(string axis) =>
            positions.Exists(position => (NumberText.Parse(position.Attribute(axis)?.Value) ?? 0) != 0);
        return Leaves("X") && Leaves("Y");
    }

    private static GridPlace[] Places(XElement file)
    {
        var places = new List<GridPlace>();
        foreach (XElement position in file.Below("Position"))
        {
            // NA stands for a value that was never set.
            double? Number(string name) =>
                position.Attribute(name)?.Value.Trim() is not (null or "" or "NA") and var text
                ? NumberText.Parse(text) is > -Limits.Coordinate and < Limits.Coordinate and var value
                    ? value
                    : throw new FormatException($"has '{text}' for this line's {name}")
                : null;
            if ((Number("normalized_file_pos"), Number("X"), Number("Y")) is ({ } share, { } x, { } y))
            {
                string unit = position.Attribute("units")?.Value ?? "";
                double metres = LengthUnits.Metres(unit) ?? throw new FormatException($"has the unknown unit '{unit}'");
                places.Add(new(share, x * metres, y * metres));
            }
        }

        GridPlace[] sorted = [.. places.OrderBy(place => place.Share)];
        return sorted.Length < 2
            || (sorted[0].Share == 0 && sorted[^1].Share == 1
                && sorted.Any(at => (at.X, at.Y) != (sorted[0].X, sorted[0].Y)))
            ? sorted
            : throw new FormatException("does not give both ends of this line");
    }
}

/// <summary>A point of a line in its grid, in m, at a share of the way from its first trace to its last.</summary>
internal readonly record struct GridPlace(double Share, double X, double Y);
