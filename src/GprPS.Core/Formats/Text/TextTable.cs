namespace GprPS.Core.Formats;

/// <summary>
/// A table as a spreadsheet or a person saved it: a sheet of an .xlsx workbook, or text in any encoding, with any
/// delimiter and decimal mark; with or without title rows. <see cref="TableValues"/> converts its units.
/// </summary>
internal sealed class TextTable
{
    private const int LongestPreamble = 100;

    private readonly CancellationToken cancellation;
    private readonly TableNumbers numbers;
    private readonly TableRow? units;

    public TextTable(string label, string text, IReadOnlyCollection<string> knownColumns, CancellationToken cancellation)
        : this(label, TableSplitter.Split(label, text, cancellation), knownColumns, cancellation)
    {
        // Unquoted decimal commas in a table of commas shift every cell after them.
        if (Rows.FirstOrDefault(
            row => row.Cells.Count > ColumnCount && TableNumbers.LooksNumeric(row.Cells[ColumnCount])) is { } wide)
        {
            throw FormatFault.Invalid(
                label,
                $"Line {wide.LineNumber} has {wide.Cells.Count} values, but the header names {ColumnCount} columns.",
                "If the numbers have decimal commas, separate the columns with semicolons.");
        }
    }

    private TextTable(
        string label,
        (List<TableRow> Rows, char Delimiter) split,
        IReadOnlyCollection<string> knownColumns,
        CancellationToken cancellation)
    {
        (Label, this.cancellation) = (label, cancellation);
        var (header, firstRow) = FindHeader(split.Rows, knownColumns);
        var top = header < 0 ? firstRow : header;
        Title = string.Join(" ", split.Rows.Take(top).SelectMany(row => row.Cells));

        // A table need not start in the first column.
        var rows = split.Rows.GetRange(top, split.Rows.Count - top);
        if (rows.Count > 0 && rows.Min(row => row.Cells.TakeWhile(cell => cell.Length == 0).Count()) is > 0 and var margin)
        {
            rows = rows.ConvertAll(row => row.From(margin));
        }

        Headers = header < 0 ? [] : rows[0].Cells;
        units = header >= 0 && rows.Count > 1 && rows[1].Cells.All(IsUnit) ? rows[1] : null;
        rows.RemoveRange(0, header < 0 ? 0 : units is null ? 1 : 2);
        Rows = rows;
        ColumnCount = header >= 0 ? Headers.Count : Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Count);
        numbers = new TableNumbers(Rows.Select(TypedCells).Append(Headers), split.Delimiter);
    }

    /// <summary>How messages name the table: its file, and its sheet if there are several.</summary>
    public string Label { get; }

    /// <summary>The text above the header.</summary>
    public string Title { get; }

    /// <summary>The names of the columns as written; empty when the table has no header.</summary>
    public IReadOnlyList<string> Headers { get; }

    /// <summary>The rows below the header, without empty ones and comments.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>Reads a table, even while a spreadsheet has it open.</summary>
    /// <param name="path">The file.</param>
    /// <param name="knownColumns">Names that the header may hold, which tell it from a title.</param>
    public static TextTable Read(string path, params string[] knownColumns) =>
        FormatFault.Guard(
            path, () => Read(new DiskFile(path, new FolderListings(), FileShare.ReadWrite), knownColumns, default));

    public static TextTable Read(InputFile file, IReadOnlyCollection<string> knownColumns, CancellationToken cancellation) =>
        Workbook.IsWorkbook(file) ? OfWorkbook(file, knownColumns, cancellation)
        : file.Length == 0 || TextFile.IsText(file.ReadStart(512))
            ? new(file.Label, TextFile.Read(file), knownColumns, cancellation)
        : throw FormatFault.Invalid(
            file.Label, "It is neither text nor an .xlsx workbook.", "Save the table as CSV or .xlsx.");

    /// <summary>The column with the first of these names that is there, whatever its case, spacing and unit.</summary>
    public int? FindColumn(params string[] names)
    {
        foreach (var name in names)
        {
            var matches = Enumerable.Range(0, Headers.Count).Where(column => IsNamed(Headers[column], name)).ToList();
            if (matches.Count > 0)
            {
                return matches.Count == 1 ? matches[0] : throw FormatFault.Invalid(
                    Label,
                    $"It has {matches.Count} columns named {name}.",
                    "Remove or rename all but one.");
            }
        }

        return null;
    }

    /// <summary>As <see cref="FindColumn"/>, but a missing column is an error.</summary>
    public int RequireColumn(params string[] names) =>
        FindColumn(names) ?? throw FormatFault.Invalid(
            Label,
            $"It has no column named "
            + $"{names[0]}{(Headers.Count == 0 ? "" : ", only " + string.Join(", ", Headers.Take(10)))}.",
            "Put that name above the column.");

    /// <summary>
    /// The unit in a header such as <c>Time (ns)</c> or <c>Time_ns</c>, in a row below it, or in the cells' format.
    /// </summary>
    public string? Unit(int column) =>
        (column < Headers.Count ? SplitUnit(Headers[column]).Unit : null)
        ?? (units?.Cell(column).Trim('(', ')', '[', ']') is { Length: > 0 } unit ? unit : null)
        ?? (Rows.Select(row => row.StoredAt(column)?.Unit).OfType<string>().Distinct().ToArray() is [_, ..] shown
            ? string.Join("/", shown)
            : null);

    /// <summary>The text of a cell, as it was before <see cref="CsvTableWriter"/> guarded it.</summary>
    public string Text(TableRow row, int column) =>
        column < CellsOf(row).Count ? CsvTableWriter.Restore(row.Cells[column]) : "";

    /// <summary>The number in a cell. An empty cell is an error.</summary>
    public double Number(TableRow row, int column) => OptionalNumber(row, column) ?? throw Missing(row, column);

    /// <summary>The number in a cell, or null when the cell is empty.</summary>
    public double? OptionalNumber(TableRow row, int column) => Text(row, column) switch
    {
        "" => null,
        Workbook.Uncalculated => throw FormatFault.Invalid(
            Label,
            $"Line {row.LineNumber} has a formula for {Describe(column)} that was never calculated.",
            "Open the workbook in a spreadsheet and save it."),
        var cell => row.StoredAt(column)?.Value ?? numbers.Parse(cell) ?? throw (
            numbers.IsUndecided(cell)
                ? Fault(row, column, "which could be a decimal or thousands",
                    "Save the table with decimal points and no thousands separators.")
            : TextHeader.ParseDate(cell) is not null
                ? Fault(row, column, "which is a date and not a number",
                    "A spreadsheet may have turned the number into one: type it again.")
            : Fault(row, column, "which is not a number")),
    };

    /// <summary>The error for a cell that cannot be used.</summary>
    public GprException Fault(TableRow row, int column, string which, string cure = "Correct it or remove the row.") =>
        FormatFault.Invalid(Label, $"Line {row.LineNumber} has '{Text(row, column)}' for {Describe(column)}, {which}.", cure);

    /// <summary>The error for a cell that must not be empty.</summary>
    public GprException Missing(TableRow row, int column) =>
        FormatFault.Invalid(
            Label, $"Line {row.LineNumber} has no value for {Describe(column)}.", "Fill it in or remove the row.");

    /// <summary>How messages name a column.</summary>
    public string Describe(int column) =>
        Headers.ElementAtOrDefault(column) is { Length: > 0 } name
            ? name
            : FormattableString.Invariant($"column {column + 1}");

    // Notes and other tables may share the workbook. One known name can be chance, so two count for more.
    private static TextTable OfWorkbook(InputFile file, IReadOnlyCollection<string> known, CancellationToken cancellation)
    {
        int Rank(TextTable table) => !table.Rows.Any(HasNumber) ? -1 : Math.Min(2, KnownNames(table.Headers, known));
        var sheets = Workbook.Split(file, cancellation);
        var best = sheets
            .Select(sheet => (sheet.Name, Table: new TextTable(
                sheets.Count > 1 ? $"{file.Label}, sheet {sheet.Name}" : file.Label,
                (sheet.Rows, '\t'),
                known,
                cancellation)))
            .GroupBy(sheet => Rank(sheet.Table)).OrderByDescending(group => group.Key).First();
        return best.Count() == 1 || best.Key < 0 ? best.First().Table : throw FormatFault.Invalid(
            file.Label,
            $"Each of its sheets {string.Join(", ", best.Take(10).Select(sheet => sheet.Name))} could be the table.",
            "Hide or delete all but one, or save that one as CSV.");
    }

    private static int KnownNames(IEnumerable<string> cells, IReadOnlyCollection<string> known) =>
        cells.Take(LongestPreamble).Count(cell => !TableNumbers.LooksNumeric(cell) && known.Any(name => IsNamed(cell, name)));

    // The header is the row with the most known names above the numbers. Failing that, it is the row just above them.
    private static (int Header, int FirstRow) FindHeader(List<TableRow> rows, IReadOnlyCollection<string> known)
    {
        var top = rows.Take(LongestPreamble).ToList();
        var scores = top.ConvertAll(row => KnownNames(row.Cells, known));
        var width = top.Where(HasNumber).GroupBy(row => row.Cells.Count).OrderByDescending(group => group.Count())
            .ThenByDescending(group => group.Key).FirstOrDefault()?.Key;
        var data = top.FindIndex(
            row => HasNumber(row) && (row.Cells.Count == width || row.Cells.All(TableNumbers.LooksNumeric)));
        if (scores.Count > 0 && scores.Max() is > 0 and var best)
        {
            var last = scores.FindLastIndex(data < 0 ? scores.Count - 1 : data, score => score == best);
            var header = last >= 0 ? last : scores.IndexOf(best);
            return (header, header + 1);
        }

        if (data < 0)
        {
            return rows.Count == 0 ? (-1, 0) : (0, 1);
        }

        var above = data - (data > 1 && rows[data - 1].Cells.All(IsUnit) ? 2 : 1);
        return above >= 0 && rows[above].Cells.Count >= width && !HasNumber(rows[above]) ? (above, above + 1) : (-1, data);
    }

    private static bool HasNumber(TableRow row) => row.Cells.Any(TableNumbers.LooksNumeric);

    private static bool IsNamed(string header, string name) =>
        Letters(header).Equals(Letters(name), StringComparison.OrdinalIgnoreCase)
            || Letters(SplitUnit(header).Name).Equals(Letters(name), StringComparison.OrdinalIgnoreCase);

    // A Turkish spreadsheet changes the case of i to dotted İ, and of I to dotless ı.
    private static string Letters(string text) =>
        new([.. text.Where(char.IsLetterOrDigit).Select(c => c is '\u0130' or '\u0131' ? 'i' : c)]);

    private static (string Name, string? Unit) SplitUnit(string header)
    {
        if (header.IndexOfAny(['(', '[']) is > 0 and var bracket)
        {
            return (header.Remove(bracket), header.Substring(bracket + 1).TrimEnd(')', ']').Trim());
        }

        return header.LastIndexOfAny(['_', ' ']) is > 0 and var gap && header.Substring(gap + 1) is { Length: > 0 } tail
            && IsUnit(tail)
            ? (header.Remove(gap), tail)
            : (header, null);
    }

    private static bool IsUnit(string cell) =>
        cell.Trim('(', ')', '[', ']').Split('/').All(part => LengthUnits.Metres(part) is not null
            || TableValues.Nanoseconds(part) is not null
            || part.ToUpperInvariant() is "" or "-" or "MS" or "DEG" or "\u00B0" or "%");

    private IReadOnlyList<string> CellsOf(TableRow row)
    {
        cancellation.ThrowIfCancellationRequested();
        return row.Cells;
    }

    // The point in a workbook's own numbers says nothing of how its text was typed.
    private IReadOnlyList<string> TypedCells(TableRow row) =>
        row.Stored is null
            ? CellsOf(row)
            : [.. CellsOf(row).Select((cell, column) => row.StoredAt(column) is null || !cell.Contains('.') ? cell : "")];
}
