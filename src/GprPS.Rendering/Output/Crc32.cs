using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>The checksum of PNG chunks, eight bytes at a step. Neither framework has it in the box.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    // Entry 256 k + b is the checksum of byte b followed by k zeros.
    private static readonly uint[] Table = CreateTable();

    [MethodImpl(Kernel.Hot)]
    public static uint Append(uint checksum, ReadOnlySpan<byte> bytes)
    {
        uint[] table = Table;
        uint crc = ~checksum;
        for (; bytes.Length >= 8; bytes = bytes.Slice(8))
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes) ^ crc;
            crc = table[1792 + (byte)word] ^ table[1536 + (byte)(word >> 8)] ^ table[1280 + (byte)(word >> 16)] ^ table[1024 + (byte)(word >> 24)]
                ^ table[768 + (byte)(word >> 32)] ^ table[512 + (byte)(word >> 40)] ^ table[256 + (byte)(word >> 48)] ^ table[(byte)(word >> 56)];
        }

        foreach (byte value in bytes)
        {
            crc = table[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint[] CreateTable()
    {
        var table = new uint[8 * 256];
        for (uint i = 0; i < table.Length; i++)
        {
            uint crc = i < 256 ? i : table[i - 256];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * Polynomial);
            }

            table[i] = crc;
        }

        return table;
    }
}
