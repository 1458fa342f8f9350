namespace GprPS.Core.Formats;

/// <summary>
/// What MALÅ and ImpulseRadar share: samples with no headers between them, the main header keys, COR and MRK.
/// </summary>
internal static class BareTraces
{
    /// <summary>The header is that of each of the file's channels.</summary>
    public static (ChannelHeader Header, TraceLayout Layout) Describe(
        InputFile file, InputFile headerFile, TextHeader text, SampleEncoding encoding, ReadLog log, int channels = 1)
    {
        var samples = text.RequireCount("SAMPLES");
        FormatLimits.CheckSize(headerFile, 1, samples);

        // FREQUENCY is the sampling rate in MHz. TIMEWINDOW can be twice too long.
        var interval = 1000 / text.RequirePositive("FREQUENCY", "MHz");
        if (!FormatLimits.IsSampleInterval(interval))
        {
            throw FormatFault.Invalid(
                headerFile.Label,
                $"Its FREQUENCY gives a sample interval of {interval} ns, so it is damaged.",
                "Copy it from the instrument again.");
        }

        if (file.Length >= 256 && file.ReadStart(1024) is var start
            && start.All(part => part is (>= 32 and < 127) or 9 or 10 or 13) && start.Distinct().Count() > 4)
        {
            throw FormatFault.Invalid(
                file.Label,
                "It is a text file, not a recording.",
                "Ask for the original file, or load the numbers with ConvertTo-GprProfile.");
        }

        WarnOfDoubtfulWindow(headerFile, text, samples * interval, log);
        var layout = new TraceLayout(0, 0, (int)samples, encoding, channels);

        // An array's LAST TRACE counts the traces of all channels.
        var promised = text.Promised("LAST TRACE");
        var traces = layout.CountTraces(
            file, promised == file.Length / layout.ScanBytes ? promised : promised / channels, log);
        var header = new ChannelHeader(traces, layout.SampleCount, interval)
        {
            AntennaSeparation = text.Positive("ANTENNA SEPARATION", "m"),
            FullScale = SampleDecoder.FullScale(encoding),
        };
        return (header, layout);
    }

    /// <summary>A recording for each channel. They share the file's GPS log and marks.</summary>
    public static Recording[] Read(
        InputFile file, (ChannelHeader[] Channels, TraceLayout Layout) described, bool corHasQuality, ReadLog log)
    {
        var (channels, layout) = described;
        var count = channels[0].TraceCount;
        var corFile = file.LineCompanion(".cor");
        var cor = corFile is null ? null : CorFile.Read(corFile, corHasQuality, log);
        var blocks = TraceReader.Read(file, layout, count, log);
        var perScan = cor is { Fixes.Count: > 0 }
            ? NumbersPerScan(cor.Fixes.Max(fix => fix.Trace), count, channels.Length, corFile!.Name, log)
            : 1;
        GpsFix[] fixes = [.. cor?.Fixes.Select(fix => fix with { Trace = fix.Trace / perScan }) ?? []];
        var marks = file.LineCompanion(".mrk") is { } mrk ? ReadMarks(mrk, count, channels.Length, perScan, log) : null;
        return [.. channels.Zip(blocks, (header, samples) =>
        {
            var recording = new Recording(
                header with { Recorded = header.Recorded ?? cor?.Started }, samples) { Marks = marks };
            if (corFile is not null)
            {
                TraceCoordinates.Apply(recording, fixes, corFile.Name, log);
                ArrayTrack.Shift(recording, corFile.Name, log);
            }

            return recording;
        })];
    }

    // An array's logs count scans. One that ends nearer the number of all its traces counts those, as LAST TRACE does.
    private static int NumbersPerScan(int last, int scans, int channels, string logName, ReadLog log)
    {
        if (channels == 1 || last <= scans * (1 + channels) / 2.0 || last > (scans + 1.0) * channels)
        {
            return 1;
        }

        log.Warn(NoticeKinds.UncertainPlan, $"{logName} runs to trace {last + 1}, past the {scans} of each channel, "
            + $"so it is taken to count those of all {channels}. "
            + $"If instead the radar file was cut short, copy it again.");
        return channels;
    }

    private static void WarnOfDoubtfulWindow(InputFile headerFile, TextHeader text, double window, ReadLog log)
    {
        var cause = text.Positive("TIMEWINDOW", "ns") switch
        {
            null when text.Text("TIMEWINDOW") is { } stated && NumberText.Parse(stated) != 0 =>
                "cannot be checked, since its TIMEWINDOW is damaged",
            > 0 and var stated when Math.Abs((window / stated) - 1) > 0.1
                && Math.Abs((2 * window / stated) - 1) > 0.1 => "disagrees with its TIMEWINDOW",
            null when TextFile.Read(headerFile).Split('\r', '\n')[^1]
                .StartsWith("FREQUENCY", StringComparison.OrdinalIgnoreCase) => "ends the file, as if cut short",
            _ => null,
        };
        if (cause is not null)
        {
            log.Warn(
                NoticeKinds.UncertainInterval,
                $"The FREQUENCY in {headerFile.Name} gives a window of {window:0.#} ns, and {cause}. "
                + $"Times and depths may be wrong: copy the header from the instrument again.");
        }
    }

    // A row for each mark, starting with its trace number, from 1.
    private static bool[] ReadMarks(InputFile file, int traceCount, int channels, int perScan, ReadLog log)
    {
        int[] traces =
        [
            .. TextFile.ReadLines(file)
                .Select(line => NumberText.ParseInteger(line.Trim().Split(' ', '\t', ',', ';')[0].Trim('"')))
                .OfType<int>().Where(number => number >= 0).Select(number => Math.Max(0, number - 1)),
        ];
        perScan = Math.Max(perScan, NumbersPerScan(traces.DefaultIfEmpty().Max(), traceCount, channels, file.Name, log));
        var marks = new bool[traceCount];
        foreach (var trace in traces.Where(trace => trace / perScan < traceCount))
        {
            marks[trace / perScan] = true;
        }

        if (traces.Count(trace => trace / perScan >= traceCount) is > 0 and var late)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"{late} marks in {file.Name} lie past the last of the {traceCount} traces, and were left out.");
        }

        return marks;
    }
}
