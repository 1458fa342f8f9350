using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>Reads the columns of a table in the project's units: m and ns. <see cref="TableDegrees"/> reads angles.</summary>
internal static class TableValues
{
    /// <summary>The words of a name, in capitals: GroundFt and ground_ft both give GROUND and FT.</summary>
    public static string[] Words(string name) =>
        [.. Regex.Matches(name, @"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})").Cast<Match>()
            .Select(word => word.Value.ToUpperInvariant())];

    /// <summary>The metres in the unit that a column names, or null if it names none.</summary>
    public static double? LengthUnit(this TextTable table, int column)
    {
        // A datum may follow the unit, as in (m a.s.l.), and a name such as Level ft MSL holds one without brackets.
        if (table.Unit(column) is { } unit and not "-")
        {
            // (in feet) means no inches.
            unit = unit.StartsWith("in ", StringComparison.OrdinalIgnoreCase) ? unit.Substring(3) : unit;
            return LengthUnits.Metres(unit) ?? LengthUnits.Metres(unit.Split(' ', ',')[0]) ?? throw FormatFault.Invalid(
                table.Label,
                $"The unit '{unit}' of {table.Describe(column)} is not a known length.",
                "Give the values in m, cm, ft or in, and name that in the header, as in Height (m).");
        }

        return UnitAmong(Words(table.Headers.ElementAtOrDefault(column) ?? ""));
    }

    /// <summary>The metres in the first unit of length among some words. IN is more often no unit.</summary>
    public static double? UnitAmong(IEnumerable<string> words) =>
        words.Where(word => word != "IN").Select(LengthUnits.Metres).FirstOrDefault(metres => metres is not null);

    /// <summary>The nanoseconds in the unit that a column names, or null if it names none.</summary>
    public static double? TimeUnit(this TextTable table, int column) => table.Unit(column) is { } unit and not "-"
        ? Nanoseconds(unit) ?? throw FormatFault.Invalid(
            table.Label, $"The unit of {table.Describe(column)} is not known.", "Give the values in ns.")
        : Words(table.Describe(column)).Where(word => word.Length > 1)
            .Select(Nanoseconds).FirstOrDefault(ns => ns is not null);

    /// <summary>Reads the cells of a column of times, in ns. An empty cell gives null.</summary>
    public static Func<TableRow, double?> Times(this TextTable table, int column)
    {
        var scale = table.TimeUnit(column) ?? 1;
        return row => scale * table.OptionalNumber(row, column);
    }

    /// <summary>The value that a reader gives for each row. An empty cell is an error.</summary>
    public static double[] Filled(this TextTable table, int column, Func<TableRow, double?> read) =>
        [.. table.Rows.Select(row => read(row) ?? throw table.Missing(row, column))];

    public static double TraceNumber(this TextTable table, TableRow row, int column) =>
        table.Number(row, column) is >= 0 and <= FormatLimits.Traces and var number && number == Math.Floor(number)
            ? number
            : throw table.Fault(row, column, "which is not a trace number",
                "Give whole numbers; if these are distances, name the column Distance.");

    /// <summary>A number that counts from 1, such as a channel's; null for an empty cell or a missing column.</summary>
    public static int? Counted(this TextTable table, TableRow row, int? column) =>
        (column is { } index ? table.OptionalNumber(row, index) : null) switch
        {
            null => null,
            double number when number is >= 1 and <= int.MaxValue && number % 1 == 0 => (int)number,
            _ => throw table.Fault(row, column!.Value, "which is not a whole number from 1"),
        };

    public static double? Nanoseconds(string unit) => unit.Trim().ToUpperInvariant() switch
    {
        "PS" or "PSEC" or "PICOSECONDS" => 1e-3,
        "NS" or "NSEC" or "NANOSECONDS" => 1,
        "US" or "USEC" or "MICROSECONDS" or "\u039CS" or "\u00B5S" => 1e3,
        "S" => 1e9,
        _ => null,
    };

    public static double? MetresPerNanosecond(string unit) =>
        unit.Split('/') is [var length, var time] ? LengthUnits.Metres(length) / Nanoseconds(time) : null;

    /// <summary>What the stations of a column count, 100 or 1000; null for plain numbers.</summary>
    public static int? StationSize(this TextTable table, int column) =>
        Stations.Size(table.Rows.Select(row => row.Cell(column)));

    /// <summary>Reads the cells of a column of lengths or stations, in m. An empty cell gives null.</summary>
    /// <param name="table">The table.</param>
    /// <param name="column">The column.</param>
    /// <param name="assumed">The metres in the unit of a column that names none. Stations such as 12+50 have no
    /// default.</param>
    public static Func<TableRow, double?> Lengths(this TextTable table, int column, double? assumed = null)
    {
        var (size, unit) = (table.StationSize(column), table.LengthUnit(column));

        // In Station (km), the unit is that of the part before the plus sign.
        var scale = (size, unit ?? assumed) switch
        {
            (1000, 1000) => 1,
            (100, null) => throw FormatFault.Invalid(
                table.Label,
                $"The stations of {table.Describe(column)} may be in feet or in metres.",
                "Name the unit, as in Station (ft)."),
            (_, var metres) => metres ?? 1,
        };
        double? Read(TableRow row) =>
            (size is null ? null : Stations.Parse(row.Cell(column), size.Value)) ?? table.OptionalNumber(row, column);
        return row => (scale * Read(row)) switch
        {
            <= -1e9 or >= 1e9 => throw table.Fault(row, column, "which is too large for a length"),
            var value => value,
        };
    }

    /// <summary>The places in two columns of map coordinates, in m. Where only one names a unit, it holds for both.</summary>
    public static (double X, double Y)[] Points(this TextTable table, int x, int y)
    {
        var unit = table.LengthUnit(x) ?? table.LengthUnit(y) ?? 1;
        double[] Read(int column) => table.Filled(column, table.Lengths(column, unit));
        return [.. Read(x).Zip(Read(y), (first, second) => (first, second))];
    }
}
