using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Reads a table of targets, as a survey wrote it or as a person then edited it.</summary>
internal sealed class TargetTableReader
{
    // In m. A range is rounded like its depth, or by a spreadsheet to millimetres.
    private const double Rounding = 0.001;

    private readonly TextTable table;
    private readonly int line, position, depth;
    private readonly int? label, channel, pipe, velocity;
    private readonly Func<TableRow, double?> positions, depths, times, velocities, least, most, x, y;

    private TargetTableReader(TextTable table)
    {
        this.table = table;
        table.RefuseMisspelt(
            TargetTable.Columns, "Channel", "Time", "Velocity", "MinimumDepth", "MaximumDepth", "Label");
        (line, position) = (table.RequireColumn("Line"), table.RequireColumn(ColumnNames.Distance));
        (depth, velocity) = (table.RequireColumn("Depth"), table.FindColumn("Velocity"));
        (label, channel, pipe) = (table.FindColumn("Label"), table.FindColumn("Channel"), table.FindColumn("Pipe"));
        (positions, depths, velocities) = (table.Lengths(position), table.Lengths(depth), Numbers("Velocity"));
        times = table.FindColumn(ColumnNames.Time) is { } time ? table.Times(time) : _ => null;
        (least, most, x, y) = (Lengths("MinimumDepth"), Lengths("MaximumDepth"), Lengths("X"), Lengths("Y"));
        if (velocity is { } column && table.Unit(column) is { } unit
            && unit.ToUpperInvariant() is not ("M/NS" or "-"))
        {
            throw FormatFault.Invalid(
                table.Label, $"Its Velocity is in {unit}.", "Give it in m/ns, or remove the column.");
        }
    }

    /// <summary>A row needs its Line, Position and Depth. Its velocity and time follow from the others.</summary>
    public static IReadOnlyList<GprTarget> Read(string path, StepContext context) =>
        new TargetTableReader(TextTable.Read(path, TargetTable.Columns)).Read(context);

    private GprTarget[] Read(StepContext context)
    {
        var (amplitudes, confidences) = (Numbers("Amplitude"), Numbers("Confidence"));
        var (latitudes, longitudes) = (Degrees(ColumnNames.Latitude, 90), Degrees(ColumnNames.Longitude, 360));
        double[] tops = table.Filled(depth, depths), along = table.Filled(position, positions);
        double usual = Quantile.Median(
            table.Rows.Select(Velocity).OfType<double>().DefaultIfEmpty(Physics.UsualVelocity));
        double surface = Quantile.Median(
            table.Rows.Select((row, k) => times(row) - (2 * tops[k] / Velocity(row)))
                .OfType<double>().DefaultIfEmpty());
        var stale = new List<int>();
        GprTarget[] targets = [.. table.Rows.Select((row, k) =>
        {
            context.Cancellation.ThrowIfCancellationRequested();
            bool isStale = tops[k] < least(row) - Rounding || tops[k] > most(row) + Rounding;
            stale.AddRange(isStale ? [row.LineNumber] : []);
            return new GprTarget(table.Text(row, line) is { Length: > 0 } name ? name : throw table.Missing(row, line))
            {
                Channel = table.Counted(row, channel) ?? 1,
                Position = along[k],
                Depth = tops[k] >= 0
                    ? tops[k]
                    : throw table.Fault(row, depth, "which is above the surface", "Give depths as numbers from 0."),
                Time = times(row) ?? surface + (2 * tops[k] / (Velocity(row) ?? usual)),
                Velocity = Velocity(row) ?? usual,
                Amplitude = amplitudes(row) ?? double.NaN,
                Confidence = confidences(row) ?? 1,
                Latitude = latitudes(row),
                Longitude = longitudes(row),
                MinimumDepth = isStale ? null : least(row),
                MaximumDepth = isStale ? null : most(row),
                X = x(row),
                Y = y(row),
                Label = label is { } column && table.Text(row, column) is { Length: > 0 } text ? text : null,
                Pipe = table.Counted(row, pipe),
            };
        })];
        if (stale.Count > 0)
        {
            context.Warn(
                NoticeKinds.UnknownDepth,
                table.Label,
                $"The Depth on line {string.Join(", ", stale.Take(10))}{(stale.Count > 10 ? " and others" : "")} lies "
                + $"outside its MinimumDepth and MaximumDepth, so that range is dropped. "
                + $"Edit all three, or clear those two.");
        }

        return targets;
    }

    private double? Velocity(TableRow row) => velocities(row) is <= 0 or > 1
        ? throw table.Fault(row, velocity!.Value, "which is no velocity in m/ns")
        : velocities(row);

    // Export-Csv writes an unknown amplitude as NaN.
    private Func<TableRow, double?> Numbers(string name) => table.FindColumn(name) is { } column
        ? row => table.Text(row, column) == "NaN" ? null : table.OptionalNumber(row, column)
        : _ => null;

    private Func<TableRow, double?> Lengths(string name) =>
        table.FindColumn(name) is { } column ? table.Lengths(column) : _ => null;

    private Func<TableRow, double?> Degrees(string[] names, double limit) => table.FindColumn(names) is { } column
        ? row => table.OptionalNumber(row, column) is var value && Math.Abs(value ?? 0) <= limit
            ? value
            : throw table.Fault(row, column, "which is no angle in degrees")
        : _ => null;
}
