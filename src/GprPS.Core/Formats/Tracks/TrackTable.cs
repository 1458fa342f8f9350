using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>Reads a table of places, and of the traces, positions or times that they belong to.</summary>
internal static class TrackTable
{
    private const double SecondsPerDay = 86400;

    private static readonly string[] Clock = ["Time", "UTC", "TimeUTC", "UTCTime", "Timestamp", "DateTime"];

    // A station is as often the number of a surveyed point.
    private static readonly string[] Distance = ["Distance", "Position", "Dist", "Pos"];

    // 10:30:05.2, alone or after any date, with the half of the day or the zone that may follow it.
    private static readonly Regex TimeOfDay = new(
        @"(?<h>\d{1,2}):(?<m>[0-5]\d):(?<s>[0-6]\d([.,]\d+)?) ?((?<half>[AP])M)?"
        + @" ?(Z|UTC|(?<zh>[+-]\d\d):?(?<zm>\d\d)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static string[] Names { get; } =
    [
        .. ColumnNames.East, .. ColumnNames.North, .. ColumnNames.Latitude, .. ColumnNames.Longitude,
        .. ColumnNames.Trace, .. ColumnNames.Height, .. Distance, .. Clock,
    ];

    /// <summary>A fix for each row.</summary>
    public static TrackFix[] Read(TextTable table)
    {
        if (table.Rows.Count == 0)
        {
            throw FormatFault.Invalid(
                table.Label, "It has no rows of places.", "Give at least the two ends of the line.");
        }

        var degrees =
            Pair(table, ColumnNames.Latitude, ColumnNames.Longitude) is { } angles ? table.Degrees(angles) : null;
        var plane = Pair(table, ColumnNames.East, ColumnNames.North) is var (x, y) ? table.Points(x, y) : null;
        if (degrees is null && plane is null)
        {
            throw FormatFault.Invalid(
                table.Label,
                "It has no columns of coordinates.",
                "Name two columns X and Y, East and North, or Latitude and Longitude.");
        }

        double[]? Filled(string[] names, Func<int, Func<TableRow, double?>> reader) =>
            table.FindColumn(names) is { } column ? table.Filled(column, reader(column)) : null;

        // The first that is there ties the places to the traces, so a fault in the others does not matter.
        double[]? traces = Filled(ColumnNames.Trace, column => row => table.TraceNumber(row, column));
        double[]? positions = traces is null ? Filled(Distance, column => table.Lengths(column)) : null;
        double[]? seconds =
            (traces ?? positions) is null ? Filled(Clock, column => row => Seconds(table, row, column)) : null;
        if (seconds is [_, _, ..] && seconds.Max() - seconds.Min() < 1)
        {
            // No track is over within a second: these are the days that a spreadsheet keeps its times in.
            double day = Math.Floor(seconds.Min());
            seconds = Array.ConvertAll(seconds, days => (days - day) * SecondsPerDay);
        }

        for (int row = 1; row < seconds?.Length; row++)
        {
            // Past midnight.
            seconds[row] += SecondsPerDay * Math.Max(0, Math.Round((seconds[row - 1] - seconds[row]) / SecondsPerDay));
        }

        Func<TableRow, double?>? heights =
            table.FindColumn(ColumnNames.Height) is { } height ? table.Lengths(height) : null;
        return [.. table.Rows.Select((row, k) => new TrackFix
        {
            Degrees = degrees?[k],
            Plane = plane?[k],
            Height = heights?.Invoke(row),
            Trace = traces?[k],
            Position = positions?[k],
            Seconds = seconds?[k],
        })];
    }

    // A column of compass letters may be named N or E.
    private static (int, int)? Pair(TextTable table, string[] first, string[] second) =>
        (table.FindColumn(first), table.FindColumn(second)) is ({ } one, { } other)
            && table.Rows.Any(row => row.Cell(one).Any(char.IsDigit))
            ? (one, other)
            : null;

    private static double? Seconds(TextTable table, TableRow row, int column)
    {
        Match match = TimeOfDay.Match(table.Text(row, column));
        double Part(string name) => NumberText.Parse(match.Groups[name].Value) ?? 0;
        if (!match.Success)
        {
            return row.Cell(column).Contains(':')
                ? throw table.Fault(row, column, "which is not a time with seconds", "Write it as in 10:30:05.2.")
                : table.OptionalNumber(row, column);
        }

        double hours = match.Groups["half"].Value.ToUpperInvariant() switch
        {
            "" => Part("h"),
            var half => (Part("h") % 12) + (half == "P" ? 12 : 0),
        };
        double zone = Part("zh") + ((match.Groups["zh"].Value is ['-', ..] ? -1 : 1) * Part("zm") / 60);
        return (3600 * (hours - zone)) + (60 * Part("m")) + Part("s");
    }
}
