using System.Globalization;
using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Reads radar lines in SEG-2, with the standard's keys or US Radar's, which start with SPR_.</summary>
internal static class Seg2Reader
{
    // In ns. Radars for ice sample every 50 ns or faster, and seismographs every 10,000 or slower.
    private const double LongestRadarInterval = 100;

    // The share by which two statements of the sample interval may differ through rounding.
    private const double IntervalTolerance = 0.01;

    // The standard names the month. US Radar numbers it, and puts it first.
    private static readonly string[] DateFormats = ["d/MMM/yyyy", "d/MMM/yy", "M/d/yy"];

    /// <summary>Many programs write DAT files.</summary>
    public static bool Claims(InputFile file) =>
        !RadarNames.HasExtension(file.Name, ".dat") || Seg2File.HasSignature(file.Peek());

    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) =>
        [.. ReadHeaders(file, log).Select(channel => channel.Geometry.Header)];

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log) =>
        [.. ReadHeaders(file, log).Select(channel => ReadChannel(file, channel, log))];

    private static Recording ReadChannel(InputFile file, Channel channel, ReadLog log)
    {
        var (seg2, encoding, geometry) = channel;
        var places = geometry.Header.IsSideBySide ? geometry.Places : null;
        var recording = new Recording(geometry.Header, ReadSamples(file, seg2, encoding, log))
        {
            Positions = geometry.Positions,
            X = places?.Select(place => place.X).ToArray(),
            Y = places?.Select(place => place.Y).ToArray(),
            Elevations = geometry.Elevations,
            Marks = [.. seg2.Traces.Select(trace => trace.IsMarked)],
        };

        // Beside another maker's export, a log of this name is in that maker's layout.
        if (UsRadarFiles.IsWriterOf(seg2) && file.LineCompanion(".gps") is { } gps)
        {
            TraceCoordinates.Apply(recording, UsRadarFiles.ReadGps(gps, log), gps.Name, log);
        }

        return recording;
    }

    private static List<Channel> ReadHeaders(InputFile file, ReadLog log)
    {
        var seg2 = Seg2File.Read(file, log);
        UsRadarFiles.WarnOfMissingChannels(file, seg2, log);
        var channels = Seg2Channels.Split(file, seg2, log).Select(part => ReadHeader(file, part, log)).ToList();
        return Seg2Channels.AreSideBySide(channels.ConvertAll(channel => channel.Geometry))
            ? channels.ConvertAll(channel => channel with { Geometry = channel.Geometry.SideBySide() })
            : channels;
    }

    private static Channel ReadHeader(InputFile file, Seg2File seg2, ReadLog log)
    {
        var interval = Interval(file, seg2, log);
        var first = seg2.Traces[0];
        var encoding = first.FormatCode switch
        {
            1 => SampleEncoding.Signed16,
            2 => SampleEncoding.Signed32,
            4 => SampleEncoding.Float32,
            5 => SampleEncoding.Float64,
            _ => throw Seg2File.Damaged(file, $"its sample format {first.FormatCode} is not one of 1, 2, 4 and 5"),
        };
        CheckTracesAgree(file, seg2, encoding, log);

        var date = seg2.Text("ACQUISITION_DATE");
        var header = new ChannelHeader(seg2.Traces.Count, first.SampleCount, interval)
        {
            Name = UsRadarFiles.NameOf(file, seg2),
            SampleStart = SampleStart(seg2, interval, log),
            Permittivity = seg2.Keys.Positive("SPR_MEDIUM_DIELECTRIC") is >= 1 and var permittivity ? permittivity : null,
            Recorded = DateTime.TryParseExact(
                date, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
                ? day.AddSeconds(TextHeader.ParseTimeOfDay(seg2.Text("ACQUISITION_TIME")) ?? 0)
                : null,
            FullScale = SampleDecoder.FullScale(encoding),
        };
        return new(seg2, encoding, Seg2Geometry.Of(seg2, header, log));
    }

    // US Radar's key is in ps, and the standard's in seconds.
    private static double Interval(InputFile file, Seg2File seg2, ReadLog log)
    {
        var standard = 1e9 * NumberText.Parse(seg2.Text("SAMPLE_INTERVAL"));
        var own = NumberText.Parse(seg2.Text("SPR_SAMPLING_INTERVAL")) / 1000;
        if (own is null && standard > LongestRadarInterval)
        {
            throw FormatFault.Unsupported(
                file.Label,
                $"Its SEG-2 sample interval is {standard / 1e6} ms, so it is a seismic record, not radar.",
                "If a radar program wrote it with its times scaled, read the instrument's own file, or export that as "
                + "SEG-Y.");
        }

        if ((own ?? standard) is not (<= LongestRadarInterval and var interval) || !FormatLimits.IsSampleInterval(interval))
        {
            throw Seg2File.Damaged(file, "neither SAMPLE_INTERVAL nor SPR_SAMPLING_INTERVAL gives a usable sample interval");
        }

        if (standard is > 0 and <= LongestRadarInterval and var other && Math.Abs((other / interval) - 1) > IntervalTolerance)
        {
            log.Warn(
                NoticeKinds.UncertainInterval,
                $"SPR_SAMPLING_INTERVAL gives {interval} ns, which was used, but SAMPLE_INTERVAL gives {other}. "
                + $"Every depth depends on it: check the instrument's setting.");
        }

        // Seconds times 1e9 leave a last binary digit that the file did not mean.
        return Math.Round(interval, 14);
    }

    // DELAY is in seconds. One that differs from trace to trace has a warning of its own.
    private static double SampleStart(Seg2File seg2, double interval, ReadLog log)
    {
        double[] delays = [.. seg2.Traces.Select(trace => trace.Delay).OfType<double>().Distinct()];
        var start = 1e9 * (delays.Length > 1 ? 0 : delays is [var only] ? only : NumberText.Parse(seg2.Text("DELAY") ?? "0"));
        if (start is { } time && Math.Abs(time) <= interval * FormatLimits.SamplesPerTrace)
        {
            return Math.Round(time, 9);
        }

        log.Warn(
            NoticeKinds.UncertainTimeZero,
            $"Its DELAY of '{seg2.Text("DELAY")}' is no radar's start time in seconds, so the first sample is put at 0 ns. "
            + $"Check where Set-GprTimeZero finds the surface.");
        return 0;
    }

    private static void CheckTracesAgree(InputFile file, Seg2File seg2, SampleEncoding encoding, ReadLog log)
    {
        var first = seg2.Traces[0];
        for (var i = 0; i < seg2.Traces.Count; i++)
        {
            var trace = seg2.Traces[i];
            if (trace.SampleCount == 0 || (long)trace.SampleCount * SampleDecoder.Size(encoding) > trace.DataBytes)
            {
                throw Seg2File.Damaged(
                    file, $"trace {i} is said to hold {trace.SampleCount} samples in {trace.DataBytes} bytes");
            }

            if ((trace.SampleCount, trace.FormatCode, trace.Interval ?? first.Interval)
                != (first.SampleCount, first.FormatCode, first.Interval))
            {
                throw FormatFault.Invalid(
                    file.Label,
                    $"Trace {i} differs from the first in the number, format or interval of its samples.",
                    "Copy it again, or export each channel to a file of its own.");
            }
        }

        void WarnIfVaried<T>(Func<Seg2Trace, T> value, string key, string effect)
        {
            if (seg2.Traces.Select(value).Where(stated => stated is not null).Distinct().Count() is > 1 and var count)
            {
                log.Warn(
                    NoticeKinds.DamagedFile,
                    $"The traces give {count} different values of {key}, which were not applied. {effect}");
            }
        }

        WarnIfVaried(
            trace => trace.Delay, "DELAY", "Their times may not line up: export the line again with one start time.");
        WarnIfVaried(trace => trace.Descaling, "DESCALING_FACTOR", "Amplitudes do not compare from trace to trace.");
        WarnIfVaried(trace => trace.LineId, "LINE_ID", "Its lines were read end to end: export each to a file of its own.");
    }

    // Trace headers vary in length, so the traces do not lie at even steps as TraceReader needs.
    private static float[] ReadSamples(InputFile file, Seg2File seg2, SampleEncoding encoding, ReadLog log)
    {
        var (count, size) = (seg2.Traces[0].SampleCount, SampleDecoder.Size(encoding));
        var (samples, stored) = (Kernel.Uninitialized(seg2.Traces.Count * count), new byte[count * size]);
        var nonFinite = 0;
        using var stream = file.Open();
        for (var i = 0; i < seg2.Traces.Count; i++)
        {
            log.Context.Cancellation.ThrowIfCancellationRequested();
            stream.Position = seg2.Traces[i].DataStart;
            stream.Fill(stored, stored.Length);
            if (seg2.IsBigEndian)
            {
                SampleDecoder.SwapBytes(stored, size);
            }

            nonFinite += SampleDecoder.Decode(stored, encoding, samples.AsSpan(i * count, count));
        }

        log.WarnOfNonFinite(nonFinite);
        return samples;
    }

    private sealed record Channel(Seg2File File, SampleEncoding Encoding, Seg2Geometry Geometry);
}
