using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Where each row of <see cref="SampleRows"/> lies: at a distance along the line, or at X and Y. In m.</summary>
internal sealed class SamplePlaces
{
    // In m. Scanners for concrete step by 1 mm or so; as degrees this is 33 m, which no survey steps by.
    private const double FinestStep = 0.0003;

    // In m: a spread below this is the rounding of one place.
    private const double Rounding = 1e-9;

    private readonly TextTable table;
    private readonly int? column;
    private readonly (double X, double Y)[] points;
    private readonly double width, height;
    private readonly bool hasUnit;

    public SamplePlaces(TextTable table, SampleColumns columns)
    {
        (this.table, column) = (table, columns.Position);
        if (column is not { } x || table.Rows.Count == 0)
        {
            points = new (double, double)[table.Rows.Count];
            return;
        }

        var across = !columns.IsByOrder && x == table.FindColumn("X") ? table.FindColumn("Y") : null;
        points = across is { } y ? table.Points(x, y) : [.. table.Filled(x, table.Lengths(x)).Select(along => (along, 0.0))];
        width = points.Max(point => point.X) - points.Min(point => point.X);
        height = points.Max(point => point.Y) - points.Min(point => point.Y);
        hasUnit = (table.LengthUnit(x) ?? table.LengthUnit(across ?? x)) is not null;
        if (!hasUnit && Math.Max(width, height) is > Rounding and var span
            && span / (points.Distinct().Count() - 1) < FinestStep)
        {
            throw FormatFault.Invalid(
                table.Label,
                $"Its traces lie within {span:G2} of each other, which is too close to be metres, and may be degrees.",
                "Name columns of degrees Longitude and Latitude, and number the traces in a column Trace; "
                + "or name the unit, as in X (km).");
        }
    }

    /// <summary>A key for each row that sorts the traces: on a map, the axis that the line follows best.</summary>
    public double[] Order() => [.. points.Select(point => height > width ? point.Y : point.X)];

    public double Distance(int row, int other) => GpsTrack.Length(points[row], points[other]);

    /// <summary>The distances along the line of the traces in these rows, or null if the table has none.</summary>
    public double[]? Positions(int[] rows, ReadLog log)
    {
        if (column is not { } x)
        {
            return null;
        }

        (double X, double Y)[] track = [.. rows.Select(row => points[row])];
        if (track.Any(point => point.Y != track[0].Y))
        {
            return Polyline.Distances(track);
        }

        double[] positions = [.. track.Select(point => point.X)];
        if (x != table.FindColumn(ColumnNames.Distance) && !hasUnit && ProfileColumns.AreTraceNumbers(positions))
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"The values of {table.Describe(x)} are taken as trace numbers. If they are metres, name it Position (m).");
            return null;
        }

        return positions;
    }
}
