namespace GprPS.Core.Formats;

/// <summary>The columns of a table that has a row for each sample: where, when and how strong.</summary>
/// <param name="Trace">The trace's number. This or the position is given.</param>
/// <param name="Position">Its distance along the line, or its X.</param>
/// <param name="Level">The time or depth.</param>
/// <param name="Amplitude">The sample.</param>
/// <param name="Domain">Whether the levels are times or depths.</param>
/// <param name="IsByOrder">Whether a column is known by its place alone.</param>
internal sealed record SampleColumns(int? Trace, int? Position, int Level, int Amplitude, GprDomain Domain, bool IsByOrder)
{
    private static readonly string[] AmplitudeNames = ["Amplitude", "Amp", "Ampl", "Signal", "Value", "A"];

    // With one of these, three columns are a survey of the ground or a table of velocities.
    private static readonly string[] ForeignNames =
    [
        .. ColumnNames.Height, .. ColumnNames.Latitude, .. ColumnNames.Longitude,
        "East", "Easting", "E", "North", "Northing", "N", "Velocity",
    ];

    public static string[] Names { get; } =
        [.. ColumnNames.Trace, .. ColumnNames.Distance, .. ColumnNames.Time, .. AmplitudeNames, "X", "T"];

    /// <summary>Null for a table of another layout.</summary>
    public static SampleColumns? Of(TextTable table)
    {
        var (trace, position) = (table.FindColumn(ColumnNames.Trace), table.FindColumn([.. ColumnNames.Distance, "X"]));
        var (time, amplitude) = (table.FindColumn([.. ColumnNames.Time, "T"]), table.FindColumn(AmplitudeNames));
        var level = time ?? table.FindColumn("Depth");
        var domain = level == time ? GprDomain.Time : GprDomain.Depth;
        if ((trace ?? position) is not null && level is not null && amplitude is not null)
        {
            return new(trace, position, level.Value, amplitude.Value, domain, IsByOrder: false);
        }

        if (table.ColumnCount != 3 || (trace ?? position) != (position ?? trace)
            || table.FindColumn(ForeignNames) is not null)
        {
            return null;
        }

        int?[] named = [trace, position, level, amplitude];
        var unnamed = new Queue<int>(Enumerable.Range(0, 3).Where(column => !named.Contains(column)));
        position ??= trace is null ? unnamed.Dequeue() : null;
        return new(trace, position, level ?? unnamed.Dequeue(), amplitude ?? unnamed.Dequeue(), domain, IsByOrder: true);
    }

    /// <summary>
    /// Whether places or levels come back, as they do in any part of such a table and not in a list of points.
    /// </summary>
    public bool RepeatIn(TextTable table) =>
        new[] { Trace ?? Position, Level }.OfType<int>().Any(
            column => 2 * table.Rows.Select(row => row.Cell(column)).Distinct().Count() <= table.Rows.Count);
}
