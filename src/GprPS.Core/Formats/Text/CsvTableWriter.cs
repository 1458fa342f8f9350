using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace GprPS.Core.Formats;

/// <summary>Writes CSV that is the same in every culture, and in which a spreadsheet finds no formula.</summary>
/// <param name="stream">Receives UTF-8 with the byte-order mark that Excel needs. It is left open.</param>
/// <param name="isContinued">For later rows of a table, which get no mark.</param>
internal sealed class CsvTableWriter(Stream stream, bool isContinued = false) : IDisposable
{
    private readonly CsvWriter csv = new(
        new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: !isContinued), 1 << 16, leaveOpen: true),
        new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\r\n" });

    private readonly StringBuilder cells = new();

    /// <summary>Writes a whole row. Null and NaN are empty cells.</summary>
    public void WriteRow(params object?[] cells)
    {
        foreach (var cell in cells)
        {
            Write(cell);
        }

        EndRow();
    }

    /// <summary>Adds one cell to the row.</summary>
    public void Write(object? cell)
    {
        switch (cell)
        {
            case double number:
                csv.WriteField(double.IsFinite(number) ? NumberText.Format(number) : "", shouldQuote: false);
                break;
            case float number:
                csv.WriteField(double.IsFinite(number) ? number.ToString("R", CultureInfo.InvariantCulture) : "",
                    shouldQuote: false);
                break;
            case DateTime date:
                csv.WriteField(date.ToString("s", CultureInfo.InvariantCulture), shouldQuote: false);
                break;
            case IFormattable value:
                csv.WriteField(value.ToString(null, CultureInfo.InvariantCulture));
                break;
            default:
                WriteText(cell?.ToString() ?? "");
                break;
        }
    }

    /// <summary>
    /// Adds a cell for each number, with at most so many decimals; NaN is an empty one. It is several times faster than
    /// cell by cell, for tables with a row for each trace.
    /// </summary>
    public void WriteNumbers(ReadOnlySpan<(double Value, int Decimals)> numbers)
    {
        cells.Clear();
        foreach (var (value, decimals) in numbers)
        {
            NumberText.AppendRounded(cells, value, decimals);
            cells.Append(',');
        }

        csv.WriteField(cells.ToString(0, cells.Length - 1), shouldQuote: false);
    }

    /// <summary>Ends the row.</summary>
    public void EndRow() => csv.NextRecord();

    /// <inheritdoc/>
    public void Dispose() => csv.Dispose();

    /// <summary>Takes off the apostrophe that keeps text from being a formula.</summary>
    public static string Restore(string cell) =>
        cell.StartsWith("'", StringComparison.Ordinal) && IsFormula(cell) ? cell.Substring(1) : cell;

    // Text that would make its row a comment is guarded in the same way.
    private static bool IsFormula(string text) =>
        text.TrimStart('\'', ' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..] or ['#', ' ', ..];

    // A German spreadsheet splits at semicolons, where an unquoted one could start a new cell with a formula.
    private void WriteText(string text) =>
        csv.WriteField(IsFormula(text) ? "'" + text : text,
            shouldQuote: text.IndexOfAny([',', ';', '"', '\t', '\r', '\n']) >= 0 || text.Trim().Length < text.Length);
}
