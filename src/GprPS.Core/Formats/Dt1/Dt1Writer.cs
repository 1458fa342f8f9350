using System.Runtime.InteropServices;

namespace GprPS.Core.Formats;

/// <summary>Writes the traces of a DT1: 16-bit integers for whole numbers that fit them, otherwise floats.</summary>
internal static class Dt1Writer
{
    private const int StacksAt = 28;

    public static ExportPlan Plan(GprProfile profile)
    {
        ExportPlan.RequireSamples(profile, "DT1", 1, FormatLimits.SamplesPerTrace);
        var hasGps = profile.Table.Latitudes is not null;
        (string, Action<Stream>) header = (".hd", stream => HdFile.Write(stream, profile, ExportNotes.Lines(profile)));
        return new(
            stream => Write(stream, profile),
            ProfileParts.Processing | (hasGps || profile.Table.HasAllElevations() ? 0 : ProfileParts.Elevations),
            ProfileParts.DepthAxis | ProfileParts.WaveletDelay)
        {
            Companions = hasGps ? [header, (".gps", stream => Dt1GpsFile.Write(stream, profile))] : [header],
        };
    }

    public static void Write(Stream stream, GprProfile profile)
    {
        var size = SampleRange.Of(profile.Data).FitsWhole(16) ? 2 : 4;
        var record = new BinaryRecord(Dt1TraceHeader.Length + (size * profile.SampleCount));
        record.Single(Dt1TraceHeader.SamplesAt, profile.SampleCount);
        record.Single(Dt1TraceHeader.SampleBytesAt, size);
        record.Single(Dt1TraceHeader.IntervalAt, 1000 * Math.Abs(profile.SampleInterval));
        record.Single(StacksAt, 1);
        var heights = profile.Table.HasAllElevations() ? profile.Table.Elevations : null;
        foreach (var trace in profile.Traces)
        {
            record.Single(0, trace.Index + 1);
            record.Single(Dt1TraceHeader.PositionAt, trace.Position ?? 0);
            record.Single(Dt1TraceHeader.ElevationAt, heights?[trace.Index] ?? 0);
            record.Single(Dt1TraceHeader.TimeAt, trace.Index / profile.Header.TracesPerSecond ?? 0);
            record.Single(Dt1TraceHeader.CommentFlagAt, trace.IsMarked ? 1 : 0);
            record.Text(Dt1TraceHeader.CommentAt, 2, trace.IsMarked ? "F1" : "\0\0");
            Encode(profile.Trace(trace.Index), size, record.Bytes.AsSpan(Dt1TraceHeader.Length));
            stream.Put(record.Bytes);
        }
    }

    private static void Encode(ReadOnlySpan<float> samples, int size, Span<byte> stored)
    {
        if (size == 4)
        {
            MemoryMarshal.AsBytes(samples).CopyTo(stored);
            return;
        }

        var shorts = MemoryMarshal.Cast<byte, short>(stored);
        for (var i = 0; i < samples.Length; i++)
        {
            shorts[i] = (short)samples[i];
        }
    }
}
