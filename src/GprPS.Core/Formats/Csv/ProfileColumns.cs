namespace GprPS.Core.Formats;

/// <summary>
/// What the layouts of a profile in a table share: the axis, the samples, and the columns that describe a trace.
/// </summary>
internal static class ProfileColumns
{
    // In ns. No instrument samples this finely, so such times are in µs or ms.
    private const double FinestInterval = 0.002;

    /// <summary>The times in ns or the depths in m that a column holds.</summary>
    public static double[] Levels(TextTable table, int column, GprDomain domain) =>
        table.Filled(column, domain == GprDomain.Time ? table.Times(column) : table.Lengths(column));

    /// <summary>The axis of a column's levels, each given once.</summary>
    public static ChannelHeader Axis(TextTable table, int column, GprDomain domain, double[] levels, int traces) =>
        domain == GprDomain.Time && table.TimeUnit(column) is null
            && (levels[^1] - levels[0]) / (levels.Length - 1) is > 0 and < FinestInterval and var step
            ? throw FormatFault.Invalid(
                table.Label,
                $"Its times have no unit, and a step of {step} is too small to be ns.",
                "Name the unit above the column, as in Time (s) or Time (us).")
            : Axis(table, domain, levels, traces);

    public static ChannelHeader Axis(TextTable table, GprDomain domain, double[] levels, int traces)
    {
        // The tolerance lets through values that were rounded for display.
        var axis = new Sampling(levels[0], (levels[^1] - levels[0]) / (levels.Length - 1), levels.Length);
        var isEven = levels.Select((value, i) => Math.Abs(value - axis[i]))
            .All(miss => miss <= 0.3 * Math.Abs(axis.Interval));
        return isEven && FormatLimits.IsSampleInterval(domain == GprDomain.Elevation ? -axis.Interval : axis.Interval)
            ? new ChannelHeader(traces, axis.Count, axis.Interval) { Domain = domain, SampleStart = axis.Start }
            : throw FormatFault.Invalid(
                table.Label,
                $"Its {domain} values do not run in even steps, in ns or m.",
                "Check for missing, repeated or sorted samples.");
    }

    public static float Sample(TextTable table, TableRow row, int column) =>
        (float)table.Number(row, column) is var sample && float.IsFinite(sample)
            ? sample
            : throw table.Fault(row, column, "which is too large");

    /// <summary>0, 1, 2 or 1, 2, 3 number the traces, and are no distances.</summary>
    public static bool AreTraceNumbers(double[] labels) =>
        labels[0] is 0 or 1 && labels.Select((label, i) => label - i).All(start => start == labels[0]);

    /// <summary>
    /// The recording, with the antenna, coordinates and marks that the table gives in one row of each trace.
    /// </summary>
    public static Recording ToRecording(
        TextTable table, IReadOnlyList<TableRow> traces, ChannelHeader header, float[] samples)
    {
        double[]? Column(string name, Func<int, Func<TableRow, double?>> readerOf) =>
            table.FindColumn(name) is { } column
                && traces.Select(readerOf(column)).Select(value => value ?? double.NaN).ToArray() is var values
            && values.Any(double.IsFinite) ? values : null;
        double[]? Numbers(string name) => Column(name, column => row => table.OptionalNumber(row, column));
        double[]? Lengths(string name) => Column(name, column => table.Lengths(column));
        double[]? Degrees(string name, int largest) => Column(name, column => table.Degrees(column, largest));

        var (positions, latitudes, longitudes) = (Lengths("Position"), Degrees("Latitude", 90), Degrees("Longitude", 180));
        if (positions is not null && Array.FindIndex(positions, double.IsNaN) is >= 0 and var gap)
        {
            throw FormatFault.Invalid(
                table.Label,
                $"Line {traces[gap].LineNumber} has no position, but other rows do.",
                "Fill it in or remove the row.");
        }

        if (!(latitudes ?? []).Select(double.IsNaN).SequenceEqual((longitudes ?? []).Select(double.IsNaN)))
        {
            throw FormatFault.Invalid(
                table.Label, "Its Latitude and Longitude are not pairs of degrees.", "Correct or remove those columns.");
        }

        var described = header with
        {
            AntennaMHz = NumberText.Positive(Numbers("AntennaMHz")?[0]),
            AntennaSeparation = Lengths("AntennaSeparation")?[0] is >= 0 and var separation ? separation : null,
        };
        return new Recording(described, samples)
        {
            Positions = positions,
            Latitudes = latitudes,
            Longitudes = longitudes,
            Elevations = Lengths("Elevation"),
            Marks = Numbers("IsMarked")?.Select(mark => mark > 0).ToArray(),
        };
    }
}
