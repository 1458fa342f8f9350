namespace GprPS.Core.Formats;

/// <summary>
/// Finds how long the traces of a DT1 are. The HD and the first trace both say so, and the file's bytes decide.
/// </summary>
internal static class Dt1Layout
{
    public static TraceLayout Find(InputFile file, InputFile hdFile, TextHeader hd, Dt1TraceHeader first, ReadLog log)
    {
        var promised = hd.Promised(HdFile.TracesKey);
        int[] sizes = first.SampleBytes is 2 or 4 ? [(int)first.SampleBytes] : [2, 4];
        TraceLayout? Proven(double samples) =>
            sizes.Select(size => Layout(samples, size)).FirstOrDefault(layout => Fits(file, layout, first, promised));

        if (hd.Text(HdFile.SamplesKey) is null && IsCount(first.Samples) && Proven(first.Samples) is { } own)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"{hdFile.Name} has no {HdFile.SamplesKey} line, so the traces' own count of {own.SampleCount} was "
                + $"used.");
            return own;
        }

        var stated = hd.RequireCount(HdFile.SamplesKey);
        FormatLimits.CheckSize(hdFile, 1, stated);

        // Some converters leave the trace headers empty.
        var (isOtherSize, isOtherCount) =
            (first.SampleBytes is not (0 or 2 or 4), first.Samples != 0 && first.Samples != stated);
        if (Proven(stated) is { } proven)
        {
            if (isOtherSize || isOtherCount)
            {
                log.Warn(
                    NoticeKinds.DamagedFile,
                    $"The first trace gives {first.Samples} samples of {first.SampleBytes} bytes, which the file "
                    + $"does not "
                    + $"hold. It was read with the {stated} samples that {hdFile.Name} gives, which fit it exactly.");
            }

            return proven;
        }

        if (isOtherSize)
        {
            throw FormatFault.Invalid(
                file.Label,
                $"It is not a DT1 recording, or is damaged: its first trace gives {first.SampleBytes} bytes per sample.",
                "Copy it from the instrument again.");
        }

        // The samples could be read by their own count, but the HD's time window need not be theirs.
        return !isOtherCount ? Layout(stated, sizes[0]) : throw FormatFault.Invalid(
            file.Label,
            $"Its traces have {first.Samples} samples, but {hdFile.Name} says {stated}.",
            "One of the two is damaged or belongs to another line: copy both again.");
    }

    private static bool IsCount(float samples) => samples is >= 1 and <= FormatLimits.SamplesPerTrace && samples % 1 == 0;

    private static TraceLayout Layout(double samples, int size) =>
        new(0, Dt1TraceHeader.Length, (int)samples, size == 4 ? SampleEncoding.Float32 : SampleEncoding.Signed16);

    // The file is as long as the HD promises or, where it was cut short, the next trace number stands where it should.
    private static bool Fits(InputFile file, TraceLayout layout, Dt1TraceHeader first, double? promised) =>
        file.Length == promised * layout.RecordBytes
        || (file.Length >= 2L * layout.RecordBytes && first.Number >= 1
            && new BinaryFields(file.Read(layout.RecordBytes, sizeof(float))).Single(0) == first.Number + 1);
}
