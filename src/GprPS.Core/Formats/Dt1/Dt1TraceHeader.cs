namespace GprPS.Core.Formats;

/// <summary>The 128 bytes before each trace of a DT1: 32 words, most of them floats. Unknown values are 0.</summary>
internal readonly record struct Dt1TraceHeader
{
    public const int Length = 128;
    public const int PositionAt = 4, SamplesAt = 8, ElevationAt = 12, SampleBytesAt = 20, IntervalAt = 24;
    public const int TimeAt = 92, CommentFlagAt = 96, CommentAt = 100;
    private const int LongitudeAt = 32, LatitudeAt = 40, HeightAt = 48, WordBytes = 4;

    /// <param name="bytes">The header.</param>
    /// <param name="isRedefined">For each word, whether it has another use, and so says nothing of its usual one.</param>
    public Dt1TraceHeader(ReadOnlySpan<byte> bytes, bool[] isRedefined)
    {
        var fields = new BinaryFields(bytes);
        float Single(BinaryFields from, int at) => isRedefined[at / WordBytes] ? 0 : from.Single(at);
        double Double(BinaryFields from, int at) =>
            isRedefined[at / WordBytes] || isRedefined[(at / WordBytes) + 1] ? 0 : from.Double(at);

        (Number, Position, Elevation) = (Single(fields, 0), Single(fields, PositionAt), Single(fields, ElevationAt));
        (Samples, SampleBytes) = (Single(fields, SamplesAt), Single(fields, SampleBytesAt));
        (Interval, SecondsOfDay) = (Single(fields, IntervalAt), Single(fields, TimeAt));
        (Latitude, Longitude, Height) = (Double(fields, LatitudeAt), Double(fields, LongitudeAt), Double(fields, HeightAt));

        // "skip" is the instrument's note on a trace that it missed, not the operator's mark.
        IsMarked = Single(fields, CommentFlagAt) == 1
            && !fields.Text(CommentAt, Length - CommentAt).Equals("skip", StringComparison.OrdinalIgnoreCase);
    }

    public float Number { get; }

    /// <summary>In the HD's position units.</summary>
    public float Position { get; }

    /// <summary>In the HD's position units.</summary>
    public float Elevation { get; }

    public float Samples { get; }

    public float SampleBytes { get; }

    /// <summary>Instruments give the sample interval in ps, and converters the interval or the window in ns.</summary>
    public float Interval { get; }

    public float SecondsOfDay { get; }

    public double Latitude { get; }

    public double Longitude { get; }

    /// <summary>The height that goes with the latitude and longitude, in m.</summary>
    public double Height { get; }

    public bool IsMarked { get; }

    /// <summary>A line <c>TRACEHEADERDEF_n = NAME</c> in the HD gives word n, counted from 1, another use.</summary>
    public static bool[] RedefinedWords(TextHeader hd) =>
        [.. Enumerable.Range(1, Length / WordBytes)
            .Select(word => hd.Text(InvariantText.Of($"TRACEHEADERDEF_{word}")) is not null)];
}
