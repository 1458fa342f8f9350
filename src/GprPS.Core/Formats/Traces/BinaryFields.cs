using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace GprPS.Core.Formats;

/// <summary>Reads the numbers of a binary header by their byte offsets.</summary>
internal readonly ref struct BinaryFields(ReadOnlySpan<byte> bytes, bool isBigEndian = false)
{
    private readonly ReadOnlySpan<byte> data = bytes;

    public short Int16(int offset) =>
        isBigEndian ? BinaryPrimitives.ReadInt16BigEndian(data.Slice(offset)) : BinaryPrimitives.ReadInt16LittleEndian(data.Slice(offset));

    public int UInt16(int offset) => (ushort)Int16(offset);

    public int Int32(int offset) =>
        isBigEndian ? BinaryPrimitives.ReadInt32BigEndian(data.Slice(offset)) : BinaryPrimitives.ReadInt32LittleEndian(data.Slice(offset));

    public float Single(int offset) => AsSingle(Int32(offset));

    public double Double(int offset) => BitConverter.Int64BitsToDouble(
        isBigEndian ? BinaryPrimitives.ReadInt64BigEndian(data.Slice(offset)) : BinaryPrimitives.ReadInt64LittleEndian(data.Slice(offset)));

    /// <summary>A float as the decimal number that it stands for.</summary>
    public double Number(int offset) => NumberText.Widen(Single(offset));

    /// <summary>Text up to the first NUL.</summary>
    public string Text(int offset, int length)
    {
        var field = data.Slice(offset, length);
        return TextFile.Decode(field.Slice(0, field.IndexOf((byte)0) is >= 0 and var end ? end : length).ToArray()).Trim();
    }

    public static float AsSingle(int bits) => MemoryMarshal.Cast<int, float>(stackalloc[] { bits })[0];
}
