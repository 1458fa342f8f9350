namespace GprPS.Core.Formats;

/// <summary>The 1024-byte headers at the start of a GSSI DZT, one for each channel.</summary>
internal sealed record DztHeader(TraceLayout Layout, IReadOnlyList<ChannelHeader> Channels, double Scale)
{
    public const int Length = 1024;
    public const int DataOffsetAt =
        2, SamplesAt = 4, BitsAt = 6, ScansPerSecondAt = 10, ScansPerMetreAt = 14, StartTimeAt = 22, RangeAt = 26;
    public const int CreatedAt =
        32, TextOffsetAt = 44, TextLengthAt = 46, ChannelsAt = 52, PermittivityAt = 54, AntennaAt = 98,
        AntennaLength = 14;

    /// <summary>The first two samples of each scan are a counter and a mark word.</summary>
    public const int HeaderWords = 2;

    /// <summary>What a SIR-3000 writes into the mark word of a marked scan.</summary>
    public const int MarkWord = 0x6400;

    private const int SystemAt = 113, StructureScanMiniXT = 14;

    public static DztHeader Read(InputFile file, ReadLog log)
    {
        var first = file.ReadStart(Length);
        var layout = ReadLayout(file, first);
        var traceCount = layout.CountTraces(file, null, log);
        byte[][] headers =
            [first, .. Enumerable.Range(1, layout.Channels - 1).Select(k => OwnHeader(file, layout, k, log) ?? first)];
        var isDual = layout.Channels == 2 && headers.Any(
            header => AntennaNames.StartsWithWord(new BinaryFields(header).Text(AntennaAt, AntennaLength), "300/800D"));
        var scale = 1.0;
        var channels = new List<ChannelHeader>();
        foreach (var header in headers)
        {
            var channel = ReadChannel(
                file, new BinaryFields(first), new BinaryFields(header), layout.SampleCount, traceCount);
            if (isDual)
            {
                channel = channel with { AntennaMHz = channels.Count == 0 ? 800 : 300 };
            }

            if (ExportNotes.Find(file, Text(header), channel, channel.SampleInterval * 1e-6) is { } notes)
            {
                (channel, scale) = (notes.Header, notes.Scale);
            }

            channels.Add(channel with { FullScale = SampleDecoder.FullScale(layout.Encoding) / scale });
        }

        return new DztHeader(layout, channels, scale);
    }

    /// <summary>
    /// From the lowest bit: seconds / 2 (5 bits), minute (6), hour (5), day (5), month (4), year - 1980 (7).
    /// </summary>
    public static int PackDate(DateTime? date) =>
        date is { Year: >= 1980 and < 2108 } d
            ? (d.Second / 2) | (d.Minute << 5) | (d.Hour << 11) | (d.Day << 16) | (d.Month << 21) | ((d.Year - 1980) << 25)
            : 0;

    private static DateTime? UnpackDate(int bits)
    {
        var (second, minute, hour) = (2 * (bits & 31), (bits >> 5) & 63, (bits >> 11) & 31);
        var (day, month, year) = ((bits >> 16) & 31, (bits >> 21) & 15, 1980 + ((bits >> 25) & 127));
        var isDate = month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) && hour < 24
            && minute < 60 && second < 60;
        return isDate ? new DateTime(year, month, day, hour, minute, second) : null;
    }

    // The tag differs from system to system, so the file is recognised by its bits, samples and length instead.
    private static TraceLayout ReadLayout(InputFile file, byte[] header)
    {
        if (TextFile.IsText(header) && !header.Contains((byte)0))
        {
            throw FormatFault.Invalid(
                file.Label,
                "It is a text file, not a GSSI DZT recording.",
                "Ask for the original DZT, or load the numbers with ConvertTo-GprProfile.");
        }

        if (header.Length < Length)
        {
            throw FormatFault.NoTraces(
                file.Label,
                $"It has no traces: its {header.Length} bytes are less than a DZT header.",
                "Copy it from the instrument again.");
        }

        var fields = new BinaryFields(header);
        var (code, samples, bits, channels) =
            (fields.UInt16(DataOffsetAt), fields.UInt16(SamplesAt), fields.UInt16(BitsAt),
                Math.Max(1, fields.UInt16(ChannelsAt)));
        if (bits is not (8 or 16 or 32) || samples <= HeaderWords || channels > FormatLimits.Channels)
        {
            throw FormatFault.Invalid(
                file.Label,
                $"It is not a GSSI DZT recording, or its header is damaged: "
                + $"it gives {channels} channels of {samples} samples with {bits} bits.",
                "Copy it from the instrument again.");
        }

        var encoding = bits == 8 ? SampleEncoding.Offset8 : bits == 16 ? SampleEncoding.Offset16 : SampleEncoding.Signed32;
        return new TraceLayout((code is > 0 and < Length ? code : channels) * Length, 0, samples, encoding, channels);
    }

    private static byte[]? OwnHeader(InputFile file, TraceLayout layout, int index, ReadLog log)
    {
        if ((index + 1) * Length <= layout.DataStart && file.Read(index * Length, Length) is var header
            && FormatLimits.IsSampleInterval(new BinaryFields(header).Number(RangeAt) / layout.SampleCount))
        {
            return header;
        }

        log.Warn(
            NoticeKinds.UncertainInterval,
            $"Channel {index + 1} has no header of its own, or a damaged one, so the time range and "
            + $"antenna of channel 1 are assumed.");
        return null;
    }

    private static ChannelHeader ReadChannel(InputFile file, BinaryFields first, BinaryFields own, int samples, int traces)
    {
        var range = own.Number(RangeAt);
        if (!FormatLimits.IsSampleInterval(range / samples))
        {
            throw FormatFault.Invalid(
                file.Label,
                $"Its DZT header gives a time range of {range} ns, so it is damaged.",
                "Copy it from the instrument again.");
        }

        var antenna = own.Text(AntennaAt, AntennaLength);
        var isMiniXT = (first.UInt16(SystemAt) & 0xFF) >> 3 == StructureScanMiniXT;
        return new ChannelHeader(traces, samples, range / samples)
        {
            AntennaName = antenna.Length > 0 ? antenna : null,
            AntennaMHz = isMiniXT ? 2700 : AntennaNames.GssiFrequency(antenna),
            TraceSpacing = 1 / NumberText.Positive(first.Number(ScansPerMetreAt)),
            TracesPerSecond = NumberText.Positive(first.Number(ScansPerSecondAt)),
            Recorded = UnpackDate(first.Int32(CreatedAt)),
            Permittivity = NumberText.Positive(own.Number(PermittivityAt)),
        };
    }

    private static string[] Text(byte[] header)
    {
        var fields = new BinaryFields(header);
        var (offset, length) = (fields.UInt16(TextOffsetAt), fields.UInt16(TextLengthAt));
        return length > 0 && offset + length <= Length ? TextFile.Lines(fields.Text(offset, length)) : [];
    }
}
