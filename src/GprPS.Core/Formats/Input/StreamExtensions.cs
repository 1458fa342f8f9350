namespace GprPS.Core.Formats;

/// <summary>Whole reads and writes. .NET Framework's streams take no spans, so there the bytes pass through a small buffer.</summary>
internal static class StreamExtensions
{
    private const int ChunkBytes = 1 << 16;

    /// <summary>Reads exactly <paramref name="count"/> bytes, or throws <see cref="EndOfStreamException"/>.</summary>
    public static void Fill(this Stream stream, byte[] buffer, int count)
    {
        for (var done = 0; done < count;)
        {
            var read = stream.Read(buffer, done, count - done);
            done += read > 0 ? read : throw new EndOfStreamException();
        }
    }

    public static void Fill(this Stream stream, Span<byte> bytes)
    {
#if NET
        stream.ReadExactly(bytes);
#else
        var buffer = new byte[Math.Min(ChunkBytes, bytes.Length)];
        for (var done = 0; done < bytes.Length; done += ChunkBytes)
        {
            var count = Math.Min(ChunkBytes, bytes.Length - done);
            stream.Fill(buffer, count);
            buffer.AsSpan(0, count).CopyTo(bytes.Slice(done));
        }
#endif
    }

    public static void Put(this Stream stream, byte[] bytes) => stream.Write(bytes, 0, bytes.Length);

    /// <summary>Writes in pieces, so that a zip's checksum and the write itself share one pass through the cache.</summary>
    public static void Put(this Stream stream, ReadOnlySpan<byte> bytes)
    {
        for (var done = 0; done < bytes.Length; done += ChunkBytes)
        {
            var piece = bytes.Slice(done, Math.Min(ChunkBytes, bytes.Length - done));
#if NET
            stream.Write(piece);
#else
            stream.Put(piece.ToArray());
#endif
        }
    }
}
