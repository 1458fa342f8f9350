namespace GprPS.Core.Formats;

/// <summary>Reads SEG-Y in either byte order: one line, or each line of a 3-D file.</summary>
internal static class SegyReader
{
    // A longer line is described from this many headers, spread along it, so that listing it stays quick.
    private const int MostHeadersDescribed = 2048;

    // The line numbers of a 3-D file show within its first traces.
    private const int HeadersProbed = 16;

    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log)
    {
        var header = SegyHeader.Read(file, log);
        var count = header.Channel.TraceCount;
        using var stream = file.Open();
        SegyTraceHeader[] Headers(IEnumerable<int> traces) =>
            [.. traces.Select(trace => SegyTraceHeader.Read(stream, header.Layout, trace))];

        var spread = count <= MostHeadersDescribed ? null : Headers(Enumerable.Range(0, MostHeadersDescribed)
            .Select(i => (int)((count - 1L) * i / (MostHeadersDescribed - 1))));
        if (spread is null || SegyInlines.MayBeNumbered(Headers(Enumerable.Range(0, HeadersProbed)), spread))
        {
            var lines = Lines(file, header, Headers(Enumerable.Range(0, count)), _ => [], log);
            return [.. lines.Select(line => Spaced(line.Header, line.Positions))];
        }

        var places = header.IsOwn ? null : new SegyPlaces(spread, header, log, (count - 1.0) / (spread.Length - 1));
        var channel = header.Channel with { AntennaSeparation = places?.Separation ?? header.Channel.AntennaSeparation };
        return [Spaced(channel, places?.Distances(log))];

        ChannelHeader Spaced(ChannelHeader line, double[]? positions) =>
            !header.IsOwn && positions is [var start, .., var end]
            ? line with { TraceSpacing = Math.Abs(end - start) / (line.TraceCount - 1) }
            : line;
    }

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log)
    {
        var header = SegyHeader.Read(file, log);
        var traces = new SegyTraceHeader[header.Channel.TraceCount];
        var block = TraceReader.Read(file, header.Layout, traces.Length, log,
            (trace, _, record, _) =>
                traces[trace] = SegyTraceHeader.Read(new BinaryFields(record, header.Layout.IsBigEndian)))[0];
        var samples = header.Layout.SampleCount;
        return Lines(file, header, traces, line => line.Length == traces.Length ? block : Gather(line), log);

        float[] Gather(int[] line)
        {
            var own = new float[line.Length * samples];
            for (var i = 0; i < line.Length; i++)
            {
                Array.Copy(block, line[i] * samples, own, i * samples, samples);
            }

            return own;
        }
    }

    private static List<Recording> Lines(
        InputFile file, SegyHeader header, SegyTraceHeader[] traces, Func<int[], float[]> samplesOf, ReadLog log)
    {
        SegyLayout.CheckLengths(file, header, traces, log);
        var places = new SegyPlaces(traces, header, log);
        var (lines, arePlaced) = SegyInlines.Find(traces, places.Plan, log);
        return [.. lines.Select(line =>
        {
            var channel = header.Channel with { TraceCount = line.Length, IsSideBySide = lines.Count > 1 };
            var recording = new Recording(channel, samplesOf(line)) { Positions = null };
            places.Apply(recording, line, arePlaced, log);
            return recording;
        })];
    }
}
