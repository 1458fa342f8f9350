namespace GprPS.Core.Formats;

/// <summary>The fields of a 240-byte SEG-Y trace header that radar data use, as stored.</summary>
internal readonly record struct SegyTraceHeader(
    int SampleCount, int Interval, int Offset, int Elevation, int ElevationScalar, int Scalar, int CoordinateUnits,
    (int X, int Y) Source, (int X, int Y) Receiver, (int X, int Y) Midpoint, double OwnPosition, DateTime? Recorded)
{
    public const int Length = 240;
    public const int OffsetAt = 36, ElevationAt = 40, ElevationScalarAt = 68, ScalarAt = 70, SourceAt = 72, ReceiverAt = 80, CoordinateUnitsAt = 88;
    public const int SamplesAt = 114, IntervalAt = 116, DateAt = 156, MidpointAt = 180;

    /// <summary>The standard leaves the last eight bytes free. GprPS keeps the distance along the line there, as a double.</summary>
    public const int OwnPositionAt = 232;

    public const int ArcSeconds = 2, Degrees = 3;

    public static SegyTraceHeader Read(BinaryFields fields) => new(
        fields.UInt16(SamplesAt), fields.UInt16(IntervalAt), fields.Int32(OffsetAt), fields.Int32(ElevationAt),
        fields.Int16(ElevationScalarAt), fields.Int16(ScalarAt), fields.Int16(CoordinateUnitsAt),
        Point(fields, SourceAt), Point(fields, ReceiverAt), Point(fields, MidpointAt), fields.Double(OwnPositionAt), Date(fields));

    /// <summary>A negative scalar divides, a positive one multiplies, and 0 means 1.</summary>
    public static double Scale(double value, int scalar) => scalar < 0 ? value / -scalar : value * Math.Max(1, scalar);

    private static (int X, int Y) Point(BinaryFields fields, int offset) => (fields.Int32(offset), fields.Int32(offset + 4));

    private static DateTime? Date(BinaryFields fields) =>
        (fields.Int16(DateAt), fields.Int16(DateAt + 2)) is ( >= 1970 and <= 2200 and var year, >= 1 and <= 366 and var day)
            ? new DateTime(year, 1, 1).Add(new TimeSpan(day - 1, fields.Int16(DateAt + 4), fields.Int16(DateAt + 6), fields.Int16(DateAt + 8)))
            : null;
}
