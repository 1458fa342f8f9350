using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>
/// Reads the .pos file of RTKLIB and Emlid Studio: a header of % lines, then a time, latitude, longitude, height and
/// quality on each line.
/// </summary>
internal static class PosReader
{
    private const double SecondsPerDay = 86400, JapanAheadOfUtc = 9 * 3600;

    // The value of the column Q for a fixed solution.
    private const int Fixed = 1;

    private static readonly DateTime GpsEpoch = new(1980, 1, 6);

    // GPS time was 13 s ahead of UTC from 1999, and one more from each of these days (IERS Bulletin C).
    private const int LeapSecondsOf1999 = 13;
    private static readonly DateTime[] Leaps =
        [new(2006, 1, 1), new(2009, 1, 1), new(2012, 7, 1), new(2015, 7, 1), new(2017, 1, 1)];

    private static readonly char[] Separators = [' ', '\t', ',', ';'];

    public static TrackFix[] Read(InputFile file)
    {
        string[] lines = TextFile.Read(file).Split('\n');
        string header = Array.FindLast(lines, line => line is ['%', ..] && line.Contains('Q')) ?? "";
        if (header.Contains("ecef") || header.Contains("baseline"))
        {
            throw FormatFault.Unsupported(
                file.Label,
                "Its places are ECEF coordinates or baselines.",
                "Process it again with the solution format Lat/Lon/Height.");
        }

        // Degrees, minutes and seconds take three columns each.
        int width = header.Contains("(d'") ? 3 : 1;
        var rows = new List<(DateTime Time, TrackFix Fix)>();
        for (int index = 0; index < lines.Length; index++)
        {
            if (lines[index].Split(Separators, StringSplitOptions.RemoveEmptyEntries) is [not ['%', ..], ..] cells)
            {
                rows.Add(Row(cells, width) ?? throw FormatFault.Invalid(
                    file.Label,
                    $"Line {index + 1} is not a time, a latitude, a longitude and a height.",
                    "Correct or remove it, or save the places as a CSV table."));
            }
        }

        DateTime InUtc(DateTime time) => time.AddSeconds(
            header.Contains("UTC") ? 0
            : header.Contains("JST") ? -JapanAheadOfUtc
            : -LeapSecondsOf1999 - Leaps.Count(leap => time >= leap));
        DateTime day = rows.Count == 0 ? default : InUtc(rows.Min(row => row.Time)).Date;
        return [.. rows.Select(row => row.Fix with { Seconds = (InUtc(row.Time) - day).TotalSeconds })];
    }

    private static (DateTime, TrackFix)? Row(string[] cells, int width)
    {
        double? Number(int column) => NumberText.Parse(cells.ElementAtOrDefault(column));
        double? Angle(int column) => width == 1 ? Number(column)
            : (cells.ElementAtOrDefault(column) is ['-', ..] ? -1 : 1)
                * (Math.Abs(Number(column) ?? double.NaN) + (Number(column + 1) / 60) + (Number(column + 2) / 3600));
        return (TimeOf(cells), Angle(2), Angle(2 + width), Number(2 + (2 * width)))
            is ({ } time, >= -90 and <= 90 and var latitude, >= -180 and <= 180 and var longitude, { } height)
            ? (time, new TrackFix
            {
                Degrees = (latitude, longitude),
                Height = height,
                IsCoarse = Number(3 + (2 * width)) is not (null or Fixed),
            })
            : null;
    }

    // A date and a time of day, or a GPS week and the seconds into it.
    private static DateTime? TimeOf(string[] cells) =>
        cells.Length < 2 ? null
        : (NumberText.ParseInteger(cells[0]), NumberText.Parse(cells[1]))
            is ( >= 0 and < 9999 and var week, >= 0 and <= 7 * SecondsPerDay and var seconds)
            ? GpsEpoch.AddDays(7 * week).AddSeconds(seconds)
        : DateTime.TryParse($"{cells[0]} {cells[1]}", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
            && time > GpsEpoch ? time
        : null;
}
