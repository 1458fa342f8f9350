using System.Runtime.InteropServices;

namespace GprPS.Core.Formats;

/// <summary>Writes big-endian SEG-Y revision 1, with 32-bit IEEE floats.</summary>
internal static class SegyWriter
{
    private const int Scalar = -1000, IeeeFloat = 5, Revision1 = 0x0100, Metres = 1, Cards = 40;
    private const int TracesPerEnsembleAt = 3212, TraceKindAt = 28, SourceElevationAt = 44, DelayAt = 108, TimeScalarAt = 214;

    public static ExportPlan Plan(GprProfile profile)
    {
        ExportPlan.RequireSamples(profile, "SEG-Y", 1, ushort.MaxValue);
        if (Interval(profile) > ushort.MaxValue)
        {
            throw new GprException(
                "DoesNotFitFormat",
                GprErrorKind.LimitsExceeded,
                profile.Subject,
                "SEG-Y holds sample intervals up to 65 ns.",
                "Write an .npz, or use Set-GprSampleInterval.");
        }

        return new(
            stream => Write(stream, profile),
            (ProfileParts.Processing & ~(HoldsPlane(profile) ? ProfileParts.SitePlane : 0))
                | ProfileParts.Marks | ProfileParts.UnknownCoordinates
                | (profile.Table.HasAllElevations() ? 0 : ProfileParts.Elevations),
            ProfileParts.DepthAxis | ProfileParts.WaveletDelay | ProfileParts.AntennaFrequency | ProfileParts.ExactInterval);
    }

    private static double Interval(GprProfile profile) => Math.Max(1, Math.Round(1000 * Math.Abs(profile.SampleInterval)));

    private static int Scaled(double? value, int scalar = Scalar) =>
        (int)Math.Clamp(Math.Round(-scalar * (value ?? 0)), int.MinValue, int.MaxValue);

    // There is room for one pair of coordinates, and degrees come first.
    private static bool HoldsPlane(GprProfile profile) => profile.IsInSitePlane && profile.Table.Latitudes is null
        && profile.Table.X!.Concat(profile.Table.Y!).All(double.IsFinite);

    // A northing in millimetres would not fit into 32 bits.
    private static int CoordinateScalar(GprProfile profile)
    {
        double largest = HoldsPlane(profile) ? profile.Table.X!.Concat(profile.Table.Y!).Max(Math.Abs) : 0;
        return Array.Find([Scalar, -100, -10, -1], scalar => -scalar * largest < int.MaxValue);
    }

    private static void Write(Stream stream, GprProfile profile)
    {
        stream.Put(FileHeader(profile));
        var record = new BinaryRecord(SegyTraceHeader.Length + (4 * profile.SampleCount), isBigEndian: true);
        FillCommonFields(record, profile);
        var (isGeographic, hasHeights) = (profile.Table.Latitudes is not null, profile.Table.HasAllElevations());
        var (isInPlane, scalar) = (HoldsPlane(profile), CoordinateScalar(profile));
        foreach (var trace in profile.Traces)
        {
            var (x, y) = isGeographic ? (3600 * trace.Longitude, 3600 * trace.Latitude)
                : isInPlane ? (trace.X, trace.Y)
                : (trace.Position, 0);
            foreach (var at in
                (ReadOnlySpan<int>)[SegyTraceHeader.SourceAt, SegyTraceHeader.ReceiverAt, SegyTraceHeader.MidpointAt])
            {
                record.Int32(at, Scaled(x, scalar));
                record.Int32(at + 4, Scaled(y, scalar));
            }

            foreach (var at in (ReadOnlySpan<int>)[0, 4, SegyTraceHeader.EnsembleAt])
            {
                record.Int32(at, trace.Index + 1);
            }

            record.Int32(SegyTraceHeader.OffsetAt, Scaled(trace.Offset));
            record.Int32(SegyTraceHeader.ElevationAt, hasHeights ? Scaled(trace.Elevation) : 0);
            record.Int32(SourceElevationAt, hasHeights ? Scaled(trace.Elevation) : 0);
            record.Double(SegyTraceHeader.OwnPositionAt, trace.Position ?? double.NaN);

            var stored = record.Bytes.AsSpan(SegyTraceHeader.Length);
            MemoryMarshal.AsBytes(profile.Trace(trace.Index)).CopyTo(stored);
            SampleDecoder.SwapBytes(stored, 4);
            stream.Put(record.Bytes);
        }
    }

    private static void FillCommonFields(BinaryRecord record, GprProfile profile)
    {
        record.Int16(TraceKindAt, 1);
        record.Int16(SegyTraceHeader.ElevationScalarAt, Scalar);
        record.Int16(SegyTraceHeader.ScalarAt, CoordinateScalar(profile));
        record.Int16(
            SegyTraceHeader.CoordinateUnitsAt, profile.Table.Latitudes is null ? Metres : SegyTraceHeader.ArcSeconds);
        record.Int16(SegyTraceHeader.SamplesAt, profile.SampleCount);
        record.Int16(SegyTraceHeader.IntervalAt, (int)Interval(profile));

        // With picoseconds in place of microseconds, the delay's milliseconds are nanoseconds. It gets as many decimals
        // as fit.
        var divisor = Array.Find([1000, 100, 10, 1], candidate => Math.Abs(profile.SampleStart * candidate) < short.MaxValue);
        if (profile.Domain != GprDomain.Elevation && profile.SampleStart != 0 && divisor > 0)
        {
            record.Int16(DelayAt, (int)Math.Round(profile.SampleStart * divisor));
            record.Int16(TimeScalarAt, -divisor);
        }

        if (profile.Recorded is { } date)
        {
            int[] parts = [date.Year, date.DayOfYear, date.Hour, date.Minute, date.Second];
            for (var i = 0; i < parts.Length; i++)
            {
                record.Int16(SegyTraceHeader.DateAt + (2 * i), parts[i]);
            }
        }
    }

    private static byte[] FileHeader(GprProfile profile)
    {
        List<string> lines =
        [
            "GROUND-PENETRATING RADAR, WRITTEN BY GPRPS",
            $"LINE: {profile.Name.Replace('=', ' ')}",
            profile.Domain == GprDomain.Time
                ? "TIME UNIT: THE SAMPLE INTERVAL IS IN PICOSECONDS, THE DELAY IN NANOSECONDS"
                : "DEPTH SECTION: THE SAMPLE INTERVAL IS IN MILLIMETRES, THE DELAY IN METRES",
            HoldsPlane(profile) ? InvariantText.Of($"{SegyText.SitePlane}, SCALAR {CoordinateScalar(profile)}")
                : profile.Table.Latitudes is null ? "X: DISTANCE ALONG THE LINE IN METRES, SCALAR -1000"
                : "X, Y: WGS 84 LONGITUDE AND LATITUDE IN ARC SECONDS, SCALAR -1000",
            "OFFSET: MILLIMETRES. BYTES 233-240: DISTANCE ALONG THE LINE, M, IEEE DOUBLE",
            "EXACT VALUES, IN NS, M AND MHZ:",
            .. ExportNotes.Lines(profile),
        ];
        lines = [.. lines, .. Enumerable.Repeat("", Cards - 2 - lines.Count), "SEG Y REV1", "END TEXTUAL HEADER"];
        var cards = lines.Select((line, i) => FormattableString.Invariant($"C{i + 1,2} {line,-76}").Substring(0, 80));
        var text = string.Concat(cards).Select(c => c is >= ' ' and <= '~' ? c : '?').ToArray();

        var header = new BinaryRecord(SegyHeader.Length, isBigEndian: true);
        TextFile.CodePage(SegyHeader.Ebcdic).GetBytes(text).CopyTo(header.Bytes, 0);
        header.Int16(TracesPerEnsembleAt, 1);
        header.Int16(SegyHeader.IntervalAt, (int)Interval(profile));
        header.Int16(SegyHeader.SamplesAt, profile.SampleCount);
        header.Int16(SegyHeader.FormatAt, IeeeFloat);
        header.Int16(SegyHeader.UnitsAt, Metres);
        header.Int16(SegyHeader.RevisionAt, Revision1);
        header.Int16(SegyHeader.FixedLengthAt, 1);
        return header.Bytes;
    }
}
