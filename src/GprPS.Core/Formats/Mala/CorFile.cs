namespace GprPS.Core.Formats;

/// <summary>A COR log. Its rows are: trace from 1, date, time, latitude, N or S, longitude, E or W, height, M, accuracy.</summary>
internal sealed record CorFile(IReadOnlyList<GpsFix> Fixes, DateTime? Started)
{
    public static CorFile Read(InputFile file, ReadLog log)
    {
        var fixes = new List<GpsFix>();
        DateTime? started = null;
        var rows = 0;
        foreach (var cells in TextFile.ReadLines(file).Select(Cells))
        {
            if (cells.Length == 0 || NumberText.ParseInteger(cells[0]) is not (>= 0 and var trace))
            {
                continue;
            }

            rows++;

            // The hemisphere letters are the anchor, since a spreadsheet may have split or joined the date and time.
            var north = Array.FindIndex(cells, cell => cell is "N" or "S");
            if (north >= 2 && north + 2 < cells.Length && cells[north + 2] is "E" or "W"
                && Degrees(cells[north - 1], cells[north]) is { } latitude && Degrees(cells[north + 1], cells[north + 2]) is { } longitude)
            {
                var fix = new GpsFix(Math.Max(0, trace - 1), latitude, longitude, Height(cells.Skip(north + 3)), TextHeader.ParseTimeOfDay(cells[north - 2]));
                if (fix.IsOnEarth)
                {
                    started ??= TextHeader.ParseDate(cells[1], cells[north - 2]);
                    fixes.Add(fix);
                }
            }
        }

        if (fixes.Count == 0)
        {
            log.Warn($"The GPS log {file.Name} has no valid fix, so the line has no coordinates.");
        }
        else if (fixes.Count < rows)
        {
            log.Warn($"{rows - fixes.Count} of the {rows} rows in the GPS log {file.Name} are damaged or have no fix, and were left out.");
        }

        return new CorFile(fixes, started);
    }

    // A comma separates cells only when nothing else does; otherwise it is a decimal comma.
    private static string[] Cells(string line)
    {
        var cells = line.ToUpperInvariant().Split(['\t', ';', ' ', '"', '|'], StringSplitOptions.RemoveEmptyEntries);
        return [.. (cells.Length >= 7 ? cells : cells.SelectMany(cell => cell.Split(','))).Select(cell => cell.Trim(',')).Where(cell => cell.Length > 0)];
    }

    // The unit ends the height, which a spreadsheet may have grouped in thousands.
    private static double? Height(IEnumerable<string> cells)
    {
        var text = string.Join(" ", cells);
        var number = (text.IndexOf('M') is >= 0 and var unit ? text.Remove(unit) : text.Split(' ')[0]).Trim();
        return NumberText.Parse(number) ?? new TableNumbers([number], '\t').Parse(number);
    }

    // Decimal degrees, or degrees:minutes:seconds.
    private static double? Degrees(string text, string side)
    {
        var parts = text.TrimStart('-').Split(':').Select((part, i) => NumberText.Parse(part) / Math.Pow(60, i)).ToList();
        return parts.Contains(null) ? null : parts.Sum() * (side is "S" or "W" || text[0] == '-' ? -1 : 1);
    }
}
