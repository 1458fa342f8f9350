using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>What a line table says of one line.</summary>
/// <param name="Skip">Whether it is left out.</param>
/// <param name="Ends">Where it lies in the site's plane, in m.</param>
/// <param name="Parameters">Its own values for the recipe, by their declared names.</param>
internal sealed record LineSettings(
    bool Skip,
    ((double X, double Y) Start, (double X, double Y) End)? Ends,
    IReadOnlyDictionary<string, object> Parameters);

/// <summary>
/// The table of -LineTable, which skips lines, places them and gives them recipe parameters. Cell by cell, a later row
/// wins over an earlier one; an empty cell says nothing.
/// </summary>
internal sealed class LineTable
{
    private const string Line = "Line", Skip = "Skip";

    private static readonly string[] Ends = ["StartX", "StartY", "EndX", "EndY"];
    private static readonly string[] Remarks =
        ["Note", "Notes", "Comment", "Comments", "Remark", "Remarks", "Description"];

    private readonly string path;
    private readonly List<Row> rows;

    /// <param name="path">The file.</param>
    /// <param name="parameters">The recipe's parameters, with their types.</param>
    public LineTable(string path, IReadOnlyDictionary<string, Type> parameters)
    {
        this.path = path;
        var table = TextTable.Read(path, [Line, Skip, .. Ends, .. parameters.Keys]);
        int line = table.RequireColumn(Line);
        double unit = Ends.Select(name => table.FindColumn(name) is { } column ? table.LengthUnit(column) : null)
            .FirstOrDefault(metres => metres is not null) ?? 1;
        var cells = new ParameterCells(table, Path.GetDirectoryName(path)!);
        Func<TableRow, object?> Reader(string name, int column) =>
            name == Skip ? cells.Reader(column, typeof(bool))
            : Ends.Contains(name) && table.Lengths(column, unit) is var length ? row => length(row)
            : cells.Reader(column, parameters[name]);

        // The table's own names come first, so a recipe's parameter of such a name cannot be set here.
        var columns = Ends.Prepend(Skip).Concat(parameters.Keys)
            .Select(name => (Name: name, Index: table.FindColumn(name)))
            .Where(column => column.Index is not null && column.Index != line).GroupBy(column => column.Index!.Value)
            .Select(same => (same.First().Name, Index: same.Key, Read: Reader(same.First().Name, same.Key))).ToList();
        RefuseOthers(table, [line, .. columns.Select(column => column.Index)], parameters.Keys);
        rows = [.. table.Rows.Select(row => new Row(
            row.LineNumber,
            table.Text(row, line) is [_, ..] name ? name : throw table.Missing(row, line),
            [.. from column in columns
                let value = column.Read(row)
                where value is not null
                select (column.Name, value)]))];
    }

    /// <summary>
    /// The settings of each line that a row names, by its key, and a warning for each row that names none.
    /// </summary>
    public (Dictionary<string, LineSettings> Settings, List<string> Warnings) Apply(SurveyCatalog catalog)
    {
        var settings = new Dictionary<string, LineSettings>();
        var used = new HashSet<int>();
        foreach (SurveyLine line in catalog.Lines)
        {
            string file = Path.GetFileName(line.SourcePath);
            string[] names = [.. new[] { line.Name, line.Source.Name, file }
                .SelectMany(name => new[] { name, line.Folder + name }).Select(TypedNames.Key).Distinct()];
            List<Row> own = rows.FindAll(row => names.Any(row.Pattern.Matches));
            used.UnionWith(own.Select(row => row.Number));
            if (own.Count > 0)
            {
                settings[line.Key] = Merge(line, own);
            }
        }

        string table = Path.GetFileName(path);
        return (settings, rows.Count == 0 ? [$"{table}: The line table has no rows."] :
        [
            .. rows.Where(row => !used.Contains(row.Number)).Select(row => InvariantText.Of(
                $"{table}: Row {row.Number} is for '{row.Line}', and the survey has no such line, so it has no effect. "
                + $"Give the name as summary.csv has it.")),
        ]);
    }

    // A mistyped Velocity would otherwise leave every depth to the default.
    private static void RefuseOthers(TextTable table, int[] known, IEnumerable<string> parameters)
    {
        int width = table.Rows.Select(row => row.Cells.Count).Append(table.ColumnCount).Max();
        foreach (int column in Enumerable.Range(0, width).Except(known))
        {
            string header = table.Headers.ElementAtOrDefault(column) ?? "";
            if (header.Length > 0
                ? !Remarks.Any(new ColumnHeading(header).IsNamed)
                : table.Rows.Any(row => row.Cell(column).Length > 0))
            {
                throw FormatFault.Invalid(
                    table.Label,
                    header.Length > 0
                        ? $"The column '{header}' is not known, and the recipe has no such parameter."
                        : InvariantText.Of($"Column {column + 1} has values, but no name."),
                    $"The columns are {string.Join(", ", [Line, Skip, .. Ends, .. parameters])}. "
                    + "For remarks of your own, name a column Note.");
            }
        }
    }

    private LineSettings Merge(SurveyLine line, List<Row> own)
    {
        var values = new Dictionary<string, object>();
        foreach (var (name, value) in own.SelectMany(row => row.Values))
        {
            values[name] = value;
        }

        bool isSkipped = values.TryGetValue(Skip, out object? skip) && skip is true;
        double[] ends = [.. Ends.Where(values.ContainsKey).Select(name => (double)values[name])];
        if (!isSkipped && ends.Length is > 0 and < 4)
        {
            throw FormatFault.Invalid(
                path,
                $"It places {line.Folder}{line.Name}, but gives it no {Ends.First(name => !values.ContainsKey(name))}.",
                "Give StartX, StartY, EndX and EndY, in one row or in several.");
        }

        return new(
            isSkipped,
            ends is [var startX, var startY, var endX, var endY] ? ((startX, startY), (endX, endY)) : null,
            values.Where(pair => pair.Key != Skip && !Ends.Contains(pair.Key))
                .ToDictionary(pair => pair.Key, pair => pair.Value));
    }

    private sealed record Row(int Number, string Line, (string Name, object Value)[] Values)
    {
        public LinePattern Pattern { get; } = new(Line);
    }
}
