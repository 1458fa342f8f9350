namespace GprPS.Core.Formats;

/// <summary>
/// A table as a spreadsheet or a person saved it: a sheet of an .xlsx workbook, or text in any encoding, with any
/// delimiter and decimal mark; with or without title rows. <see cref="TableValues"/> converts its units.
/// </summary>
internal sealed class TextTable
{
    // A label such as 1,5 says nothing of how the table's numbers are written.
    private static readonly string[] WordColumns = ["Line", "Label"];

    private readonly CancellationToken cancellation;
    private readonly TableNumbers numbers;
    private readonly TableRow? units;
    private readonly ColumnHeading[] headings;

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
        (Title, var rows, var hasHeader) = HeaderRow.Find(split.Rows, split.Delimiter, knownColumns);

        // A table need not start in the first column.
        if (rows.Count > 0 && rows.Min(row => row.Cells.TakeWhile(cell => cell.Length == 0).Count()) is > 0 and var margin)
        {
            rows = rows.ConvertAll(row => row.From(margin));
        }

        Headers = hasHeader ? rows[0].Cells : [];
        headings = [.. Headers.Select(text => new ColumnHeading(text))];
        units = hasHeader && rows.Count > 1 && HeaderRow.IsUnits(rows[1]) ? rows[1] : null;
        rows.RemoveRange(0, !hasHeader ? 0 : units is null ? 1 : 2);
        Rows = rows;
        ColumnCount = hasHeader ? Headers.Count : Rows.Count == 0 ? 0 : Rows.Max(row => row.Cells.Count);
        int[] words =
            [.. Enumerable.Range(0, headings.Length).Where(column => WordColumns.Any(headings[column].IsNamed))];
        numbers = new TableNumbers(Rows.Select(row => TypedCells(row, words)).Append(Headers), split.Delimiter);
    }

    /// <summary>How messages name the table: its file, and its sheet if there are several.</summary>
    public string Label { get; }

    /// <summary>The text above the header, with that of comments.</summary>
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
            // Height wins over HeightFt, and Lat over LatNS.
            var wanted = ColumnHeading.Letters(name);
            var matches = Enumerable.Range(0, headings.Length).Where(column => headings[column].IsNamed(wanted)).ToList();
            matches = matches.FindAll(column => !headings[column].IsRunOn) is [_, ..] plain ? plain : matches;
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
    public string? Unit(int column)
    {
        static double? Size(string? unit) => LengthUnits.Metres(unit ?? "") ?? TableValues.Nanoseconds(unit ?? "");
        var named = headings.ElementAtOrDefault(column)?.Unit
            ?? (units?.Cell(column).Trim('(', ')', '[', ']') is { Length: > 0 } below ? below : null);
        var shown = ShownUnits(column);
        var first = named ?? shown.FirstOrDefault();

        // The foot and the survey foot differ by 2 in a million. Beside a named unit, unknown text is a remark.
        bool Differs(string unit) =>
            Size(unit) / Size(first) is { } ratio ? Math.Abs(ratio - 1) > 1e-5 : named is null && unit != first;
        return shown.FirstOrDefault(Differs) is { } other
            ? throw FormatFault.Invalid(
                Label,
                $"{Describe(column)} is in both '{first}' and '{other}', by its header or the format of its cells.",
                "Give the column one unit.")
            : first;
    }

    /// <summary>What the formats of a workbook's cells show beside their numbers.</summary>
    public string[] ShownUnits(int column) => [.. Rows.Select(row => row.StoredAt(column)?.Unit).OfType<string>().Distinct()];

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
    // A table of words alone, as of lines to skip, needs two to count at all.
    private static TextTable OfWorkbook(InputFile file, IReadOnlyCollection<string> known, CancellationToken cancellation)
    {
        int Rank(TextTable table) => Math.Min(2, HeaderRow.KnownNames(table.Headers, known)) switch
        {
            var names when table.Rows.Any(HeaderRow.HasNumber) => 2 * names,
            2 when table.Rows.Count > 0 => 3,
            _ => -1,
        };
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

    private IReadOnlyList<string> CellsOf(TableRow row)
    {
        cancellation.ThrowIfCancellationRequested();
        return row.Cells;
    }

    // The point in a workbook's own numbers says nothing of how its text was typed.
    private IReadOnlyList<string> TypedCells(TableRow row, int[] words) =>
        row.Stored is null && words.Length == 0
            ? CellsOf(row)
            : [.. CellsOf(row).Select((cell, column) =>
                words.Contains(column) || (row.StoredAt(column) is not null && cell.Contains('.')) ? "" : cell)];
}
