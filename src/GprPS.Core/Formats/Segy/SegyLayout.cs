namespace GprPS.Core.Formats;

/// <summary>Finds where the traces of a SEG-Y file lie. Where its headers disagree, the bytes decide.</summary>
internal static class SegyLayout
{
    private const int ExtraTextAt = 3504;

    // Revision 2.
    private const int LongSamplesAt = 3268, ExtraHeadersAt = 3506, TrailersAt = 3528;

    private const string OneLength = "Export it again, with traces of one length.";

    /// <param name="file">The file.</param>
    /// <param name="fields">Its first 3600 bytes.</param>
    /// <param name="plain">Its layout if it had no extra headers, without the sample count.</param>
    /// <param name="revision">The revision of the standard that it follows.</param>
    /// <param name="log">Receives a warning when a header is overruled.</param>
    public static (TraceLayout Layout, int Traces, SegyTraceHeader First) Find(
        InputFile file, BinaryFields fields, TraceLayout plain, (int Major, int Minor) revision, ReadLog log)
    {
        var layout = plain with { SampleCount = fields.UInt16(SegyHeader.SamplesAt) };
        var trailerBytes = 0L;
        if (revision.Major == 2)
        {
            var extraHeaders = revision.Minor == 0 ? fields.Int32(ExtraHeadersAt) : fields.Int16(ExtraHeadersAt);
            var samples = fields.Int32(LongSamplesAt) is > 0 and var many ? many : layout.SampleCount;
            FormatLimits.CheckSize(file, 1, samples);
            var headerBytes = SegyTraceHeader.Length * (1 + Math.Clamp(extraHeaders, 0, short.MaxValue));
            layout = layout with { SampleCount = samples, HeaderBytes = headerBytes };
            trailerBytes = (long)SegyHeader.TextBytes * Math.Max(0, fields.Int32(TrailersAt));
        }

        using var stream = file.Open();
        layout = AfterExtraText(file, stream, layout, fields.Int16(ExtraTextAt), isAssigned: revision != (0, 0), log);
        if (file.Length < layout.DataStart + SegyTraceHeader.Length)
        {
            throw FormatFault.NoTraces(file.Label, "It has no traces after its SEG-Y headers.", "Copy it again.");
        }

        var first = SegyTraceHeader.Read(stream, layout, 0);
        layout = WithSampleCount(file, stream, layout, first.SampleCount, log);
        if (trailerBytes > 0 && file.Length - trailerBytes - layout.DataStart is > 0 and var rest
            && rest % layout.ScanBytes == 0)
        {
            FormatLimits.CheckSize(file, rest / layout.ScanBytes, layout.SampleCount);
            return (layout, (int)(rest / layout.ScanBytes), first);
        }

        return (layout, layout.CountTraces(file, null, log), first);
    }

    /// <summary>A trace of another length would shift all after it. A wrong count in one header shifts nothing.</summary>
    public static void CheckLengths(InputFile file, SegyHeader header, SegyTraceHeader[] traces, ReadLog log)
    {
        var samples = header.Layout.SampleCount;
        bool IsUsual(int trace) =>
            traces[trace].SampleCount == (ushort)samples || traces[trace].SampleCount == traces[0].SampleCount;
        int[] odd = [.. Enumerable.Range(0, traces.Length).Where(trace => traces[trace].SampleCount != 0 && !IsUsual(trace))];
        if (odd.Length == 0)
        {
            return;
        }

        var isWhole = Fills(file, header.Layout);
        bool ShiftsNothing(int trace) =>
            trace + 1 == traces.Length ? isWhole : traces[trace + 1].SampleCount != 0 && IsUsual(trace + 1);
        if (!(header.IsFixedLength && isWhole) && !odd.All(ShiftsNothing))
        {
            var trace = odd.First(trace => !ShiftsNothing(trace));
            throw FormatFault.Invalid(file.Label,
                $"Trace {trace} has {traces[trace].SampleCount} samples, but the first has {samples}.", OneLength);
        }

        log.Warn(NoticeKinds.DamagedFile, $"{odd.Length} trace headers, from trace {odd[0]}, give a wrong number of samples. "
            + $"All traces have {samples}, and were read so.");
    }

    private static bool Fills(InputFile file, TraceLayout layout) =>
        file.Length > layout.DataStart && (file.Length - layout.DataStart) % layout.ScanBytes == 0;

    // Whether this layout finds the count again in the header of the second trace.
    private static bool Repeats(InputFile file, Stream stream, TraceLayout layout, int count) =>
        count > 0 && file.Length >= layout.DataStart + layout.ScanBytes + SegyTraceHeader.Length
        && SegyTraceHeader.Read(stream, layout, 1).SampleCount == count;

    private static TraceLayout AfterExtraText(
        InputFile file, Stream stream, TraceLayout layout, int blocks, bool isAssigned, ReadLog log)
    {
        TraceLayout After(int count) => layout with { DataStart = layout.DataStart + ((long)SegyHeader.TextBytes * count) };
        bool HasTraces(TraceLayout start) =>
            Repeats(file, stream, start, start.SampleCount)
                && SegyTraceHeader.Read(stream, start, 0).SampleCount == start.SampleCount;

        // Before revision 1 the count was unassigned. There it holds only if whole traces then fill the file.
        if (blocks == 0 || !isAssigned)
        {
            return blocks > 0 && !Fills(file, layout) && Fills(file, After(blocks)) ? After(blocks) : layout;
        }

        // A count of -1 stands for any number of blocks.
        if (blocks == -1)
        {
            var most = (int)Math.Min(short.MaxValue, file.Length / SegyHeader.TextBytes);
            return Enumerable.Range(0, most).Select(After).FirstOrDefault(HasTraces) ?? layout;
        }

        if (blocks < 0 || HasTraces(layout)
            || (Fills(file, layout) && file.Length <= After(blocks).DataStart))
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"The SEG-Y header lists {blocks} extra blocks of text, but the traces start at once, "
                + $"and were read from there.");
            return layout;
        }

        return After(blocks);
    }

    private static TraceLayout WithSampleCount(
        InputFile file, Stream stream, TraceLayout stated, int ofFirstTrace, ReadLog log)
    {
        var byTrace = stated with { SampleCount = ofFirstTrace };
        if (stated.SampleCount == 0)
        {
            return ofFirstTrace > 0
                ? byTrace
                : throw FormatFault.Invalid(file.Label, "Its SEG-Y headers give no sample count.", OneLength);
        }

        if (ofFirstTrace == 0 || ofFirstTrace == stated.SampleCount || stated.SampleCount > ushort.MaxValue)
        {
            return stated;
        }

        // With a stated length of two traces, both layouts find a header. The shorter is then right.
        var conflict =
            InvariantText.Of(
                $"SEG-Y header gives {stated.SampleCount} samples per trace, but its first trace {ofFirstTrace}.");
        var found = new[] { stated, byTrace }.OrderBy(layout => layout.SampleCount)
            .FirstOrDefault(layout => Repeats(file, stream, layout, ofFirstTrace))
            ?? (Fills(file, stated) || Repeats(file, stream, stated, stated.SampleCount) ? stated : null)
            ?? throw FormatFault.Invalid(file.Label, $"Its {conflict}", OneLength);
        log.Warn(NoticeKinds.DamagedFile, $"The file's {conflict} Its traces hold {found.SampleCount}, and were read so.");
        return found;
    }
}
