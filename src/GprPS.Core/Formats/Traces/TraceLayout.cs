namespace GprPS.Core.Formats;

/// <summary>
/// Where the traces of a binary file lie: scans of one record for each channel, each a header and then samples.
/// </summary>
internal sealed record TraceLayout(
    long DataStart, int HeaderBytes, int SampleCount, SampleEncoding Encoding, int Channels = 1,
    bool IsBigEndian = false)
{
    public int RecordBytes => HeaderBytes + (SampleCount * SampleDecoder.Size(Encoding));

    public int ScanBytes => RecordBytes * Channels;

    /// <summary>Counts whole traces from the file's length, which is more reliable than any header.</summary>
    /// <param name="file">The data file.</param>
    /// <param name="promised">The count that a header states, if it states one.</param>
    /// <param name="log">Receives a warning when the file is cut short or disagrees with its header.</param>
    public int CountTraces(InputFile file, double? promised, ReadLog log)
    {
        var available = file.Length - DataStart;
        var count = available / ScanBytes;
        if (available == 0)
        {
            throw FormatFault.NoTraces(
                file.Label,
                "It has no traces.",
                "The recording was stopped at once or the copy is incomplete: copy it from the instrument again.");
        }

        if (count <= 0)
        {
            throw FormatFault.NoTraces(
                file.Label,
                $"It has no traces: its header promises at least {DataStart + ScanBytes} bytes, and the file holds "
                + $"{file.Length}.",
                "Copy it from the instrument again.");
        }

        FormatLimits.CheckSize(file, Math.Max(count, promised ?? 0) * Channels, SampleCount);
        WarnOfCount(count, promised, isCut: available % ScanBytes != 0, log);
        return (int)count;
    }

    /// <summary>Warns when a partial trace follows the whole ones, or when their count is not the one promised.</summary>
    public static void WarnOfCount(long count, double? promised, bool isCut, ReadLog log)
    {
        if (isCut)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"The file ends in the middle of a trace, which was dropped; {count} whole traces were read. "
                + $"If the copy was interrupted, copy it again.");
        }

        if (promised > 0 && promised != count && !(isCut && promised == count + 1))
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"The header lists {promised:F0} traces, but the file holds {count}, which were read. "
                + $"Check that the copy is complete and that the header belongs to it.");
        }
    }
}
