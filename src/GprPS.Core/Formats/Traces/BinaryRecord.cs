using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace GprPS.Core.Formats;

/// <summary>A header or trace to be written, filled in by byte offsets.</summary>
internal sealed class BinaryRecord(int length, bool isBigEndian = false)
{
    public byte[] Bytes { get; } = new byte[length];

    public void Int16(int offset, int value) =>
        BinaryPrimitives.WriteInt16LittleEndian(Bytes.AsSpan(offset), isBigEndian ? BinaryPrimitives.ReverseEndianness((short)value) : (short)value);

    public void Int32(int offset, int value) =>
        BinaryPrimitives.WriteInt32LittleEndian(Bytes.AsSpan(offset), isBigEndian ? BinaryPrimitives.ReverseEndianness(value) : value);

    public void Single(int offset, double value) => Int32(offset, MemoryMarshal.Cast<float, int>(stackalloc[] { (float)value })[0]);

    public void Double(int offset, double value)
    {
        var bits = BitConverter.DoubleToInt64Bits(value);
        BinaryPrimitives.WriteInt64LittleEndian(Bytes.AsSpan(offset), isBigEndian ? BinaryPrimitives.ReverseEndianness(bits) : bits);
    }

    /// <summary>ASCII text, cut to fit its field.</summary>
    public void Text(int offset, int fieldLength, string text) => System.Text.Encoding.ASCII.GetBytes(text, 0, Math.Min(fieldLength, text.Length), Bytes, offset);
}
