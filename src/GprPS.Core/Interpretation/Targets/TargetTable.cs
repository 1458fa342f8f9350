using GprPS.Core.Formats;

namespace GprPS.Core.Interpretation;

/// <summary>Targets as a CSV file, with the columns that Export-Csv gives them.</summary>
internal static class TargetTable
{
    private static readonly string[] Columns =
    [
        "Line", "Channel", "Position", "Time", "Depth", "Velocity", "Amplitude", "Confidence", "Latitude", "Longitude",
    ];

    // The tables of release 1 lack these.
    private static readonly string[] LaterColumns = ["MinimumDepth", "MaximumDepth", "X", "Y", "Label", "Pipe"];

    public static void Write(Stream stream, IEnumerable<GprTarget> targets)
    {
        using var csv = new CsvTableWriter(stream);
        csv.WriteRow([.. Columns, .. LaterColumns]);
        foreach (GprTarget target in targets)
        {
            csv.WriteRow(
                target.Line,
                target.Channel,
                Round(target.Position, 4),
                Round(target.Time, 3),
                Round(target.Depth, 4),
                Round(target.Velocity, 5),
                (float)target.Amplitude,
                Round(target.Confidence, 2),
                Round(target.Latitude, 9),
                Round(target.Longitude, 9),
                Round(target.MinimumDepth, 4),
                Round(target.MaximumDepth, 4),
                Round(target.X, 4),
                Round(target.Y, 4),
                target.Label,
                target.Pipe);
        }
    }

    public static IReadOnlyList<GprTarget> Read(string path)
    {
        var table = TextTable.Read(path, Columns);
        var at = Columns.ToDictionary(name => name, name => table.RequireColumn(name));
        var later = LaterColumns.ToDictionary(name => name, name => table.FindColumn(name));
        double? Optional(TableRow row, string name) => later[name] is { } k ? table.OptionalNumber(row, k) : null;
        return [.. table.Rows.Select(row => new GprTarget(table.Text(row, at["Line"]))
        {
            Channel = (int)table.Number(row, at["Channel"]),
            Position = table.Number(row, at["Position"]),
            Time = table.Number(row, at["Time"]),
            Depth = table.Number(row, at["Depth"]),
            Velocity = table.Number(row, at["Velocity"]),
            Amplitude = table.Number(row, at["Amplitude"]),
            Confidence = table.Number(row, at["Confidence"]),
            Latitude = table.OptionalNumber(row, at["Latitude"]),
            Longitude = table.OptionalNumber(row, at["Longitude"]),
            MinimumDepth = Optional(row, "MinimumDepth"),
            MaximumDepth = Optional(row, "MaximumDepth"),
            X = Optional(row, "X"),
            Y = Optional(row, "Y"),
            Label = later["Label"] is { } label && table.Text(row, label) is { Length: > 0 } text ? text : null,
            Pipe = (int?)Optional(row, "Pipe"),
        })];
    }

    private static double? Round(double? value, int digits) => value is { } known ? Math.Round(known, digits) : null;
}
