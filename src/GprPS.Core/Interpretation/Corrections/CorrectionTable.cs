using GprPS.Core.Formats;

namespace GprPS.Core.Interpretation;

/// <summary>Reads a table of corrections: Line, Action, Position, and any of Depth, Time, Label and Channel.</summary>
internal static class CorrectionTable
{
    private static readonly string[] Columns =
        ["Line", "Action", "Depth", "Label", "Channel", .. ColumnNames.Distance, .. ColumnNames.Time];

    /// <summary>In the order of the rows. A table may have none.</summary>
    public static Correction[] Read(string path)
    {
        var table = TextTable.Read(path, Columns);
        table.RefuseMisspelt(Columns, "Depth", "Time", "Label", "Channel");
        var (line, action) = (table.RequireColumn("Line"), table.RequireColumn("Action"));
        int along = table.RequireColumn(ColumnNames.Distance);
        var (down, time) = (table.FindColumn("Depth"), table.FindColumn(ColumnNames.Time));
        var (label, channel) = (table.FindColumn("Label"), table.FindColumn("Channel"));
        double[] positions = table.Filled(along, table.Lengths(along));
        var depths = down is null ? null : table.Lengths(down.Value);
        var times = time is null ? null : table.Times(time.Value);
        int[] others = [.. Enumerable.Range(0, table.Headers.Count).Where(column =>
            table.Headers[column].Length > 0 && HeaderRow.KnownNames([table.Headers[column]], Columns) == 0)];
        string? Text(TableRow row, int? column) =>
            column is { } index && table.Text(row, index) is { Length: > 0 } text ? text : null;
        return [.. table.Rows.Select((row, k) => Checked(row, new(
            row.LineNumber, Text(row, line) ?? throw table.Missing(row, line), ActionOf(table, row, action),
            positions[k])
        {
            Depth = depths?.Invoke(row),
            Time = times?.Invoke(row),
            Label = Text(row, label)?.Replace("\r\n", "\n").Replace('\r', '\n'),
            Channel = table.Counted(row, channel),
            Others = others.Length > 0 ? Array.ConvertAll(others, k => (table.Headers[k], table.Text(row, k))) : null,
        }))];

        Correction Checked(TableRow row, Correction correction) => correction switch
        {
            { Depth: < 0 } =>
                throw table.Fault(row, down!.Value, "which is above the surface", "Give depths as numbers from 0."),
            { Action: CorrectionAction.Add, Depth: null, Time: null } => throw FormatFault.Invalid(
                table.Label,
                $"Line {row.LineNumber} adds a target with neither a Depth nor a Time.",
                "Give one of them."),
            { Action: CorrectionAction.Label } when label is null => throw FormatFault.Invalid(
                table.Label,
                $"Line {row.LineNumber} labels a target, but no column is named Label.",
                "Put that name above the labels."),
            _ => correction,
        };
    }

    private static CorrectionAction ActionOf(TextTable table, TableRow row, int column) =>
        TypedNames.Key(ColumnHeading.Letters(table.Text(row, column))) switch
        {
            "ADD" => CorrectionAction.Add,
            "REMOVE" => CorrectionAction.Remove,
            "LABEL" => CorrectionAction.Label,
            "" => throw table.Missing(row, column),
            _ => throw table.Fault(row, column, "which is no action", "Write Add, Remove or Label."),
        };
}
