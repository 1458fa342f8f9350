using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>
/// Checks that a file holds the channels that its RAD lists. One channel that was taken out of an array may keep the array's
/// header, and would be dealt out into lines that are too short.
/// </summary>
/// <param name="file">The file of samples.</param>
/// <param name="layout">Its layout as one line.</param>
/// <param name="channels">The number listed, two or more.</param>
internal sealed class ArraySplit(InputFile file, TraceLayout layout, int channels)
{
    // Fewer scans show nothing for certain. More would make listing a file slow.
    private const int FewestScans = 8, MostScans = 64;

    // Noise alone leaves two mismatches within a few percent. On real lines, traces two steps apart differ 1.4 times as much
    // as neighbours or more, and eight steps apart 6 times.
    private const double ClearRatio = 1.25;

    // The share by which STOP POSITION may miss the length, through a rounded step.
    private const double LengthTolerance = 0.05;

    private enum Evidence
    {
        None,
        OneLine,
        Channels,
    }

    private long TraceCount => file.Length / layout.RecordBytes;

    /// <summary>The channels to read: those listed, or one.</summary>
    public int Check(InputFile radFile, TextHeader rad, double? step, ReadLog log)
    {
        var stop = NumberText.Parse(rad.Text("STOP POSITION"));
        var length = stop is null or 0 ? null
            : NumberText.Positive(Math.Abs(stop.Value - (NumberText.Parse(rad.Text("START POSITION")) ?? 0)));
        var steps = length / step;

        // A file that is cut short still has the header of the whole line.
        var traces = Math.Max(TraceCount, rad.Promised("LAST TRACE") ?? 0);
        bool StopFits(double count) => steps is { } stated && Math.Abs(stated - count) <= 1 + (LengthTolerance * count);
        var byHeader = StopFits(traces / channels) ? Evidence.Channels : StopFits(traces) ? Evidence.OneLine : Evidence.None;
        var byTraces = CompareTraces();

        // Where the traces show channels, STOP POSITION may count those of all, as LAST TRACE does.
        var isOneLine = (byHeader == Evidence.OneLine || byTraces == Evidence.OneLine)
            && byHeader != Evidence.Channels && byTraces != Evidence.Channels;
        var doubt = byTraces == Evidence.OneLine ? "the traces follow each other like those of one line"
            : isOneLine ? InvariantText.Of($"its STOP POSITION gives the {length} m of a single one")
            : steps is not null && byHeader == Evidence.None
                ? InvariantText.Of($"they are {traces / channels * step:0.##} m long, and its STOP POSITION gives {length} m")
            : null;
        if (doubt is not null)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"{radFile.Name} lists {channels} channels, but {doubt}. The file was read as "
                + $"{(isOneLine ? "one line" : "those channels")}: check the length, and correct NUMBER_OF_CH and "
                + $"STOP POSITION if they are wrong.");
        }

        return isOneLine ? 1 : channels;
    }

    // In an array, the end of one scan and the start of the next lie a step ahead and the whole width apart, so they differ
    // at least as much as two traces of a channel. In one line they are neighbours like any others.
    private Evidence CompareTraces()
    {
        var scans = (TraceCount / channels) - 1;
        if (scans < FewestScans)
        {
            return Evidence.None;
        }

        var count = (int)Math.Min(scans, MostScans);
        var mismatches = Enumerable.Range(0, count).Select(i => Mismatches(scans * i / count)).ToList();
        var seam = Quantile.Median(mismatches.Select(scan => scan.Seam));
        var along = Quantile.Median(mismatches.Select(scan => scan.Along));
        var across = Quantile.Median(mismatches.Select(scan => scan.Across));
        return along > ClearRatio * seam ? Evidence.OneLine
            : seam > ClearRatio * Math.Min(along, across) ? Evidence.Channels
            : Evidence.None;
    }

    // Sums of squared differences: from a scan's last trace to the next one's first, along those two channels, and from
    // each of the two traces to its neighbour in its own scan.
    private (double Seam, double Along, double Across) Mismatches(long scan)
    {
        var size = layout.RecordBytes;
        var bytes = file.Read(scan * channels * size, 2 * channels * size);
        float[] Trace(int index)
        {
            var samples = new float[layout.SampleCount];
            SampleDecoder.Decode(bytes.AsSpan(index * size, size), layout.Encoding, samples);
            return samples;
        }

        double Between(int first, int second)
        {
            var difference = Trace(first);
            Kernel.AddScaled(difference, Trace(second), -1);
            return Kernel.Dot(difference, difference, 0);
        }

        var (last, next) = (channels - 1, channels);
        return (
            Between(last, next),
            (Between(0, next) + Between(last, last + channels)) / 2,
            (Between(last - 1, last) + Between(next, next + 1)) / 2);
    }
}
