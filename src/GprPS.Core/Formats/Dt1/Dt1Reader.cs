namespace GprPS.Core.Formats;

/// <summary>Reads a Sensors &amp; Software DT1, with its HD header and GPS log.</summary>
internal static class Dt1Reader
{
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) => [ReadHeaders(file, log).Header];

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log)
    {
        var (header, layout, metresPerUnit, isRedefined) = ReadHeaders(file, log);
        var traces = new Dt1TraceHeader[header.TraceCount];
        var blocks = TraceReader.Read(file, layout, traces.Length, log,
            (i, _, record, _) => traces[i] = new(record, isRedefined));
        var rate = TraceCoordinates.Rate(traces.Length - 1, traces.Select(trace => (double)trace.SecondsOfDay));
        var recording = new Recording(header with { TracesPerSecond = rate }, blocks[0])
        {
            Positions = Positions(Array.ConvertAll(traces, trace => trace.Position), header, metresPerUnit, log),
            Marks = Array.ConvertAll(traces, trace => trace.IsMarked),
        };
        Dt1Places.Apply(recording, file, traces, metresPerUnit, log);
        return [recording];
    }

    private static (ChannelHeader Header, TraceLayout Layout, double MetresPerUnit, bool[] IsRedefined) ReadHeaders(
        InputFile file, ReadLog log)
    {
        var hdFile = file.Companion(".HD") ?? throw FormatFault.MissingHeader(file, ".HD");
        var hd = TextHeader.Read(hdFile, '=');
        var isRedefined = Dt1TraceHeader.RedefinedWords(hd);
        var first = file.Length < Dt1TraceHeader.Length
            ? default
            : new Dt1TraceHeader(file.ReadStart(Dt1TraceHeader.Length), isRedefined);
        var layout = Dt1Layout.Find(file, hdFile, hd, first, log);
        var metresPerUnit = HdFile.MetresPerUnit(hdFile, hd, log);
        var traceCount = layout.CountTraces(file, hd.Promised(HdFile.TracesKey), log);
        var header = HdFile.Describe(hdFile, hd, traceCount, layout.SampleCount, metresPerUnit);
        WarnOfOtherTiming(NumberText.Widen(first.Interval), hdFile, header, log);
        return (header with { FullScale = SampleDecoder.FullScale(layout.Encoding) }, layout, metresPerUnit, isRedefined);
    }

    private static void WarnOfOtherTiming(double own, InputFile hdFile, ChannelHeader header, ReadLog log)
    {
        var interval = Math.Abs(header.SampleInterval);
        double[] meanings = [1000 * interval, interval, interval * header.SampleCount];
        if (own > 0 && meanings.All(expected => Math.Abs((own / expected) - 1) > 0.02))
        {
            log.Warn(
                NoticeKinds.UncertainInterval,
                $"{hdFile.Name} gives a sample interval of {1000 * interval:0.###} ps, which was used, but the traces "
                + $"give {own}. Every depth depends on it: check that the header belongs to this line.");
        }
    }

    // The traces' own positions are preferred: the HD's start and direction can be wrong.
    private static double[]? Positions(float[] stored, ChannelHeader header, double metresPerUnit, ReadLog log)
    {
        if (!stored.All(position => Math.Abs(position) < 1e8))
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "Some trace positions are damaged, so positions come from the start and step in the HD file.");
            return header.EvenPositions();
        }

        if (stored.All(position => position == stored[0])
            && (stored.Length > 1 || (stored[0] == 0 && header.TraceSpacing is null)))
        {
            return header.EvenPositions();
        }

        double[] positions = [.. stored.Select(position => NumberText.Widen(position) * metresPerUnit)];
        var step = Math.Abs(header.TraceSpacing ?? 0) * Math.Sign(positions[^1] - positions[0]);

        // Floats, and the instrument's running sum of them, blur an even step.
        var tolerance = (1e-3 * Math.Abs(step)) + (2e-7 * positions.Max(Math.Abs));
        var start = header.StartPosition is { } stated && Math.Abs(stated - positions[0]) <= tolerance
            ? stated
            : positions[0];
        var even = (header with { StartPosition = start, TraceSpacing = step }).EvenPositions() ?? positions;
        return even.Zip(positions, (a, b) => Math.Abs(a - b)).Max() <= tolerance ? even : positions;
    }
}
