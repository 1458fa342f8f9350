namespace GprPS.Core.Formats;

/// <summary>
/// The text and binary headers of a SEG-Y file. As in all radar software, the sample interval is in picoseconds.
/// </summary>
/// <param name="Layout">Where the traces are.</param>
/// <param name="Channel">Counts and axis.</param>
/// <param name="MetresPerUnit">The unit of the coordinates.</param>
/// <param name="IsOwn">Whether GprPS wrote the file, so that the trace headers hold exact positions.</param>
/// <param name="Text">The text header.</param>
/// <param name="IsFixedLength">Whether the file promises that all traces have one length.</param>
internal sealed record SegyHeader(
    TraceLayout Layout, ChannelHeader Channel, double MetresPerUnit, bool IsOwn, SegyText Text, bool IsFixedLength)
{
    public const int TextBytes = 3200, Length = 3600, Ebcdic = 37;
    public const int IntervalAt = 3216, SamplesAt = 3220, FormatAt = 3224, UnitsAt = 3254;
    public const int RevisionAt = 3500, FixedLengthAt = 3502;

    private const int ExactIntervalAt = 3272;

    // In ps. Below this, rounding to a whole number can exceed 1% of every depth.
    private const int CoarseInterval = 50;

    public static SegyHeader Read(InputFile file, ReadLog log)
    {
        var bytes = file.ReadStart(Length);
        if (bytes is [0x55, 0x3A, 1, 0, ..] or [0x3A, 0x55, 0, 1, ..])
        {
            throw FormatFault.Unsupported(file.Label, "It is SEG-2, not SEG-Y.",
                "Give it the extension .sg2, or export it as SEG-Y.");
        }

        if (bytes.Length < Length)
        {
            throw FormatFault.NoTraces(
                file.Label,
                $"It has no traces: its {bytes.Length} bytes are less than a SEG-Y header.",
                "Copy it again. If it is not SEG-Y, give it another extension.");
        }

        var isBigEndian = EncodingOf(new BinaryFields(bytes).Int16(FormatAt)) is null;
        var fields = new BinaryFields(bytes, isBigEndian);
        var encoding = EncodingOf(fields.Int16(FormatAt))
            ?? throw FormatFault.Invalid(
                file.Label,
                $"It is not SEG-Y, or its sample format {fields.Int16(FormatAt)} is not one of 1, 2, 3, 5, 6, 8, 11 and 16.",
                "Export it as SEG-Y with 32-bit IEEE floats.");

        // The major revision is one byte, but some little-endian writers swap it with the minor one.
        var revision = (bytes[RevisionAt], bytes[RevisionAt + 1]) is (0, var swapped) && !isBigEndian
            ? (Major: swapped, Minor: 0)
            : (Major: bytes[RevisionAt], Minor: (int)bytes[RevisionAt + 1]);
        var plain = new TraceLayout(Length, SegyTraceHeader.Length, 0, encoding, IsBigEndian: isBigEndian);
        var (layout, traces, first) = SegyLayout.Find(file, fields, plain, revision, log);

        var text = new SegyText(bytes);
        var picoseconds = fields.UInt16(IntervalAt) is > 0 and var interval ? interval : first.Interval;
        var exact = revision.Major == 2 ? ExactInterval(fields.Double(ExactIntervalAt), picoseconds, log) : null;
        if (exact is null && picoseconds == 0)
        {
            throw FormatFault.Invalid(file.Label, "Its SEG-Y headers give no sample interval.",
                "Export it again, with the interval in picoseconds.");
        }

        var channel = new ChannelHeader(traces, layout.SampleCount, exact ?? (picoseconds / 1000.0))
        {
            Recorded = first.Recorded ?? text.Recorded,
            Permittivity = text.Permittivity,
            FullScale = SampleDecoder.FullScale(encoding),
        };
        var notes = ExportNotes.Find(file, text.Cards, channel, precision: 0.001);
        if (notes is null && exact is null)
        {
            WarnOfDoubtfulInterval(picoseconds, first.Interval, text, log);
        }

        var metresPerUnit = fields.Int16(UnitsAt) == 2 ? LengthUnits.Foot : 1;
        var isFixedLength = fields.Int16(FixedLengthAt) == 1;
        return new SegyHeader(layout, notes?.Header ?? channel, metresPerUnit, notes is not null, text, isFixedLength);
    }

    /// <summary>
    /// Revision 2's interval, in ns. By the standard it is in microseconds, but a writer may keep to the old field's
    /// unit.
    /// </summary>
    private static double? ExactInterval(double stored, int picoseconds, ReadLog log)
    {
        if (stored == 0)
        {
            return null;
        }

        var (standard, asPicoseconds) = (Math.Round(stored * 1000, 15), stored / 1000);
        bool IsRadar(double interval) => FormatLimits.IsSampleInterval(interval) && interval <= ushort.MaxValue / 1000.0;
        bool Agrees(double interval) =>
            picoseconds > 0 && IsRadar(interval) && Math.Abs((1000 * interval) - picoseconds) <= 1;
        if (Array.Find([standard, asPicoseconds, stored], Agrees) is > 0 and var agreed)
        {
            return agreed;
        }

        if (IsRadar(standard))
        {
            // A writer that keeps to the standard rounds the old field to 0 or 1 microsecond.
            if (picoseconds > 1)
            {
                log.Warn(
                    NoticeKinds.UncertainInterval,
                    $"The SEG-Y header gives an exact sample interval of {standard} ns, which was used, "
                    + $"but also {picoseconds} ps. Every depth depends on it: check the export.");
            }

            return standard;
        }

        var guess = picoseconds == 0 && stored >= 1 && IsRadar(asPicoseconds) ? asPicoseconds : (double?)null;
        log.Warn(
            NoticeKinds.UncertainInterval,
            $"The exact sample interval in the SEG-Y header, {stored} microseconds, is not a radar's, "
            + $"so {guess * 1000 ?? picoseconds} ps was used. Check the export.");
        return guess;
    }

    private static void WarnOfDoubtfulInterval(int picoseconds, int ofFirstTrace, SegyText text, ReadLog log)
    {
        if (ofFirstTrace > 0 && Math.Abs(ofFirstTrace - picoseconds) > 1)
        {
            log.Warn(
                NoticeKinds.UncertainInterval,
                $"The SEG-Y header gives a sample interval of {picoseconds} ps, which was used, but the first trace "
                + $"gives {ofFirstTrace}. Every depth depends on it: check the export.");
        }
        else if (picoseconds < CoarseInterval)
        {
            // GeoScan32 rounds down: 46.875 becomes 46.
            var percent = (text.IsGeoScan ? 100.0 : 50.0) / picoseconds;
            log.Warn(
                NoticeKinds.UncertainInterval,
                $"The sample interval is taken as {picoseconds} ps. SEG-Y rounds it to a whole number, "
                + $"so times and depths may be off by {percent:0.#}%. The instrument's own file is exact.");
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
        11 => SampleEncoding.Offset16,
        16 => SampleEncoding.Offset8,
        _ => null,
    };
}
