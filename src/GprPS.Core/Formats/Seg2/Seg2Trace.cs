namespace GprPS.Core.Formats;

/// <summary>Where the samples of one SEG-2 trace lie, and those of its keys that may differ from trace to trace.</summary>
internal sealed class Seg2Trace(
    long keysStart, long dataStart, long dataBytes, int sampleCount, int formatCode, TextHeader keys)
{
    public long KeysStart => keysStart;

    public long DataStart => dataStart;

    public long DataBytes => dataBytes;

    public int SampleCount => sampleCount;

    public int FormatCode => formatCode;

    /// <summary>In seconds.</summary>
    public double? Interval { get; } = NumberText.Parse(keys.Text("SAMPLE_INTERVAL"));

    /// <summary>The time of the first sample, in seconds.</summary>
    public double? Delay { get; } = NumberText.Parse(keys.Text("DELAY"));

    /// <summary>Millivolts for each count.</summary>
    public double? Descaling { get; } = NumberText.Parse(keys.Text("DESCALING_FACTOR"));

    public int? Channel { get; } = NumberText.ParseInteger(keys.Text("CHANNEL_NUMBER") ?? "");

    public string? LineId { get; } = keys.Text("LINE_ID");

    public bool IsMarked { get; } = NumberText.Parse(keys.Text("SPR_MARKER")) > 0;

    public Seg2Location? Source { get; } = Seg2Location.Parse(keys.Text("SOURCE_LOCATION"));

    public Seg2Location? Receiver { get; } = Seg2Location.Parse(keys.Text("RECEIVER_LOCATION"));
}

/// <summary>An antenna's place, in the file's unit of length.</summary>
internal readonly record struct Seg2Location(double X, double Y, double Z)
{
    /// <summary>One number is a distance along the line; more are coordinates.</summary>
    public static Seg2Location? Parse(string? text)
    {
        double?[] parts = [.. (text ?? "").Split([' '], StringSplitOptions.RemoveEmptyEntries).Select(NumberText.Parse)];
        return parts is [{ } x, ..] && parts.All(part => part is > -1e9 and < 1e9)
            ? new(x, parts.ElementAtOrDefault(1) ?? 0, parts.ElementAtOrDefault(2) ?? 0)
            : null;
    }

    public double DistanceTo(Seg2Location other) => Math.Sqrt(Math.Pow(X - other.X, 2) + Math.Pow(Y - other.Y, 2));

    public Seg2Location HalfwayTo(Seg2Location other) => new((X + other.X) / 2, (Y + other.Y) / 2, (Z + other.Z) / 2);
}
