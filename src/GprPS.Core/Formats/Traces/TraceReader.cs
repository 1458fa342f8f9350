using System.Buffers;
using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Looks at one stored trace, header and all. It may be called from several threads, once for each trace and channel.</summary>
internal delegate void TraceVisitor(int trace, int channel, ReadOnlySpan<byte> record, Span<float> samples);

/// <summary>Streams the traces of a binary file through a cache-sized buffer straight into their final blocks.</summary>
internal static class TraceReader
{
    private const int BufferBytes = 256 << 10;

    // Large files are split between threads, since first touching the new memory costs more than reading.
    private const int BytesPerTask = 4 << 20;

    /// <returns>One block of samples for each channel.</returns>
    public static float[][] Read(InputFile file, TraceLayout layout, int traceCount, ReadLog log, TraceVisitor? visit = null)
    {
        float[][] blocks = [.. Enumerable.Range(0, layout.Channels).Select(_ => Kernel.Uninitialized(traceCount * layout.SampleCount))];
        var nonFinite = 0;
        log.Context.For(traceCount, Math.Max(1, BytesPerTask / layout.ScanBytes), (first, end) =>
            Interlocked.Add(ref nonFinite, ReadRange(file, layout, first, end, blocks, visit)));
        log.WarnOfNonFinite(nonFinite);
        return blocks;
    }

    private static int ReadRange(InputFile file, TraceLayout layout, int first, int end, float[][] blocks, TraceVisitor? visit)
    {
        var (recordBytes, scanBytes, size) = (layout.RecordBytes, layout.ScanBytes, SampleDecoder.Size(layout.Encoding));
        var scansPerBuffer = Math.Max(1, BufferBytes / scanBytes);
        var buffer = ArrayPool<byte>.Shared.Rent(scansPerBuffer * scanBytes);
        try
        {
            using var stream = file.Open();
            stream.Position = layout.DataStart + ((long)first * scanBytes);
            var nonFinite = 0;
            for (var trace = first; trace < end; trace++)
            {
                var slot = (trace - first) % scansPerBuffer;
                if (slot == 0)
                {
                    stream.Fill(buffer, Math.Min(scansPerBuffer, end - trace) * scanBytes);
                }

                for (var channel = 0; channel < blocks.Length; channel++)
                {
                    var record = buffer.AsSpan((slot * scanBytes) + (channel * recordBytes), recordBytes);
                    var stored = record.Slice(layout.HeaderBytes);
                    var samples = blocks[channel].AsSpan(trace * layout.SampleCount, layout.SampleCount);
                    if (layout.IsBigEndian)
                    {
                        SampleDecoder.SwapBytes(stored, size);
                    }

                    nonFinite += SampleDecoder.Decode(stored, layout.Encoding, samples);
                    visit?.Invoke(trace, channel, record, samples);
                }
            }

            return nonFinite;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }
}
