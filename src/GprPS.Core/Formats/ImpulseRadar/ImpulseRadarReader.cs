namespace GprPS.Core.Formats;

/// <summary>Reads an ImpulseRadar IPRB, whose header is the IPRH file. Each channel has a pair of its own.</summary>
internal static class ImpulseRadarReader
{
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) => ReadHeader(file, log).Channels;

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log) =>
        BareTraces.Read(file, ReadHeader(file, log), corHasQuality: true, log);

    private static (ChannelHeader[] Channels, TraceLayout Layout) ReadHeader(InputFile file, ReadLog log)
    {
        var iprhFile = file.Companion(".iprh") ?? throw FormatFault.MissingHeader(file, ".iprh");
        var iprh = TextHeader.Read(iprhFile, ':');
        var (header, layout) = BareTraces.Describe(file, iprhFile, iprh, Encoding(file, iprhFile, iprh, log), log);

        // Both intervals are always filled in. USER DISTANCE INTERVAL is only the step that was asked for.
        var isByWheel = iprh.Text("TRIG SOURCE")?.StartsWith("wheel", StringComparison.OrdinalIgnoreCase) ?? true;
        var isTimed = iprh.Text("TRIG SOURCE")?.StartsWith("time", StringComparison.OrdinalIgnoreCase) ?? false;
        var antenna = iprh.Text("ANTENNA");
        var offset = OffsetOf(file, iprh);
        return ([header with
        {
            IsSideBySide = offset is not null,
            ArrayOffset = offset,
            AntennaName = iprh.Text("ANTENNA NAME") ?? antenna,
            AntennaMHz = AntennaNames.WithUnit(antenna ?? "") ?? NumberText.Positive(NumberText.Parse(antenna)),
            TraceSpacing = isByWheel ? NumberText.Positive(Math.Abs(iprh.Number("DISTANCE INTERVAL", "m") ?? 0)) : null,
            TracesPerSecond = isTimed ? 1 / iprh.Positive("TIME INTERVAL", "s") : null,
            Recorded = TextHeader.ParseDate(iprh.Text("DATE"), iprh.Text("START TIME")),
        }], layout);
    }

    // A dual-frequency unit gives offsets too. It is an array if X_A01 and X_A02 lie apart across the track.
    private static ArrayOffset? OffsetOf(InputFile file, TextHeader iprh)
    {
        static double? Offset(TextHeader header, string key) =>
            NumberText.Parse(header.Text(key)) is { } metres && ArrayTrack.IsOffset(metres) ? metres : null;
        var (line, channel) = RadarNames.SplitChannel(file.Name);
        return line != file.Stem && Offset(iprh, "CH_X_OFFSET") is { } right
            && file.Sibling(line + (channel == 1 ? "_A02.iprh" : "_A01.iprh")) is { } other
            && Offset(TextHeader.Read(other, ':'), "CH_X_OFFSET") is { } beside && beside != right
            ? new(Offset(iprh, "CH_Y_OFFSET") ?? 0, -right)
            : null;
    }

    private static SampleEncoding Encoding(InputFile file, InputFile iprhFile, TextHeader iprh, ReadLog log)
    {
        const string Key = "DATA VERSION";
        var bits = iprh.Positive(Key);
        if (bits is not (16 or 32)
            && 8 * file.Length / (iprh.Promised("LAST TRACE") * iprh.Promised("SAMPLES")) is (16 or 32) and var held)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"{iprhFile.Name} has no {Key} of 16 or 32. The file's length fits {held} bits exactly, so "
                + $"those were read.");
            bits = held;
        }

        return (bits ?? iprh.RequirePositive(Key)) switch
        {
            16 => SampleEncoding.Signed16,
            32 => SampleEncoding.Signed32,
            _ => throw FormatFault.Invalid(
                iprhFile.Label, $"Its {Key} is {bits}, but must be 16 or 32.", "Copy it from the instrument again."),
        };
    }
}
