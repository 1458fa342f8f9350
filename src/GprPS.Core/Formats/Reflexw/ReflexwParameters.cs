namespace GprPS.Core.Formats;

/// <summary>A Reflexw parameter file. Its size tells the version: the newer one has wider numbers, in other places.</summary>
/// <param name="Header">What it says, with the count of traces that it promises.</param>
/// <param name="Layout">Where the traces lie in the file of samples.</param>
internal sealed record ReflexwParameters(ChannelHeader Header, TraceLayout Layout)
{
    private const int OlderBytes = 2196, NewerBytes = 3568, TraceHeaderBytes = 154;

    // Each text is a length byte and room for 20 characters.
    private const int TextRoom = 20, DataTypeAt = 63, DateAt = 105, DistanceUnitAt = 252, TimeUnitAt = 273;

    // The share by which the stated window may differ from samples × interval, beyond the one sample that programs differ by.
    private const double WindowTolerance = 0.02;

    private const string ExportCure = "Copy it again, or export the line as SEG-Y with Reflexw.";

    public static ReflexwParameters Read(InputFile file, ReadLog log)
    {
        if (file.Length is not (OlderBytes or NewerBytes))
        {
            throw FormatFault.Invalid(
                file.Label,
                $"It has {file.Length} bytes, but a known Reflexw parameter file has {OlderBytes} or {NewerBytes}.",
                ExportCure);
        }

        var bytes = file.ReadStart(NewerBytes);
        var fields = new BinaryFields(bytes);
        var (samples, traces, format) = bytes.Length == OlderBytes
            ? (fields.UInt16(420), fields.Int32(452), fields.Int32(436))
            : (fields.Int32(420), fields.Int32(424), fields.Int32(452));
        var (step, interval, window, start) = bytes.Length == OlderBytes
            ? (fields.Number(460), fields.Number(464), fields.Number(468), fields.Number(472))
            : (fields.Double(492), fields.Double(500), fields.Double(508), fields.Double(516));

        CheckTimeUnit(file, Text(bytes, TimeUnitAt));
        FormatLimits.CheckSize(file, 1, samples);
        var fault = samples <= 0 ? InvariantText.Of($"{samples} samples per trace")
            : format is not (2 or 3) ? InvariantText.Of($"the sample format {format}, which is neither 2 nor 3")
            : !FormatLimits.IsSampleInterval(interval) ? InvariantText.Of($"a sample interval of {interval} ns")
            : !(Math.Abs(start) <= interval * FormatLimits.SamplesPerTrace) ? InvariantText.Of(
                $"a first sample at {start} ns")
            : null;
        if (fault is not null)
        {
            throw FormatFault.Invalid(file.Label, $"This Reflexw parameter file gives {fault}.", ExportCure);
        }

        // After a cut, the window may be the length of the trace or the time of its end.
        var length = samples * interval;
        var miss = Math.Min(Math.Abs(window - length), Math.Abs(window - start - length));
        if (window > 0 && miss > interval + (WindowTolerance * length))
        {
            log.Warn(
                NoticeKinds.UncertainInterval,
                $"{file.Name} gives a window of {window} ns, but its sample interval, which was used, gives {length}. "
                + $"Times and depths may be wrong: check them in Reflexw.");
        }

        if (Text(bytes, DataTypeAt) is { Length: > 0 } type && !type.StartsWith("const", StringComparison.OrdinalIgnoreCase))
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"{file.Name} gives the data type '{type}', but the traces were read as one ordinary line. "
                + $"If they are a grid or several soundings, export each line by itself.");
        }

        var encoding = format == 2 ? SampleEncoding.Signed16 : SampleEncoding.Float32;
        var date = Text(bytes, DateAt).Split(' ');
        var header = new ChannelHeader(traces, samples, interval)
        {
            SampleStart = start,
            TraceSpacing = Spacing(file, step, Text(bytes, DistanceUnitAt), log),
            Recorded = TextHeader.ParseDate(date[0], date[^1]),
            FullScale = SampleDecoder.FullScale(encoding),
        };

        // One unused sample lies between a trace's header and its first.
        return new(header, new TraceLayout(0, TraceHeaderBytes + SampleDecoder.Size(encoding), samples, encoding));
    }

    // Reflexw also holds seismic and ultrasonic data, sections in depth, and slices.
    private static void CheckTimeUnit(InputFile file, string unit)
    {
        if (!unit.Equals("ns", StringComparison.OrdinalIgnoreCase))
        {
            var (kind, cure) = LengthUnits.Metres(unit) is null
                ? ("seismic or other data, not radar", "If it is radar, set the time dimension to ns in Reflexw's file header.")
                : ("a depth section or a slice", "Read a processing step from before the conversion.");
            throw FormatFault.Unsupported(
                file.Label, $"Its time unit is '{unit}', not ns, so this Reflexw file holds {kind}.", cure);
        }
    }

    private static double? Spacing(InputFile file, double step, string unit, ReadLog log)
    {
        var spacing = NumberText.Positive(Math.Abs(step) * LengthUnits.Metres(unit));
        if (spacing is null && step != 0)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"{file.Name} gives a step of {step} '{unit}', which is no known length, so the line has no distances. "
                + $"Give them with Set-GprGeometry -Spacing.");
        }

        return spacing;
    }

    // Stale bytes follow the text.
    private static string Text(byte[] bytes, int at) =>
        bytes[at] <= TextRoom ? new([.. new BinaryFields(bytes).Text(at + 1, bytes[at]).Where(c => !char.IsControl(c))]) : "";
}
