namespace GprPS.Core.Formats;

/// <summary>Reads SEG-Y in either byte order.</summary>
internal static class SegyReader
{
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log)
    {
        var header = SegyHeader.Read(file, log);
        var layout = header.Layout;
        SegyTraceHeader[] first = [.. Enumerable.Range(0, Math.Min(16, header.Channel.TraceCount))
            .Select(i => SegyTraceHeader.Read(new BinaryFields(file.Read(layout.DataStart + ((long)i * layout.ScanBytes), SegyTraceHeader.Length), layout.IsBigEndian)))];
        var positions = header.IsOwn || first[0].CoordinateUnits > 1 ? null : SegyGeometry.Positions(first, header.MetresPerUnit, log).Positions;
        return [positions is [var start, .., var end] ? header.Channel with { TraceSpacing = Math.Abs(end - start) / (positions.Length - 1) } : header.Channel];
    }

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log)
    {
        var header = SegyHeader.Read(file, log);
        var traces = new SegyTraceHeader[header.Channel.TraceCount];
        var blocks = TraceReader.Read(file, header.Layout, traces.Length, log,
            (trace, _, record, _) => traces[trace] = SegyTraceHeader.Read(new BinaryFields(record, header.Layout.IsBigEndian)));
        if (Array.FindIndex(traces, trace => trace.SampleCount != traces[0].SampleCount && trace.SampleCount != 0) is >= 0 and var odd)
        {
            throw FormatFault.Invalid(
                file.Label,
                $"Trace {odd} has {traces[odd].SampleCount} samples, but the first has {traces[0].SampleCount}.",
                "Export it again, with traces of one length.");
        }

        var recording = new Recording(header.Channel, blocks[0]) { Positions = null };
        SegyGeometry.Apply(recording, traces, header, log);
        return [recording];
    }
}
