using System.Globalization;
using ExcelDataReader;

namespace GprPS.Core.Formats;

/// <summary>Splits the visible sheets of an .xlsx workbook into rows, as <see cref="TableSplitter"/> does for text.</summary>
internal static class Workbook
{
    /// <summary>The text of a cell whose formula has no stored result, as when a script wrote the workbook.</summary>
    public const string Uncalculated = "=?";

    public const string SaveAgain =
        "Open it in a spreadsheet, and save it as an Excel Workbook (.xlsx) without a password, or as CSV.";

    // Excel's own limits.
    private const int MostRows = 1 << 20, MostColumns = 1 << 14;

    // Empty cells cost no bytes, but every one between the first and the last is visited.
    private const long MostCells = 10_000_000;

#if NET
    // ExcelDataReader asks for code page 1252 by number, which .NET knows only from this provider.
    static Workbook() => System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
#endif

    /// <summary>By content, since exports often carry the wrong extension.</summary>
    public static bool IsWorkbook(InputFile file) => file.ReadStart(4) is [0x50, 0x4B, 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>The sheets that hold anything.</summary>
    public static List<(string Name, List<TableRow> Rows)> Split(InputFile file, CancellationToken cancellation)
    {
        if (file.ReadStart(1) is [0xD0])
        {
            throw FormatFault.Unsupported(
                file.Label, "It is an old Excel workbook (.xls), or one with a password.", SaveAgain);
        }

        try
        {
            using var copy = WorkbookPackage.Copy(file);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(copy);
            List<(string Name, List<TableRow> Rows)> sheets = [];
            long cells = 0;
            do
            {
                if (reader.VisibleState is null or "visible")
                {
                    cells += (long)reader.RowCount * reader.FieldCount;
                    sheets.Add((reader.Name, Rows(file, reader, cells, cancellation)));
                }
            }
            while (reader.NextResult());

            return sheets.FindAll(sheet => sheet.Rows.Exists(row => !row.IsComment)) is { Count: > 0 } filled
                ? filled
                : throw FormatFault.Invalid(
                    file.Label, "No visible sheet of it holds a table.", "If one does, save it as CSV.");
        }
        catch (Exception error) when (IsDamage(error))
        {
            var cause = $"The workbook is damaged, or of a kind that GprPS does not read. {Failure.Sentence(error)}";
            throw new GprException("InvalidFile", GprErrorKind.InvalidData, file.Label, cause, SaveAgain, error);
        }
    }

    // The library answers bad content with whatever its parsing happens to throw.
    private static bool IsDamage(Exception error) => error is EndOfStreamException
        or not (GprException or IOException or UnauthorizedAccessException or OperationCanceledException or OutOfMemoryException);

    private static List<TableRow> Rows(
        InputFile file, IExcelDataReader reader, long cellsSoFar, CancellationToken cancellation)
    {
        if (reader.RowCount > MostRows || reader.FieldCount > MostColumns || cellsSoFar > MostCells)
        {
            throw FormatFault.TooLarge(
                file.Label,
                $"Its sheet {reader.Name} spans {reader.RowCount} rows and {reader.FieldCount} columns, which is too large.",
                "Copy the table alone into a new workbook, or save it as CSV.");
        }

        var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);
        var above = new (int LastRow, string Text, StoredNumber? Number)[reader.FieldCount];
        var formats = new Dictionary<string, CellFormat>();
        var rows = new List<TableRow>();
        for (var index = 0; reader.Read(); index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var cells = Enumerable.Range(0, reader.FieldCount).Select(column => Cell(reader, column, formats)).ToList();
            foreach (var range in merged[index].Where(range => range.FromColumn < cells.Count))
            {
                above[range.FromColumn] = (range.ToRow, cells[range.FromColumn].Text, cells[range.FromColumn].Number);
            }

            // A value that is merged down several rows of numbers, such as a line's name, holds for each.
            if (merged.Count > 0 && cells.Exists(cell => TableNumbers.LooksNumeric(cell.Text)))
            {
                cells = [.. cells.Zip(
                    above, (cell, top) => index > 0 && top.LastRow >= index ? (top.Text, top.Number) : cell)];
            }

            cells = cells.GetRange(0, cells.FindLastIndex(cell => cell.Text.Length > 0) + 1);
            string[] texts = [.. cells.Select(cell => cell.Text)];
            if (texts.Length > 0)
            {
                StoredNumber?[] stored = [.. cells.Select(cell => cell.Number)];
                rows.Add(new(index + 1, texts, stored) { IsComment = TableSplitter.IsComment(texts) });
            }
        }

        return rows;
    }

    private static (string Text, StoredNumber? Number) Cell(
        IExcelDataReader reader, int column, Dictionary<string, CellFormat> formats)
    {
        var value = reader.GetValue(column);
        if (value is not double number || !double.IsFinite(number))
        {
            return (Text(value), null);
        }

        var format = reader.GetNumberFormatString(column) ?? "";
        var (digits, unit) = formats.TryGetValue(format, out var known) ? known : formats[format] = CellFormat.Parse(format);
        return (digits > 0 ? Stations.Format(number, digits) : NumberText.Format(number), new StoredNumber(number, unit));
    }

    private static string Text(object? value) => value switch
    {
        DateTime date =>
            date.ToString(
                date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        bool isTrue => isTrue ? "TRUE" : "FALSE",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };
}
