namespace GprPS.Core.Formats;

/// <summary>
/// A COR log. Its rows are: trace from 1, date, time, latitude, N or S, longitude, E or W, height, M, accuracy.
/// </summary>
internal sealed record CorFile(IReadOnlyList<GpsFix> Fixes, DateTime? Started)
{
    /// <param name="file">The log.</param>
    /// <param name="hasQuality">Whether the last column is the quality of the fix, 0 for none, as ImpulseRadar writes
    /// it.</param>
    /// <param name="log">Receives a warning when rows are left out.</param>
    public static CorFile Read(InputFile file, bool hasQuality, ReadLog log)
    {
        var fixes = new List<GpsFix>();
        DateTime? started = null;
        var rows = 0;
        foreach (var cells in TextFile.ReadLines(file).Select(Cells).Where(cells => cells is [[>= '0' and <= '9', ..], ..]))
        {
            rows++;

            // The hemisphere letters are the anchor, since a spreadsheet may have split or joined the date and time.
            var north = Array.FindIndex(cells, cell => cell is "N" or "S");
            if (Fix(cells, north) is { IsOnEarth: true } fix && !(hasQuality && cells.Length > north + 4 && cells[^1] == "0"))
            {
                started ??= ParseDate(cells[1], cells[north - 2]);
                fixes.Add(fix);
            }
        }

        if (fixes.Count == 0)
        {
            log.Warn(NoticeKinds.LostFixes, $"The GPS log {file.Name} has no valid fix, so the line has no coordinates.");
        }
        else if (fixes.Count < rows)
        {
            log.Warn(
                NoticeKinds.LostFixes,
                $"{rows - fixes.Count} of the {rows} rows in the GPS log {file.Name} are damaged or have no fix, and "
                + $"were left out.");
        }

        return new CorFile(fixes, started);
    }

    // A comma separates cells only when nothing else does; otherwise it is a decimal comma.
    private static string[] Cells(string line)
    {
        var cells = line.ToUpperInvariant().Split(['\t', ';', ' ', '"', '|'], StringSplitOptions.RemoveEmptyEntries);
        return [.. (cells.Length >= 7 ? cells : cells.SelectMany(cell => cell.Split(',')))
            .Select(cell => cell.Trim(',')).Where(cell => cell.Length > 0)];
    }

    private static GpsFix? Fix(string[] cells, int north)
    {
        // Where the latitude is missing, the time before it would pass for degrees, minutes and seconds.
        if (north < 2 || north + 2 >= cells.Length || cells[north + 2] is not ("E" or "W")
            || (cells[north - 1].Contains(':') && !cells[north - 2].Contains(':')))
        {
            return null;
        }

        return NumberText.ParseInteger(cells[0]) is { } trace && Degrees(cells[north - 1], cells[north]) is { } latitude
            && Degrees(cells[north + 1], cells[north + 2]) is { } longitude
            ? new GpsFix(
                Math.Max(0, trace - 1), latitude, longitude, Height(cells.Skip(north + 3)),
                TextHeader.ParseTimeOfDay(cells[north - 2]))
            : null;
    }

    // Slashes come from a spreadsheet, which may have put the day or the month first.
    private static DateTime? ParseDate(string date, string time) =>
        TextHeader.ParseDate(date, time) is { } day
            && !(date.IndexOf('/') is 1 or 2 && day.Day <= 12 && day.Day != day.Month)
            ? day
            : null;

    // The unit ends the height, which a spreadsheet may have grouped in thousands.
    private static double? Height(IEnumerable<string> cells)
    {
        var text = string.Join(" ", cells);
        var unit = text.IndexOfAny(['M', 'F']);
        var number = (unit >= 0 ? text.Remove(unit) : text.Split(' ')[0]).Trim();
        return (NumberText.Parse(number) ?? new TableNumbers([[number]], '\t').Parse(number))
            * (unit >= 0 && text[unit] == 'F' ? LengthUnits.Foot : 1);
    }

    // Decimal degrees, or degrees:minutes:seconds.
    private static double? Degrees(string text, string side)
    {
        var parts = text.TrimStart('-').Split(':').Select((part, i) => NumberText.Parse(part) / Math.Pow(60, i)).ToList();
        return parts.Contains(null) ? null : parts.Sum() * (side is "S" or "W" || text[0] == '-' ? -1 : 1);
    }
}
