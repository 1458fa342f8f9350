namespace GprPS.Core.Formats;

/// <summary>The text and binary headers of a SEG-Y file. As in all radar software, the sample interval is in picoseconds.</summary>
/// <param name="Layout">Where the traces are.</param>
/// <param name="Channel">Counts and axis.</param>
/// <param name="MetresPerUnit">The unit of the coordinates.</param>
/// <param name="IsOwn">Whether GprPS wrote the file, so that the trace headers hold exact positions.</param>
internal sealed record SegyHeader(TraceLayout Layout, ChannelHeader Channel, double MetresPerUnit, bool IsOwn)
{
    public const int TextBytes = 3200, Length = 3600, Ebcdic = 37;
    public const int IntervalAt = 3216, SamplesAt = 3220, FormatAt = 3224, UnitsAt = 3254, RevisionAt = 3500, FixedLengthAt = 3502, ExtraTextAt = 3504;

    public static SegyHeader Read(InputFile file, ReadLog log)
    {
        var bytes = file.ReadStart(Length);
        if (bytes.Length < Length)
        {
            throw FormatFault.NoTraces(file.Label, $"It has no traces: its {bytes.Length} bytes are less than a SEG-Y header.", "Copy it again.");
        }

        var isBigEndian = EncodingOf(new BinaryFields(bytes).Int16(FormatAt)) is null;
        var fields = new BinaryFields(bytes, isBigEndian);
        var encoding = EncodingOf(fields.Int16(FormatAt))
            ?? throw FormatFault.Invalid(
                file.Label,
                $"It is not SEG-Y, or its sample format {fields.Int16(FormatAt)} is not one of 1, 2, 3, 5, 6 and 8.",
                "Export it again with 32-bit IEEE floats.");

        // Before revision 1 the count of extra text blocks was unassigned. There it holds only if whole traces then fill the file.
        var extraText = (long)TextBytes * Math.Max(0, (int)fields.Int16(ExtraTextAt));
        var traceBytes = SegyTraceHeader.Length + (fields.UInt16(SamplesAt) * SampleDecoder.Size(encoding));
        var isCounted = fields.UInt16(RevisionAt) != 0 || ((file.Length - Length) % traceBytes != 0 && (file.Length - Length - extraText) % traceBytes == 0);
        var dataStart = Length + (isCounted ? extraText : 0);
        if (file.Length < dataStart + SegyTraceHeader.Length)
        {
            throw FormatFault.NoTraces(file.Label, "It has no traces after its SEG-Y headers.", "Copy it again.");
        }

        var first = SegyTraceHeader.Read(new BinaryFields(file.Read(dataStart, SegyTraceHeader.Length), isBigEndian));
        var samples = fields.UInt16(SamplesAt) is > 0 and var stated ? stated : first.SampleCount;
        var picoseconds = fields.UInt16(IntervalAt) is > 0 and var interval ? interval : first.Interval;
        if (samples == 0 || picoseconds == 0)
        {
            throw FormatFault.Invalid(
                file.Label,
                $"Its SEG-Y headers give no {(samples == 0 ? "sample count" : "sample interval")}.",
                "Export it again, with the interval in picoseconds.");
        }

        var layout = new TraceLayout(dataStart, SegyTraceHeader.Length, samples, encoding, IsBigEndian: isBigEndian);
        if (first.SampleCount > 0 && first.SampleCount != samples && (file.Length - dataStart) % layout.ScanBytes != 0)
        {
            throw FormatFault.Invalid(
                file.Label,
                $"Its SEG-Y header gives {samples} samples per trace, but its first trace {first.SampleCount}.",
                "Export it again, with traces of one length.");
        }

        var channel = new ChannelHeader(layout.CountTraces(file, null, log), samples, picoseconds / 1000.0)
        {
            Recorded = first.Recorded,
            FullScale = SampleDecoder.FullScale(encoding),
        };
        var notes = ExportNotes.Find(file, TextLines(bytes), channel, precision: 0.001);
        if (notes is null)
        {
            WarnOfDoubtfulInterval(picoseconds, first.Interval, log);
        }

        return new SegyHeader(layout, notes?.Header ?? channel, fields.Int16(UnitsAt) == 2 ? LengthUnits.Foot : 1, notes is not null);
    }

    private static void WarnOfDoubtfulInterval(int picoseconds, int ofFirstTrace, ReadLog log)
    {
        if (ofFirstTrace > 0 && Math.Abs(ofFirstTrace - picoseconds) > 1)
        {
            log.Warn($"The SEG-Y header gives a sample interval of {picoseconds} ps, which was used, but the first trace gives {ofFirstTrace}. Every depth depends on it: check the export.");
        }
        else if (picoseconds < 50)
        {
            log.Warn($"The sample interval is taken as {picoseconds} ps. SEG-Y rounds it to a whole number, so times and depths may be off by {50.0 / picoseconds:0.#}%. The instrument's own file is exact.");
        }
    }

    private static SampleEncoding? EncodingOf(int code) => code switch
    {
        1 => SampleEncoding.IbmFloat,
        2 => SampleEncoding.Signed32,
        3 => SampleEncoding.Signed16,
        5 => SampleEncoding.Float32,
        6 => SampleEncoding.Float64,
        8 => SampleEncoding.Signed8,
        _ => null,
    };

    // Forty cards of 80 characters. 0xC3 is the C that opens a card in EBCDIC.
    private static IEnumerable<string> TextLines(byte[] bytes)
    {
        var encoding = TextFile.CodePage(bytes[0] == 0xC3 ? Ebcdic : 1252);
        return Enumerable.Range(0, TextBytes / 80).Select(card => encoding.GetString(bytes, 80 * card, 80));
    }
}
