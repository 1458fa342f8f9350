using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>Writes 8-bit grey or RGB PNG, each row as its difference from the one above.</summary>
/// <remarks>Skia's encoder writes no text chunks, and is slower: see the benchmark named figure.</remarks>
internal static class PngEncoder
{
    private const byte UpFilter = 2;

    private static ReadOnlySpan<byte> Signature => [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A];

    public static void Write(
        Bitmap bitmap, Stream output, IReadOnlyDictionary<string, string>? metadata = null, bool isWhiteClear = false)
    {
        var header = new byte[13];
        BinaryPrimitives.WriteInt32BigEndian(header, bitmap.Width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), bitmap.Height);
        header[8] = 8;
        header[9] = (byte)(bitmap.IsGray ? 0 : 2);
        output.Write(Signature.ToArray(), 0, Signature.Length);
        WriteChunk(output, "IHDR", header, header.Length);
        if (isWhiteClear)
        {
            WriteChunk(output, "tRNS", [0, 255, 0, 255, 0, 255], bitmap.IsGray ? 2 : 6);
        }

        if (metadata is not null)
        {
            WriteText(output, metadata);
        }

        int rowLength = 1 + (bitmap.Width * (bitmap.IsGray ? 1 : 3)), length = rowLength * bitmap.Height;
        byte[] rows = ArrayPool<byte>.Shared.Rent(length), scratch = new byte[bitmap.Stride];
        for (int y = 0; y < bitmap.Height; y++)
        {
            Filter(bitmap, y, rows.AsSpan(y * rowLength, rowLength), scratch);
        }

        using var compressed = new MemoryStream(length / 2);
        Zlib.Compress(rows, length, compressed);
        ArrayPool<byte>.Shared.Return(rows);
        WriteChunk(output, "IDAT", compressed.GetBuffer(), (int)compressed.Length);
        WriteChunk(output, "IEND", [], 0);
    }

    [MethodImpl(Kernel.Hot)]
    private static void Filter(Bitmap bitmap, int y, Span<byte> row, byte[] scratch)
    {
        row[0] = UpFilter;
        Span<byte> difference = bitmap.IsGray ? row.Slice(1) : scratch;
        if (y == 0)
        {
            bitmap.Row(y).CopyTo(difference);
        }
        else
        {
            Subtract(bitmap.Row(y), bitmap.Row(y - 1), difference);
        }

        for (int from = 0, to = 1; !bitmap.IsGray && from < scratch.Length; from += 4, to += 3)
        {
            (row[to], row[to + 1], row[to + 2]) = (scratch[from + 2], scratch[from + 1], scratch[from]);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void Subtract(ReadOnlySpan<byte> row, ReadOnlySpan<byte> above, Span<byte> difference)
    {
        ReadOnlySpan<Vector<byte>> a = MemoryMarshal.Cast<byte, Vector<byte>>(row),
            b = MemoryMarshal.Cast<byte, Vector<byte>>(above);
        Span<Vector<byte>> result = MemoryMarshal.Cast<byte, Vector<byte>>(difference);
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = a[i] - b[i];
        }

        for (int i = result.Length * Vector<byte>.Count; i < difference.Length; i++)
        {
            difference[i] = (byte)(row[i] - above[i]);
        }
    }

    private static void WriteText(Stream output, IReadOnlyDictionary<string, string> metadata)
    {
        foreach (string key in metadata.Keys.OrderBy(key => key, StringComparer.Ordinal))
        {
            // The zeros end the keyword, and say: not compressed, no language, no translation.
            byte[] text = Encoding.UTF8.GetBytes(key + "\0\0\0\0\0" + metadata[key].Replace('\0', ' '));
            WriteChunk(output, "iTXt", text, text.Length);
        }
    }

    private static void WriteChunk(Stream output, string type, byte[] data, int length)
    {
        var frame = new byte[12];
        BinaryPrimitives.WriteInt32BigEndian(frame, length);
        Encoding.ASCII.GetBytes(type, 0, 4, frame, 4);
        var checksum = new Crc32();
        checksum.Append(frame.AsSpan(4, 4));
        checksum.Append(data.AsSpan(0, length));
        BinaryPrimitives.WriteUInt32BigEndian(frame.AsSpan(8), checksum.GetCurrentHashAsUInt32());
        output.Write(frame, 0, 8);
        output.Write(data, 0, length);
        output.Write(frame, 8, 4);
    }
}
