namespace GprPS.Core.Formats;

/// <summary>
/// Reads a profile from a CSV file or a workbook: with a row for each trace, as <see cref="CsvProfileWriter"/> writes
/// it, or, as other programs do, with a column for each trace or a row for each sample.
/// </summary>
internal static class CsvProfileReader
{
    public static readonly string[] TraceColumns =
        ["Position", "Latitude", "Longitude", "Elevation", "IsMarked", "AntennaMHz", "AntennaSeparation"];

    private const int SampledBytes = 256 << 10, FewestColumns = 8;

    private static readonly string[] KnownColumns = [.. TraceColumns.Union(SampleColumns.Names), "Depth"];

    /// <summary>Tells radar data from the other tables of a survey folder.</summary>
    public static bool Recognise(InputFile file)
    {
        var (table, isWhole) = ReadStart(file);
        if (IsMatrix(table))
        {
            return table.ColumnCount >= FewestColumns;
        }

        if (SampleColumns.Of(table) is not { } columns || !columns.RepeatIn(table))
        {
            return false;
        }

        try
        {
            // Rows in any order show their grid only as a whole.
            return new SampleRows(isWhole ? table : TextTable.Read(file, KnownColumns, default), columns).IsRadar();
        }
        catch (GprException) when (!columns.IsByOrder && table.FindColumn("Velocity") is null)
        {
            // A profile with a bad row must be reported, and reading it does that.
            return true;
        }
    }

    /// <summary>
    /// A table has no header that counts its rows, so that count is 0 for a large one with a row or column for each trace.
    /// </summary>
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log)
    {
        var (table, isWhole) = ReadStart(file);
        (var recording, isWhole) = isWhole || IsMatrix(table)
            ? (ToRecording(table, log), isWhole)
            : (Read(file, log)[0], true);
        var header = recording.Header with
        {
            TraceSpacing = recording.ToProfile(ChannelName.Of(file.Name, 0, 1), null).EvenSpacing(),
        };
        return [isWhole ? header : HasAxisColumn(table) ? header with { SampleCount = 0 } : header with { TraceCount = 0 }];
    }

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log) =>
        [ToRecording(TextTable.Read(file, KnownColumns, log.Context.Cancellation), log)];

    private static (TextTable Table, bool IsWhole) ReadStart(InputFile file)
    {
        if (file.Length <= SampledBytes || Workbook.IsWorkbook(file))
        {
            return (TextTable.Read(file, KnownColumns, default), true);
        }

        var text = TextFile.Decode(file.ReadStart(SampledBytes));
        return (new TextTable(file.Label, text.Substring(0, text.LastIndexOf('\n') + 1), KnownColumns, default), false);
    }

    private static Recording ToRecording(TextTable table, ReadLog log)
    {
        if (table.Rows.Count == 0 && (table.ColumnCount == 0 || IsMatrix(table) || SampleColumns.Of(table) is not null))
        {
            throw FormatFault.NoTraces(table.Label, "It has no traces.", "Export it again.");
        }

        if (!IsMatrix(table))
        {
            if (SampleColumns.Of(table) is { } named && (!named.IsByOrder || named.RepeatIn(table)))
            {
                return new SampleRows(table, named).Read(log);
            }

            throw FormatFault.Invalid(
                table.Label,
                "This table has no time axis, so it is not a radar profile that GprPS can read.",
                "Put the times in ns in a first column named Time, with a column for each trace under its position; "
                + "or give rows of Position, Time and Amplitude; "
                + "or load the numbers with ConvertTo-GprProfile -SampleInterval.");
        }

        // Short rows must not win memory that the text does not pay for.
        var columns = LevelColumns(table);
        var last = columns.Count > 1 ? columns.Max(column => column.Column) : table.ColumnCount - 1;
        if (table.Rows.FirstOrDefault(row => row.Cells.Count <= last) is { } cut)
        {
            throw FormatFault.Invalid(
                table.Label,
                $"Line {cut.LineNumber} has only {cut.Cells.Count} of {table.ColumnCount} values.",
                "Complete or remove that row.");
        }

        return columns.Count > 1 ? FromRows(table, columns, log) : FromColumns(table, log);
    }

    private static Recording FromRows(
        TextTable table, List<(int Column, GprDomain Domain, double Value)> columns, ReadLog log)
    {
        // Our own export may be a crop from before time zero.
        var domain = columns[0].Domain;
        if (!table.Headers.Take(TraceColumns.Length).SequenceEqual(TraceColumns)
            && NegativeLevels.AreIn([.. columns.Select(column => column.Value)], domain))
        {
            NegativeLevels.Warn(log, domain);
            columns = columns.ConvertAll(column => column with { Value = 0 - column.Value });
        }

        // The name of each gives its place, so the columns may stand in any order. Heights run downward.
        columns = [.. columns.OrderBy(column => domain == GprDomain.Elevation ? -column.Value : column.Value)];
        return ProfileColumns.ToRecording(
            table,
            table.Rows,
            ProfileColumns.Axis(table, domain, [.. columns.Select(column => column.Value)], table.Rows.Count),
            [.. table.Rows.SelectMany(row => columns.Select(column => ProfileColumns.Sample(table, row, column.Column)))]);
    }

    private static Recording FromColumns(TextTable table, ReadLog log)
    {
        if (table.Headers.Skip(1).FirstOrDefault(name => !NamesTrace(name)) is { } odd)
        {
            throw FormatFault.Invalid(
                table.Label,
                $"Its header has '{odd}' among the positions of the traces.",
                "Correct it or remove that column.");
        }

        var domain = table.FindColumn("Time") == 0 ? GprDomain.Time : GprDomain.Depth;
        var (rows, levels) = (table.Rows, ProfileColumns.Levels(table, 0, domain));
        if (NegativeLevels.AreIn(levels, domain))
        {
            NegativeLevels.Warn(log, domain);
            levels = NegativeLevels.Flip(levels);
            if (levels[0] > levels[^1])
            {
                (rows, levels) = ([.. rows.Reverse()], [.. Enumerable.Reverse(levels)]);
            }
        }

        var header = ProfileColumns.Axis(table, 0, domain, levels, table.ColumnCount - 1);
        var traces = Enumerable.Range(1, header.TraceCount);
        double[] labels = [.. table.Headers.Skip(1).Select(name => NumberText.Parse(name) ?? double.NaN)];
        float[] samples = [.. traces.SelectMany(column => rows.Select(row => ProfileColumns.Sample(table, row, column)))];
        return new Recording(header, samples)
        {
            Positions = labels.All(double.IsFinite) && !ProfileColumns.AreTraceNumbers(labels) ? labels : null,
        };
    }

    private static bool IsMatrix(TextTable table) => LevelColumns(table).Count > 1 || HasAxisColumn(table);

    // One mistyped position must give an error, and not hide the profile.
    private static bool HasAxisColumn(TextTable table) =>
        table.ColumnCount > 1 && table.FindColumn("Time", "Depth") == 0
        && (table.Headers.Skip(1).All(NamesTrace)
            || 2 * table.Headers.Count(name => NumberText.Parse(name) is not null) > table.ColumnCount);

    private static bool NamesTrace(string header) =>
        NumberText.Parse(header) is not null || header.StartsWith("Trace", StringComparison.OrdinalIgnoreCase);

    // Columns named as in "Time 0.25 ns" and "Depth 1.5 m".
    private static List<(int Column, GprDomain Domain, double Value)> LevelColumns(TextTable table)
    {
        var columns = new List<(int Column, GprDomain Domain, double Value)>();
        for (var column = 0; column < table.Headers.Count; column++)
        {
            if (table.Headers[column].ToUpperInvariant().Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries) is [var kind, var number, var unit]
                && (kind, unit) is ("TIME", "NS") or ("DEPTH" or "ELEVATION", "M") && NumberText.Parse(number) is { } value)
            {
                columns.Add(
                    (column, kind == "TIME" ? GprDomain.Time : kind == "DEPTH" ? GprDomain.Depth : GprDomain.Elevation,
                        value));
            }
        }

        return columns;
    }
}
