using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace GprPS.Core.Formats;

/// <summary>Finds the delimiter of a table, and splits it into rows that are not empty.</summary>
internal static class TableSplitter
{
    private const int SampleLines = 200, SampleCharacters = 1 << 15;

    // A comma comes after the others, because beside them it is a decimal comma.
    private static readonly char[] Delimiters = ['\t', ';', '|', ',', ' '];

    public static (List<TableRow> Rows, char Delimiter) Split(string label, string text, CancellationToken cancellation)
    {
        var end = 0;
        for (var lines = 0; lines < SampleLines && (lines < 8 || end < SampleCharacters) && end < text.Length; lines++)
        {
            end = text.IndexOf('\n', end) is >= 0 and var next ? next + 1 : text.Length;
        }

        // Excel's own first line, sep=;
        var isDeclared = text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text.Length > 5
            && text[5] == '\n' && Delimiters.Contains(text[4]);
        var sample = text.Substring(0, end);
        var delimiter = isDeclared ? text[4] : Delimiters.OrderByDescending(
            candidate => Score(Rows(sample, candidate, cancellation), candidate)).First();
        List<TableRow> rows = [.. Rows(text, delimiter, cancellation).Where(row => !isDeclared || row.LineNumber > 1)];
        int width = rows.Select(row => row.Cells.Count).DefaultIfEmpty().Max();
        return rows.Find(row => row.Cells.Any(cell => HidesRows(cell, delimiter, width))) is { } open
            ? throw FormatFault.Invalid(
                label,
                $"A quotation mark is left open, so the rows up to line {open.LineNumber} run together.",
                "Close or remove it.")
            : (rows, delimiter);
    }

    /// <summary>A row of numbers whose name happens to start with # is data.</summary>
    public static bool IsComment(IReadOnlyList<string> cells) =>
        cells[0] is ['#', ..] && (cells[0] is ['#', ' ', ..] || !cells.Skip(1).Any(TableNumbers.LooksNumeric));

    // A quoted note may have several lines, but those are not rows of numbers as wide as half the table.
    private static bool HidesRows(string cell, char delimiter, int width) =>
        cell.Contains('\n')
        && cell.Split('\n').Skip(1).Select(line => line.Split(delimiter))
            .Any(parts => 2 * parts.Length >= width && parts.Count(part => TableNumbers.LooksNumeric(part.Trim())) > 1);

    // The right delimiter gives the most rows of numbers, and a header as wide as they are.
    private static int Score(IEnumerable<TableRow> rows, char delimiter)
    {
        var split = rows.Where(row => row.Cells.Count > 1 && !row.IsComment).ToList();

        // Spaces split any title or header, so with them a row counts only when at least half of it is numbers.
        var data = split.Where(
            row => row.Cells.Count(TableNumbers.LooksNumeric) >= (delimiter == ' ' ? row.Cells.Count / 2.0 : 1)
                && !row.Cells.Any(IsHalfSplit)).ToList();
        var hasHeader = split.Any(row => !row.Cells.Any(TableNumbers.LooksNumeric)
            && (data.Count == 0 || data.Exists(other => other.Cells.Count == row.Cells.Count)));
        return (2 * data.Count) + (hasHeader ? 1 : 0);
    }

    // As "5 346" from "0,5 346,7" split at the commas.
    private static bool IsHalfSplit(string cell) =>
        cell.Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } parts
            && parts.All(TableNumbers.LooksNumeric) && !cell.Contains('.') && !cell.Contains(',');

    private static IEnumerable<TableRow> Rows(string text, char delimiter, CancellationToken cancellation)
    {
        var configuration = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter.ToString(),
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = delimiter == ' ' ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = delimiter == ' ' ? [] : [' '],
        };
        using var parser = new CsvParser(new StringReader(delimiter == ' ' ? text.Replace('\t', ' ') : text), configuration);
        while (parser.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            var cells = (parser.Record ?? []).Select(cell => cell.Trim())
                .Where(cell => delimiter != ' ' || cell.Length > 0).ToList();
            var used = cells.FindLastIndex(cell => cell.Length > 0) + 1;
            cells.RemoveRange(used, cells.Count - used);
            if (cells is [var first, ..])
            {
                var isComment = delimiter == ' ' ? first is ['#', ..] : IsComment(cells);
                yield return new(parser.RawRow, cells) { IsComment = isComment };
            }
        }
    }
}
