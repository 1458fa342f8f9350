namespace GprPS.Core.Formats;

/// <summary>What MALÅ and ImpulseRadar share: samples with no headers between them, the main header keys, COR and MRK.</summary>
internal static class BareTraces
{
    public static (ChannelHeader Header, TraceLayout Layout) Describe(InputFile file, InputFile headerFile, TextHeader text, SampleEncoding encoding, ReadLog log)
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

        if (file.Length >= 256 && file.ReadStart(1024) is var start && start.All(part => part is (>= 32 and < 127) or 9 or 10 or 13) && start.Distinct().Count() > 4)
        {
            throw FormatFault.Invalid(file.Label, "It is a text file, not a recording.", "Ask for the original file, or load the numbers with ConvertTo-GprProfile.");
        }

        WarnOfDoubtfulWindow(headerFile, text, samples * interval, log);
        var layout = new TraceLayout(0, 0, (int)samples, encoding);
        var traces = layout.CountTraces(file, text.Promised("LAST TRACE"), log);
        var header = new ChannelHeader(traces, layout.SampleCount, interval)
        {
            AntennaSeparation = text.Positive("ANTENNA SEPARATION", "m"),
            FullScale = SampleDecoder.FullScale(encoding),
        };
        return (header, layout);
    }

    public static Recording Read(InputFile file, (ChannelHeader Header, TraceLayout Layout) described, bool corHasQuality, ReadLog log)
    {
        var (header, layout) = described;
        var corFile = file.LineCompanion(".cor");
        var cor = corFile is null ? null : CorFile.Read(corFile, corHasQuality, log);
        var recording = new Recording(header with { Recorded = header.Recorded ?? cor?.Started }, TraceReader.Read(file, layout, header.TraceCount, log)[0]);
        if (corFile is not null && cor is not null)
        {
            TraceCoordinates.Apply(recording, cor.Fixes, corFile.Name, log);
        }

        if (file.LineCompanion(".mrk") is { } mrk)
        {
            recording.Marks = ReadMarks(mrk, header.TraceCount);
        }

        return recording;
    }

    private static void WarnOfDoubtfulWindow(InputFile headerFile, TextHeader text, double window, ReadLog log)
    {
        var cause = text.Number("TIMEWINDOW") switch
        {
            > 0 and var stated when Math.Abs((window / stated) - 1) > 0.1 && Math.Abs((2 * window / stated) - 1) > 0.1 => "disagrees with its TIMEWINDOW",
            null when TextFile.Read(headerFile).Split('\r', '\n')[^1].StartsWith("FREQUENCY", StringComparison.OrdinalIgnoreCase) => "ends the file, as if cut short",
            _ => null,
        };
        if (cause is not null)
        {
            log.Warn($"The FREQUENCY in {headerFile.Name} gives a window of {window:0.#} ns, and {cause}. Times and depths may be wrong: copy the header from the instrument again.");
        }
    }

    // A row for each mark, starting with its trace number, from 1.
    private static bool[] ReadMarks(InputFile file, int traceCount)
    {
        var marks = new bool[traceCount];
        foreach (var line in TextFile.ReadLines(file))
        {
            if (NumberText.ParseInteger(line.Trim().Split(' ', '\t', ',', ';')[0].Trim('"')) is >= 0 and var trace && trace <= traceCount)
            {
                marks[Math.Max(0, trace - 1)] = true;
            }
        }

        return marks;
    }
}
