using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace GprPS.Survey.State;

/// <summary>
/// Digests of some raw traces of a line. They know a recording again after its file was edited, cut or continued: no
/// two traces that an antenna received are alike in every sample.
/// </summary>
internal static class TraceDigests
{
    // Spread along the line, so that any eighth of it holds the two that are needed.
    private const int Stored = 16, Needed = 2;

    public static IReadOnlyList<string> Of(GprProfile raw)
    {
        int count = Math.Min(Stored, raw.TraceCount);
        return [.. Enumerable.Range(0, count).Select(step => (int)((long)step * raw.TraceCount / count))
            .Where(index => HasSignal(TraceOf(raw, index))).Select(index => DigestOf(raw, index)).Distinct()];
    }

    public static bool AreFoundIn(IReadOnlyList<string> digests, IReadOnlyList<GprProfile> channels) =>
        digests.Count > 0 && channels
            .SelectMany(raw => Enumerable.Range(0, raw.TraceCount).Select(index => DigestOf(raw, index)))
            .Intersect(digests).Skip(Math.Min(Needed, digests.Count) - 1).Any();

    private static ReadOnlySpan<float> TraceOf(GprProfile raw, int index) =>
        raw.Data.AsSpan(index * raw.SampleCount, raw.SampleCount);

    // A dead trace is the same in every recording, but for a trace number or a mark in its first samples.
    private static bool HasSignal(ReadOnlySpan<float> trace)
    {
        var rest = trace[Math.Min(2, trace.Length)..];
        return rest.Length > 1 && !rest[1..].SequenceEqual(rest[..^1]);
    }

    private static string DigestOf(GprProfile raw, int index) =>
        XxHash64.HashToUInt64(MemoryMarshal.AsBytes(TraceOf(raw, index))).ToString("x16", CultureInfo.InvariantCulture);
}
