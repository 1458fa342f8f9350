namespace GprPS.Core.Formats;

/// <summary>
/// Reads a table with a row for each trace, as <see cref="CsvProfileWriter"/> writes it, or with a column of times followed by
/// a column for each trace, as other programs do.
/// </summary>
internal static class CsvProfileReader
{
    public static readonly string[] TraceColumns = ["Position", "Latitude", "Longitude", "Elevation", "IsMarked", "AntennaMHz", "AntennaSeparation"];

    private const int SampledBytes = 256 << 10, FewestColumns = 8;

    // In ns. No instrument samples this finely, so such times are in µs or ms.
    private const double FinestInterval = 0.002;
    private static readonly string[] KnownColumns = [.. TraceColumns, "Time", "Depth"];

    /// <summary>Tells radar data from the other tables of a survey folder.</summary>
    public static bool Recognise(InputFile file) => ReadStart(file) is { ColumnCount: >= FewestColumns } table && (SampleColumns(table).Count > 1 || HasAxisColumn(table));

    /// <summary>A table has no header that counts its rows, so that count is 0 for all but a small one.</summary>
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file)
    {
        var table = ReadStart(file);
        var recording = ToRecording(file, table);
        var header = recording.Header with { TraceSpacing = recording.ToProfile(ChannelName.Of(file.Name, 0, 1), null).EvenSpacing() };
        return [file.Length <= SampledBytes ? header : HasAxisColumn(table) ? header with { SampleCount = 0 } : header with { TraceCount = 0 }];
    }

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log) =>
        [ToRecording(file, new TextTable(file.Label, TextFile.Read(file), KnownColumns, log.Context.Cancellation))];

    private static TextTable ReadStart(InputFile file)
    {
        var text = TextFile.Decode(file.ReadStart(SampledBytes));
        return new TextTable(file.Label, file.Length <= SampledBytes ? text : text.Substring(0, text.LastIndexOf('\n') + 1), KnownColumns, default);
    }

    private static Recording ToRecording(InputFile file, TextTable table)
    {
        var columns = SampleColumns(table);
        if (table.ColumnCount > 0 && columns.Count < 2 && !HasAxisColumn(table))
        {
            throw FormatFault.Invalid(
                file.Label,
                "This table has no time axis, so it is not a radar profile that GprPS can read.",
                "Put the times in ns in a first column named Time, with a column for each trace under its position; or load the numbers with ConvertTo-GprProfile -SampleInterval.");
        }

        if (table.Rows.Count == 0)
        {
            throw FormatFault.NoTraces(file.Label, "It has no traces.", "Export it again.");
        }

        // Short rows must not win memory that the text does not pay for.
        if (table.Rows.FirstOrDefault(row => row.Cells.Count <= (columns.Count > 1 ? columns[^1].Column : table.ColumnCount - 1)) is { } cut)
        {
            throw FormatFault.Invalid(file.Label, $"Line {cut.LineNumber} has only {cut.Cells.Count} of {table.ColumnCount} values.", "Complete or remove that row.");
        }

        return columns.Count > 1 ? FromRows(file, table, columns) : FromColumns(file, table);
    }

    private static Recording FromRows(InputFile file, TextTable table, List<(int Column, GprDomain Domain, double Value)> columns)
    {
        double[]? Column(string name, bool isLength = false) =>
            table.FindColumn(name) is { } column && (isLength ? Metres(file, table, column) : 1) is var factor
            && table.Rows.Select(row => (factor * table.OptionalNumber(row, column)) ?? double.NaN).ToArray() is var values && values.Any(double.IsFinite) ? values : null;

        var header = Axis(file, columns[0].Domain, [.. columns.Select(column => column.Value)], table.Rows.Count) with
        {
            AntennaMHz = NumberText.Positive(Column("AntennaMHz")?[0]),
            AntennaSeparation = Column("AntennaSeparation", isLength: true)?[0] is >= 0 and var separation ? separation : null,
        };
        var (positions, latitudes, longitudes) = (Column("Position", isLength: true), Column("Latitude"), Column("Longitude"));
        if (positions is not null && Array.FindIndex(positions, double.IsNaN) is >= 0 and var gap)
        {
            throw FormatFault.Invalid(file.Label, $"Line {table.Rows[gap].LineNumber} has no position, but other rows do.", "Fill it in or remove the row.");
        }

        if ((latitudes is null) != (longitudes is null) || latitudes?.Zip(longitudes!, (a, b) => Math.Abs(a) > 90 || Math.Abs(b) > 180 || double.IsNaN(a) != double.IsNaN(b)).Contains(true) == true)
        {
            throw FormatFault.Invalid(file.Label, "Its Latitude and Longitude are not pairs of degrees.", "Correct or remove those columns.");
        }

        return new Recording(header, [.. table.Rows.SelectMany(row => columns.Select(column => Sample(file, table, row, column.Column)))])
        {
            Positions = positions,
            Latitudes = latitudes,
            Longitudes = longitudes,
            Elevations = Column("Elevation", isLength: true),
            Marks = Column("IsMarked")?.Select(mark => mark > 0).ToArray(),
        };
    }

    private static Recording FromColumns(InputFile file, TextTable table)
    {
        var isTime = table.FindColumn("Time") == 0;
        if (isTime && table.Unit(0) is { } unit && !unit.Equals("ns", StringComparison.OrdinalIgnoreCase))
        {
            throw FormatFault.Invalid(file.Label, $"Its times are in '{unit}'.", "Convert them to ns.");
        }

        var factor = isTime ? 1 : Metres(file, table, 0);
        var header = Axis(file, isTime ? GprDomain.Time : GprDomain.Depth, [.. table.Rows.Select(row => factor * table.Number(row, 0))], table.ColumnCount - 1);
        if (isTime && table.Unit(0) is null && header.SampleInterval < FinestInterval)
        {
            throw FormatFault.Invalid(file.Label, $"Its times have no unit, and a step of {header.SampleInterval} is too small to be ns.", "Convert them to ns, and name the column Time (ns).");
        }

        var traces = Enumerable.Range(1, header.TraceCount);
        double[] labels = [.. table.Headers.Skip(1).Select(name => NumberText.Parse(name) ?? double.NaN)];

        // 0, 1, 2 or 1, 2, 3 number the traces, and are no distances.
        var arePositions = labels.All(double.IsFinite) && !(labels[0] is 0 or 1 && labels.Select((label, i) => label - i).All(start => start == labels[0]));
        return new Recording(header, [.. traces.SelectMany(column => table.Rows.Select(row => Sample(file, table, row, column)))]) { Positions = arePositions ? labels : null };
    }

    private static ChannelHeader Axis(InputFile file, GprDomain domain, double[] values, int traces)
    {
        // The tolerance lets through values that were rounded for display.
        var axis = new Sampling(values[0], (values[^1] - values[0]) / (values.Length - 1), values.Length);
        var isEven = values.Select((value, i) => Math.Abs(value - axis[i])).All(miss => miss <= 0.3 * Math.Abs(axis.Interval));
        return isEven && FormatLimits.IsSampleInterval(domain == GprDomain.Elevation ? -axis.Interval : axis.Interval)
            ? new ChannelHeader(traces, axis.Count, axis.Interval) { Domain = domain, SampleStart = axis.Start }
            : throw FormatFault.Invalid(file.Label, $"Its {domain} values do not run in even steps, in ns or m.", "Check for missing, repeated or sorted samples.");
    }

    private static float Sample(InputFile file, TextTable table, TableRow row, int column) =>
        (float)table.Number(row, column) is var sample && float.IsFinite(sample)
            ? sample
            : throw FormatFault.Invalid(file.Label, $"Line {row.LineNumber} has the sample {table.Text(row, column)}, which is too large.", "Correct it.");

    private static double Metres(InputFile file, TextTable table, int column) =>
        LengthUnits.Metres(table.Unit(column) ?? "m") ?? throw FormatFault.Invalid(file.Label, $"The unit of '{table.Headers[column]}' is not a length.", "Use m, cm, ft or in.");

    private static bool HasAxisColumn(TextTable table) =>
        table.ColumnCount > 1 && table.FindColumn("Time", "Depth") == 0
        && table.Headers.Skip(1).All(name => NumberText.Parse(name) is not null || name.StartsWith("Trace", StringComparison.OrdinalIgnoreCase));

    // Columns named as in "Time 0.25 ns" and "Depth 1.5 m".
    private static List<(int Column, GprDomain Domain, double Value)> SampleColumns(TextTable table)
    {
        var columns = new List<(int, GprDomain, double)>();
        for (var column = 0; column < table.Headers.Count; column++)
        {
            if (table.Headers[column].ToUpperInvariant().Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries) is [var kind, var number, var unit]
                && (kind, unit) is ("TIME", "NS") or ("DEPTH" or "ELEVATION", "M") && NumberText.Parse(number) is { } value)
            {
                columns.Add((column, kind == "TIME" ? GprDomain.Time : kind == "DEPTH" ? GprDomain.Depth : GprDomain.Elevation, value));
            }
        }

        return columns;
    }
}
