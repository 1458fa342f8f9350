using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Converts stored samples to floats.</summary>
internal static class SampleDecoder
{
    public static int Size(SampleEncoding encoding) => encoding switch
    {
        SampleEncoding.Offset8 or SampleEncoding.Signed8 => 1,
        SampleEncoding.Offset16 or SampleEncoding.Signed16 => 2,
        SampleEncoding.Float64 => 8,
        _ => 4,
    };

    /// <summary>The largest magnitude that an integer encoding holds.</summary>
    public static double? FullScale(SampleEncoding encoding) => encoding <= SampleEncoding.Signed32 ? Math.Pow(2, (8 * Size(encoding)) - 1) : null;

    /// <summary>Decodes little-endian samples, and returns how many were not finite and became 0.</summary>
    public static int Decode(ReadOnlySpan<byte> stored, SampleEncoding encoding, Span<float> samples)
    {
        switch (encoding)
        {
            case SampleEncoding.Offset8 or SampleEncoding.Signed8:
                FromBytes(MemoryMarshal.Cast<byte, sbyte>(stored), encoding == SampleEncoding.Offset8 ? sbyte.MinValue : default, samples);
                return 0;
            case SampleEncoding.Offset16 or SampleEncoding.Signed16:
                FromShorts(MemoryMarshal.Cast<byte, short>(stored), encoding == SampleEncoding.Offset16 ? short.MinValue : default, samples);
                return 0;
            case SampleEncoding.Signed32:
                FromIntegers(MemoryMarshal.Cast<byte, int>(stored), samples);
                return 0;
            case SampleEncoding.Float32:
                MemoryMarshal.Cast<byte, float>(stored).CopyTo(samples);
                break;
            case SampleEncoding.Float64:
                FromDoubles(MemoryMarshal.Cast<byte, double>(stored), samples);
                break;
            default:
                FromIbm(MemoryMarshal.Cast<byte, uint>(stored), samples);
                break;
        }

        return ZeroNonFinite(samples);
    }

    /// <summary>Reverses the bytes of each sample, in place.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void SwapBytes(Span<byte> stored, int size)
    {
#if NET
        if (size == 2)
        {
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, short>(stored), MemoryMarshal.Cast<byte, short>(stored));
            return;
        }

        if (size == 4)
        {
            BinaryPrimitives.ReverseEndianness(MemoryMarshal.Cast<byte, int>(stored), MemoryMarshal.Cast<byte, int>(stored));
            return;
        }
#else
        if (size == 4)
        {
            foreach (ref var word in MemoryMarshal.Cast<byte, int>(stored))
            {
                word = BinaryPrimitives.ReverseEndianness(word);
            }

            return;
        }
#endif
        for (var i = 0; size > 1 && i < stored.Length; i += size)
        {
            stored.Slice(i, size).Reverse();
        }
    }

    /// <summary>Sets NaN and infinite samples to 0, and returns their number.</summary>
    [MethodImpl(Kernel.Hot)]
    public static int ZeroNonFinite(Span<float> samples)
    {
        // x * 0 is 0 for every finite x and NaN otherwise.
        var blocks = MemoryMarshal.Cast<float, Vector<float>>(samples);
        var probe = Vector<float>.Zero;
        foreach (var block in blocks)
        {
            probe += block * Vector<float>.Zero;
        }

        var count = 0;
        for (var i = Vector.EqualsAll(probe, Vector<float>.Zero) ? blocks.Length * Vector<float>.Count : 0; i < samples.Length; i++)
        {
            if (!double.IsFinite(samples[i]))
            {
                samples[i] = 0;
                count++;
            }
        }

        return count;
    }

    // Flipping the top bit of an unsigned sample subtracts its offset.
    [MethodImpl(Kernel.Hot)]
    private static void FromBytes(ReadOnlySpan<sbyte> stored, sbyte flip, Span<float> samples)
    {
        var blocks = MemoryMarshal.Cast<sbyte, Vector<sbyte>>(stored);
        var floats = MemoryMarshal.Cast<float, Vector<float>>(samples);
        var flips = new Vector<sbyte>(flip);
        for (var i = 0; i < blocks.Length; i++)
        {
            Vector.Widen(blocks[i] ^ flips, out var low, out var high);
            Widen(low, out floats[4 * i], out floats[(4 * i) + 1]);
            Widen(high, out floats[(4 * i) + 2], out floats[(4 * i) + 3]);
        }

        for (var i = blocks.Length * Vector<sbyte>.Count; i < stored.Length; i++)
        {
            samples[i] = stored[i] ^ flip;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void FromShorts(ReadOnlySpan<short> stored, short flip, Span<float> samples)
    {
        var blocks = MemoryMarshal.Cast<short, Vector<short>>(stored);
        var floats = MemoryMarshal.Cast<float, Vector<float>>(samples);
        var flips = new Vector<short>(flip);
        for (var i = 0; i < blocks.Length; i++)
        {
            Widen(blocks[i] ^ flips, out floats[2 * i], out floats[(2 * i) + 1]);
        }

        for (var i = blocks.Length * Vector<short>.Count; i < stored.Length; i++)
        {
            samples[i] = stored[i] ^ flip;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Widen(Vector<short> values, out Vector<float> first, out Vector<float> second)
    {
        Vector.Widen(values, out var low, out var high);
        first = Vector.ConvertToSingle(low);
        second = Vector.ConvertToSingle(high);
    }

    [MethodImpl(Kernel.Hot)]
    private static void FromIntegers(ReadOnlySpan<int> stored, Span<float> samples)
    {
        var blocks = MemoryMarshal.Cast<int, Vector<int>>(stored);
        var floats = MemoryMarshal.Cast<float, Vector<float>>(samples);
        for (var i = 0; i < blocks.Length; i++)
        {
            floats[i] = Vector.ConvertToSingle(blocks[i]);
        }

        for (var i = blocks.Length * Vector<int>.Count; i < stored.Length; i++)
        {
            samples[i] = stored[i];
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void FromDoubles(ReadOnlySpan<double> stored, Span<float> samples)
    {
        for (var i = 0; i < stored.Length; i++)
        {
            samples[i] = (float)stored[i];
        }
    }

    // fraction / 2^24 * 16^(exponent - 64) = fraction * 2^(4 exponent - 280), with the power built from a double's bits.
    [MethodImpl(Kernel.Hot)]
    private static void FromIbm(ReadOnlySpan<uint> stored, Span<float> samples)
    {
        for (var i = 0; i < stored.Length; i++)
        {
            long word = stored[i];
            var signedPower = BitConverter.Int64BitsToDouble(((word >> 31) << 63) | (((4 * ((word >> 24) & 0x7F)) - 280 + 1023) << 52));
            samples[i] = (float)((word & 0xFFFFFF) * signedPower);
        }
    }
}
