namespace GprPS.Core.Formats;

/// <summary>The fields of a 240-byte SEG-Y trace header that radar data use, as stored.</summary>
internal readonly record struct SegyTraceHeader(
    int SampleCount, int Interval, int Offset, int Elevation, int ElevationScalar, int Scalar, int CoordinateUnits,
    (int X, int Y) Source, (int X, int Y) Receiver, (int X, int Y) Midpoint, double OwnPosition, DateTime? Recorded)
{
    public const int Length = 240;
    public const int OffsetAt =
        36, ElevationAt = 40, ElevationScalarAt = 68, ScalarAt = 70, SourceAt = 72, ReceiverAt = 80,
        CoordinateUnitsAt = 88;
    public const int EnsembleAt = 20, SamplesAt = 114, IntervalAt = 116, DateAt = 156, MidpointAt = 180;

    /// <summary>
    /// The standard leaves the last eight bytes free. GprPS keeps the distance along the line there, as a double.
    /// </summary>
    public const int OwnPositionAt = 232;

    public const int Lengths = 1, ArcSeconds = 2, Degrees = 3, DegreesMinutesSeconds = 4;

    private const int RecordAt = 8, NumberInRecordAt = 12, LineNumbersAt = 188;

    // Radar Systems (Zond, Prism) has its own use for the bytes after 180.
    private const int ExactSourceAt = 182, MarkAt = 236, Mark = 0x5555;

    /// <summary>The inline and crossline numbers of a 3-D file.</summary>
    public (int X, int Y) LineNumbers { get; private init; }

    /// <summary>The record and ensemble numbers, which stood for those before revision 1.</summary>
    public (int X, int Y) OldLineNumbers { get; private init; }

    /// <summary>Which trace of its record this is.</summary>
    public int NumberInRecord { get; private init; }

    /// <summary>The source as two doubles, in a Radar Systems file.</summary>
    public (double X, double Y) ExactSource { get; private init; }

    /// <summary>Radar Systems stores the source twice, as floats and as doubles. No other layout agrees by chance.</summary>
    public bool HasExactSource =>
        Math.Abs((BinaryFields.AsSingle(Source.X) / ExactSource.X) - 1) < 1e-6
        && Math.Abs((BinaryFields.AsSingle(Source.Y) / ExactSource.Y) - 1) < 1e-6;

    /// <summary>Whether the operator set a mark, in a Radar Systems file.</summary>
    public bool IsMarked { get; private init; }

    public static SegyTraceHeader Read(BinaryFields fields) => new(
        fields.UInt16(SamplesAt), fields.UInt16(IntervalAt), fields.Int32(OffsetAt), fields.Int32(ElevationAt),
        fields.Int16(ElevationScalarAt), fields.Int16(ScalarAt), fields.Int16(CoordinateUnitsAt),
        Point(fields, SourceAt), Point(fields, ReceiverAt), Point(fields, MidpointAt), fields.Double(OwnPositionAt),
        Date(fields))
    {
        LineNumbers = Point(fields, LineNumbersAt),
        OldLineNumbers = (fields.Int32(RecordAt), fields.Int32(EnsembleAt)),
        NumberInRecord = fields.Int32(NumberInRecordAt),
        ExactSource = (fields.Double(ExactSourceAt), fields.Double(ExactSourceAt + 8)),
        IsMarked = fields.UInt16(MarkAt) == Mark,
    };

    public static SegyTraceHeader Read(Stream stream, TraceLayout layout, int trace)
    {
        var bytes = new byte[Length];
        stream.Position = layout.DataStart + ((long)trace * layout.ScanBytes);
        stream.Fill(bytes, Length);
        return Read(new BinaryFields(bytes, layout.IsBigEndian));
    }

    /// <summary>A negative scalar divides, a positive one multiplies, and 0 means 1.</summary>
    public static double Scale(double value, int scalar) => scalar < 0 ? value / -scalar : value * Math.Max(1, scalar);

    /// <summary>What a field holds if its writer put a float there, against the standard.</summary>
    public static double AsFloat(int stored) => NumberText.Widen(BinaryFields.AsSingle(stored));

    private static (int X, int Y) Point(BinaryFields fields, int offset) => (fields.Int32(offset), fields.Int32(offset + 4));

    private static DateTime? Date(BinaryFields fields) =>
        (fields.Int16(DateAt), fields.Int16(DateAt + 2)) is ( >= 1970 and <= 2200 and var year, >= 1 and <= 366 and var day)
            ? new DateTime(year, 1, 1).Add(
                new TimeSpan(day - 1, fields.Int16(DateAt + 4), fields.Int16(DateAt + 6), fields.Int16(DateAt + 8)))
            : null;
}
