using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>A profile as a row for each sample, in any order: position or trace, time or depth, and amplitude.</summary>
internal sealed class SampleRows
{
    // With fewer of its cells filled, a table is a list of points, such as picks, and no grid.
    private const double LeastFilledShare = 0.5;

    // Values are the same to a micrometre or a femtosecond, so that 0.1 + 0.2 is 0.3.
    private const int Decimals = 6;

    // Instruments record 64 samples or more; a crop may leave fewer, and names are some evidence too.
    private const int FewestSamples = 32, FewestNamedSamples = 8;

    private readonly TextTable table;
    private readonly SampleColumns columns;
    private readonly double[] levels;
    private readonly SamplePlaces places;
    private readonly int[] traceOfRow, sampleOfRow;
    private readonly int traceCount;
    private readonly bool isFlipped;

    public SampleRows(TextTable table, SampleColumns columns)
    {
        (this.table, this.columns) = (table, columns);
        places = new SamplePlaces(table, columns);
        (traceOfRow, var traces) = Rank(
            columns.Trace is { } trace ? [.. table.Rows.Select(row => table.Number(row, trace))] : places.Order());
        var given = ProfileColumns.Levels(table, columns.Level, columns.Domain);
        isFlipped = NegativeLevels.AreIn(given, columns.Domain);
        (sampleOfRow, levels) = Rank(isFlipped ? NegativeLevels.Flip(given) : given);
        traceCount = traces.Length;
    }

    private bool IsGrid => levels.Length > 1 && table.Rows.Count > LeastFilledShare * traceCount * levels.Length;

    /// <summary>Whether the table is a radar line beyond doubt. Heights on a grid have the same three columns.</summary>
    public bool IsRadar()
    {
        if (!IsGrid || traceCount < 2 || levels.Length < (columns.IsByOrder ? FewestSamples : FewestNamedSamples))
        {
            return false;
        }

        if (!columns.IsByOrder)
        {
            return true;
        }

        // A record starts near time 0; a northing does not.
        var (window, step) = (levels[^1] - levels[0], (levels[^1] - levels[0]) / (levels.Length - 1));
        var traces = Enumerable.Range(0, table.Rows.Count).OrderBy(row => sampleOfRow[row])
            .GroupBy(row => traceOfRow[row], row => (double)Amplitude(row));
        return Math.Abs(levels[0]) <= window && 2 * traces.Count(trace => IsWave([.. trace], step)) > traceCount;
    }

    public Recording Read(ReadLog log)
    {
        if (!IsGrid)
        {
            throw FormatFault.Invalid(
                table.Label,
                $"Its {table.Rows.Count} rows do not fill a grid of {traceCount} traces and {levels.Length} samples.",
                "Give a row for every sample, with the same times in every trace.");
        }

        if (isFlipped)
        {
            NegativeLevels.Warn(log, columns.Domain);
        }

        var header = ProfileColumns.Axis(table, columns.Level, columns.Domain, levels, traceCount);
        var (samples, firstRows) = Fill(log);
        var recording = ProfileColumns.ToRecording(table, [.. firstRows.Select(row => table.Rows[row])], header, samples);
        recording.Positions = places.Positions(firstRows, log);

        // Beside a depth, a height is that of the sample and not of the ground.
        recording.Elevations = columns.Domain == GprDomain.Time ? recording.Elevations : null;
        if (columns.IsByOrder)
        {
            log.Warn(
                NoticeKinds.AssumedColumns,
                $"Its columns are assumed to be position, time and amplitude: {traceCount} traces, "
                + $"from {levels[0]} to {levels[^1]} {(columns.Domain == GprDomain.Time ? "ns" : "m")}. "
                + $"The header Position (m), Time (ns), Amplitude leaves no doubt.");
        }

        return recording;
    }

    private static (int[] Ranks, double[] Distinct) Rank(double[] values)
    {
        double[] rounded = Array.ConvertAll(values, value => Math.Round(value, Decimals) + 0.0);
        double[] distinct = [.. rounded.Distinct().OrderBy(value => value)];
        return (Array.ConvertAll(rounded, value => Array.BinarySearch(distinct, value)), distinct);
    }

    // A trace swings to both sides of its rest level. Uneven ground does too, but seldom has two of the three other signs.
    private static bool IsWave(double[] trace, double step)
    {
        const double LeastLobe = 0.15, LeastPeakOverMedian = 6;
        var rest = Quantile.Median(trace);
        var (up, down) = (trace.Max() - rest, rest - trace.Min());
        var peak = Math.Max(up, down);
        bool[] signs =
        [
            Math.Abs(rest) < LeastLobe * peak,
            peak > LeastPeakOverMedian * Quantile.Median(trace.Select(value => Math.Abs(value - rest))),
            trace.Zip(trace.Skip(1), (a, b) => Math.Abs(b - a)).Any(rise => rise > 2 * step),
        ];
        return Math.Min(up, down) > LeastLobe * peak && signs.Count(holds => holds) >= 2;
    }

    private float Amplitude(int row) => ProfileColumns.Sample(table, table.Rows[row], columns.Amplitude);

    private (float[] Samples, int[] FirstRows) Fill(ReadLog log)
    {
        var samples = new float[traceCount * levels.Length];
        int[] rowOfCell = [.. Enumerable.Repeat(-1, samples.Length)], firstRows = [.. Enumerable.Repeat(-1, traceCount)];
        List<int> repeats = [];
        for (var row = 0; row < table.Rows.Count; row++)
        {
            var (trace, cell) = (traceOfRow[row], (traceOfRow[row] * levels.Length) + sampleOfRow[row]);
            firstRows[trace] = firstRows[trace] < 0 ? row : firstRows[trace];
            if (places.Distance(row, firstRows[trace]) > Math.Pow(10, 1 - Decimals))
            {
                throw Conflict(firstRows[trace], row, "places for one trace");
            }

            if (rowOfCell[cell] < 0)
            {
                (rowOfCell[cell], samples[cell]) = (row, Amplitude(row));
            }
            else
            {
                repeats.Add(
                    samples[cell] == Amplitude(row)
                        ? row
                        : throw Conflict(rowOfCell[cell], row, "amplitudes for one sample"));
            }
        }

        if (repeats.Count > 0)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"{repeats.Count} rows are repeated, the first at line {table.Rows[repeats[0]].LineNumber}. "
                + $"Each counts once.");
        }

        FillMissing(samples, rowOfCell, log);
        return (samples, firstRows);
    }

    // A 0 would be a spike in a trace with a bias.
    private void FillMissing(float[] samples, int[] rowOfCell, ReadLog log)
    {
        int[] missing = [.. Enumerable.Range(0, samples.Length).Where(cell => rowOfCell[cell] < 0)];
        foreach (var trace in missing.GroupBy(cell => cell / levels.Length))
        {
            var given = Enumerable.Range(trace.Key * levels.Length, levels.Length).Where(cell => rowOfCell[cell] >= 0);
            var rest = (float)Quantile.Median(given.Select(cell => (double)samples[cell]));
            trace.ToList().ForEach(cell => samples[cell] = rest);
        }

        if (missing is [var first, ..])
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"{missing.Length} of {samples.Length} samples are missing, the first in trace {first / levels.Length} "
                + $"at {levels[first % levels.Length]}. They take their trace's median. Export the table again.");
        }
    }

    private GprException Conflict(int first, int second, string what) => FormatFault.Invalid(
        table.Label,
        $"Lines {table.Rows[first].LineNumber} and {table.Rows[second].LineNumber} are repeated, with different {what}.",
        "Keep one line and channel in a table. If several traces share a position, number them in a column Trace.");
}
