namespace GprPS.Core.Formats;

/// <summary>Reads MALÅ RD3 (16-bit) and RD7 (32-bit) files, whose header is the RAD file.</summary>
internal static class MalaReader
{
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) => ReadHeader(file, log).Channels;

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log) =>
        BareTraces.Read(file, ReadHeader(file, log), corHasQuality: false, log);

    private static (ChannelHeader[] Channels, TraceLayout Layout) ReadHeader(InputFile file, ReadLog log)
    {
        var radFile = file.Companion(".rad") ?? throw FormatFault.MissingHeader(file, ".rad");
        var rad = TextHeader.Read(radFile, ':');
        var encoding = RadarNames.HasExtension(file.Name, ".rd7") ? SampleEncoding.Signed32 : SampleEncoding.Signed16;
        var isTimed = rad.Number("TIME FLAG") == 1 && rad.Number("DISTANCE FLAG") != 1;
        var step = isTimed ? null : NumberText.Positive(Math.Abs(rad.Number("DISTANCE INTERVAL", "m") ?? 0));
        var channels = MalaArray.CountChannels(radFile, rad);
        if (channels > 1)
        {
            var asOneLine = BareTraces.Describe(file, radFile, rad, encoding, new ReadLog(log.Context)).Layout;
            channels = new ArraySplit(file, asOneLine, channels).Check(radFile, rad, step, log);
        }

        var (header, layout) = BareTraces.Describe(file, radFile, rad, encoding, log, channels);
        var antenna = rad.Text("ANTENNAS");
        header = header with
        {
            AntennaName = antenna,
            AntennaMHz = antenna is null ? null : AntennaNames.WithUnit(antenna) ?? BareFrequency(antenna),
            TraceSpacing = step,
            TracesPerSecond = isTimed ? 1 / rad.Positive("TIME INTERVAL", "s") : null,
            Recorded = TextHeader.ParseDate(rad.Text("DATE"), rad.Text("TIME")),
        };
        return (MalaArray.Channels(radFile, rad, header, layout.Channels, log), layout);
    }

    // As in 500_shielded or GX450 HDR.
    private static double? BareFrequency(string antenna) =>
        NumberText.ParseStart(antenna.StartsWith("GX", StringComparison.OrdinalIgnoreCase)
            ? antenna.Substring(2)
            : antenna).Value is >= 10 and <= 10000 and var megahertz ? megahertz : null;
}
