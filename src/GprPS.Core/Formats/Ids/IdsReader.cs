namespace GprPS.Core.Formats;

/// <summary>Reads an IDS GeoRadar DT file: records of one length, first the headers and then one for each trace.</summary>
internal static class IdsReader
{
    // The H record holds eleven integers and then ten numbers as text. These are indexes into the two lists.
    private const int SamplesStored = 4, TracesStacked = 6, WheelIsOn = 8, SampleOffset = 10;
    private const int TotalWindow = 3, ScanRate = 4, TimePerScan = 5, Step = 6;

    private const int UnsignedZero = 1 << 15;

    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) => [ReadHeader(file, log).Header];

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log)
    {
        var (header, layout, offset) = ReadHeader(file, log);
        var (codes, flags) = (new byte[header.TraceCount], new byte[header.TraceCount]);
        var invalid = 0;
        var blocks = TraceReader.Read(file, layout, header.TraceCount, log, (trace, _, record, samples) =>
        {
            (codes[trace], flags[trace]) = (record[0], record[1]);
            if (record is [IdsRecords.TraceCode, 1, 6, 0, ..])
            {
                Interlocked.Increment(ref invalid);
            }

            for (var i = 0; offset != 0 && i < samples.Length; i++)
            {
                samples[i] -= offset;
            }
        });
        foreach (var trace in IdsDamage.Find(file, codes, log))
        {
            Array.Clear(blocks[0], trace * header.SampleCount, header.SampleCount);
            flags[trace] = 0;
        }

        if (invalid > 0)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"The instrument flagged {invalid} traces as invalid. They were kept: "
                + $"look at the picture of the line.");
        }

        // 7 is the instrument's own mark; 8 and 9 are the operator's.
        return [new Recording(header, blocks[0]) { Marks = [.. flags.Select(flag => flag is 7 or 8 or 9)] }];
    }

    private static (ChannelHeader Header, TraceLayout Layout, int Offset) ReadHeader(InputFile file, ReadLog log)
    {
        var records = IdsRecords.Read(file);
        var samples = records.Integer(SamplesStored);
        if (IdsRecords.CodeBytes + (2L * samples) != records.Length)
        {
            throw IdsRecords.Damaged(
                file, $"its header gives {samples} samples per trace, for records of {records.Length} bytes");
        }

        var interval = 1e9 * (records.Number(TotalWindow) ?? 0) / samples;
        if (!FormatLimits.IsSampleInterval(interval))
        {
            throw IdsRecords.Damaged(file, "its header gives no usable time window");
        }

        var offset = records.Integer(SampleOffset);
        if (offset is < -UnsignedZero or > UnsignedZero)
        {
            throw IdsRecords.Damaged(file, $"its header gives {offset} as the zero of 16-bit samples");
        }

        var encoding = offset == UnsignedZero ? SampleEncoding.Offset16 : SampleEncoding.Signed16;
        var layout = new TraceLayout(records.DataStart, IdsRecords.CodeBytes, samples, encoding);
        var (transmitter, receiver) = records.Antennas();
        var (across, along) = (transmitter?.X - receiver?.X, transmitter?.Y - receiver?.Y);
        var hasWheel = records.Integer(WheelIsOn) != 0;
        var traces = CountTraces(file, layout, records.Integer(IdsRecords.TracesStored), log);
        var header = new ChannelHeader(traces, samples, interval)
        {
            AntennaMHz = NumberText.Positive(transmitter?.MHz),
            AntennaSeparation = NumberText.Positive(Math.Round(Math.Sqrt((across * across) + (along * along) ?? 0), 6)),
            TraceSpacing = hasWheel ? Spacing(records, log) : null,
            StartPosition = records.StartPosition,
            TracesPerSecond = hasWheel ? null : Rate(records),
            Recorded = records.Recorded,
            FullScale = SampleDecoder.FullScale(encoding),
        };
        return (header, layout, offset == UnsignedZero ? 0 : offset);
    }

    private static int CountTraces(InputFile file, TraceLayout layout, int promised, ReadLog log)
    {
        var end = layout.DataStart + ((long)promised * layout.ScanBytes);
        if (promised <= 0 || end >= file.Length || file.Read(end, 1)[0] == IdsRecords.TraceCode)
        {
            return layout.CountTraces(file, promised, log);
        }

        FormatLimits.CheckSize(file, promised, layout.SampleCount);
        log.Warn(
            NoticeKinds.DamagedFile,
            $"The {file.Length - end} bytes after the last of the {promised} traces are no traces, and were left out.");
        return promised;
    }

    private static double? Spacing(IdsRecords records, ReadLog log)
    {
        var step = NumberText.Positive(Math.Abs(records.Number(Step) ?? 0));
        if (step is null)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "The wheel was on, but the header gives no step, so the line has no distances. "
                + "Give them with Set-GprGeometry -Spacing.");
        }
        else if (records.Integer(TracesStacked) is > 1 and var stacked)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"Each trace stands for {stacked} scans, and the step of {step} m is taken as that between traces. "
                + $"Check the length of the line.");
        }

        return step;
    }

    // Some systems fill these two fields with other values, so the rate counts only where it is the inverse of the time.
    private static double? Rate(IdsRecords records) =>
        records.Number(ScanRate) * records.Number(TimePerScan) is > 0.99 and < 1.01
            ? NumberText.Positive(records.Number(ScanRate) / Math.Max(1, records.Integer(TracesStacked)))
            : null;
}
