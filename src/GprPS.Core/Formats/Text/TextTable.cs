namespace GprPS.Core.Formats;

/// <summary>A table as a spreadsheet or a person saved it: any encoding, delimiter and decimal mark, with or without title rows.</summary>
internal sealed class TextTable
{
    private const int LongestPreamble = 100;

    private readonly string label;
    private readonly CancellationToken cancellation;
    private readonly TableNumbers numbers;
    private readonly TableRow? units;

    public TextTable(string label, string text, IReadOnlyCollection<string> knownColumns, CancellationToken cancellation)
    {
        (this.label, this.cancellation) = (label, cancellation);
        var (rows, delimiter) = TableSplitter.Split(text, cancellation);
        if (rows.Find(row => row.Cells.Any(cell => HidesRows(cell, delimiter))) is { } open)
        {
            throw FormatFault.Invalid(label, $"A quotation mark is left open, so the rows up to line {open.LineNumber} run together.", "Close or remove it.");
        }

        var (header, firstRow) = FindHeader(rows, knownColumns);
        Headers = header < 0 ? [] : rows[header].Cells;
        if (header >= 0 && firstRow < rows.Count && rows[firstRow].Cells.All(IsUnit))
        {
            units = rows[firstRow++];
        }

        Rows = rows.GetRange(firstRow, rows.Count - firstRow);
        ColumnCount = header >= 0 ? Headers.Count : Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Count);
        numbers = new TableNumbers(Rows.Select(CellsOf).Append(Headers), delimiter);

        // Unquoted decimal commas in a table of commas shift every cell after them.
        if (Rows.FirstOrDefault(row => row.Cells.Count > ColumnCount && TableNumbers.LooksNumeric(row.Cells[ColumnCount])) is { } wide)
        {
            throw FormatFault.Invalid(
                label,
                $"Line {wide.LineNumber} has {wide.Cells.Count} values, but the header names {ColumnCount} columns.",
                "If the numbers have decimal commas, separate the columns with semicolons.");
        }
    }

    /// <summary>The names of the columns as written; empty when the table has no header.</summary>
    public IReadOnlyList<string> Headers { get; }

    /// <summary>The rows below the header, without empty ones and comments.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>Reads a table, even while a spreadsheet has it open.</summary>
    /// <param name="path">The file.</param>
    /// <param name="knownColumns">Names that the header may hold, which tell it from a title.</param>
    public static TextTable Read(string path, params string[] knownColumns) => FormatFault.Guard(path, () =>
    {
        var file = new DiskFile(path, new FolderListings(), FileShare.ReadWrite);
        return file.Length == 0 || TextFile.IsText(file.ReadStart(512))
            ? new TextTable(path, TextFile.Read(file), knownColumns, default)
            : throw FormatFault.Invalid(path, "It is not a text file.", "If it is a workbook, save the sheet as CSV.");
    });

    /// <summary>The column with the first of these names that is there, whatever its case, spacing and unit.</summary>
    public int? FindColumn(params string[] names)
    {
        foreach (var name in names)
        {
            var matches = Enumerable.Range(0, Headers.Count).Where(column => IsNamed(Headers[column], name)).ToList();
            if (matches.Count > 0)
            {
                return matches.Count == 1 ? matches[0] : throw FormatFault.Invalid(
                    label,
                    $"It has {matches.Count} columns named {name}.",
                    "Remove or rename all but one.");
            }
        }

        return null;
    }

    /// <summary>As <see cref="FindColumn"/>, but a missing column is an error.</summary>
    public int RequireColumn(params string[] names) =>
        FindColumn(names) ?? throw FormatFault.Invalid(
            label,
            $"It has no column named {names[0]}{(Headers.Count == 0 ? "" : ", only " + string.Join(", ", Headers.Take(10)))}.",
            "Put that name above the column.");

    /// <summary>The unit in a header such as <c>Time (ns)</c> or <c>Time_ns</c>, or in a row of units below it.</summary>
    public string? Unit(int column) =>
        (column < Headers.Count ? SplitUnit(Headers[column]).Unit : null) ?? (units?.Cell(column).Trim('(', ')', '[', ']') is { Length: > 0 } unit ? unit : null);

    /// <summary>The text of a cell, as it was before <see cref="CsvTableWriter"/> guarded it.</summary>
    public string Text(TableRow row, int column) => column < CellsOf(row).Count ? CsvTableWriter.Restore(row.Cells[column]) : "";

    /// <summary>The number in a cell. An empty cell is an error.</summary>
    public double Number(TableRow row, int column) =>
        OptionalNumber(row, column) ?? throw FormatFault.Invalid(label, $"Line {row.LineNumber} has no value for {Describe(column)}.", "Fill it in or remove the row.");

    /// <summary>The number in a cell, or null when the cell is empty.</summary>
    public double? OptionalNumber(TableRow row, int column) => Text(row, column) switch
    {
        "" => null,
        var cell => numbers.Parse(cell) ?? throw (numbers.IsUndecided(cell)
            ? FormatFault.Invalid(
                label,
                $"Line {row.LineNumber} has '{cell}' for {Describe(column)}, which could be a decimal or thousands.",
                "Save the table with decimal points and no thousands separators.")
            : FormatFault.Invalid(label, $"Line {row.LineNumber} has '{cell}' for {Describe(column)}, which is not a number.", "Correct it or remove the row.")),
    };

    // The header is the row with the most known names above the numbers. Failing that, it is the row just above them.
    private static (int Header, int FirstRow) FindHeader(List<TableRow> rows, IReadOnlyCollection<string> known)
    {
        var top = rows.Take(LongestPreamble).ToList();
        var scores = top.Select(row => row.Cells.Take(LongestPreamble).Count(cell => !TableNumbers.LooksNumeric(cell) && known.Any(name => IsNamed(cell, name)))).ToList();
        var width = top.Where(HasNumber).GroupBy(row => row.Cells.Count).OrderByDescending(group => group.Count()).ThenByDescending(group => group.Key).FirstOrDefault()?.Key;
        var data = top.FindIndex(row => HasNumber(row) && (row.Cells.Count == width || row.Cells.All(TableNumbers.LooksNumeric)));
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

    // A quoted note may have several lines, but those are not rows of numbers.
    private static bool HidesRows(string cell, char delimiter) =>
        cell.Contains('\n') && cell.Split('\n').Skip(1).Any(line => line.Split(delimiter).Count(part => TableNumbers.LooksNumeric(part.Trim())) > 1);

    private static bool HasNumber(TableRow row) => row.Cells.Any(TableNumbers.LooksNumeric);

    private static bool IsNamed(string header, string name) =>
        Letters(header).Equals(Letters(name), StringComparison.OrdinalIgnoreCase) || Letters(SplitUnit(header).Name).Equals(Letters(name), StringComparison.OrdinalIgnoreCase);

    // A Turkish spreadsheet changes the case of i to dotted İ, and of I to dotless ı.
    private static string Letters(string text) => new([.. text.Where(char.IsLetterOrDigit).Select(c => c is '\u0130' or '\u0131' ? 'i' : c)]);

    private static (string Name, string? Unit) SplitUnit(string header)
    {
        if (header.IndexOfAny(['(', '[']) is > 0 and var bracket)
        {
            return (header.Remove(bracket), header.Substring(bracket + 1).TrimEnd(')', ']').Trim());
        }

        return header.LastIndexOfAny(['_', ' ']) is > 0 and var gap && header.Substring(gap + 1) is { Length: > 0 } tail && IsUnit(tail) ? (header.Remove(gap), tail) : (header, null);
    }

    private static bool IsUnit(string cell) =>
        cell.Trim('(', ')', '[', ']').Split('/').All(part => LengthUnits.Metres(part) is not null || part.ToUpperInvariant() is "" or "-" or "NS" or "US" or "\u039CS" or "MS" or "S" or "DEG" or "\u00B0" or "%");

    private IReadOnlyList<string> CellsOf(TableRow row)
    {
        cancellation.ThrowIfCancellationRequested();
        return row.Cells;
    }

    private string Describe(int column) => column < Headers.Count ? Headers[column] : FormattableString.Invariant($"column {column + 1}");
}
