using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace GprPS.Core.Signal;

/// <summary>Moves rows of a block into the lanes of vectors and back, so that one instruction serves many traces.</summary>
internal static class Lanes
{
    public static int Count => Vector<float>.Count;

    /// <summary>Lane k of vector i gets block[k × stride + i]. Lanes from <paramref name="rows"/> on get 0.</summary>
    public static void Load(ReadOnlySpan<float> block, int stride, int rows, Span<Vector<float>> vectors)
    {
        if (rows < Count)
        {
            vectors.Clear();
        }

        Transpose(block, stride, MemoryMarshal.Cast<Vector<float>, float>(vectors), Count, Math.Min(rows, Count), vectors.Length);
    }

    /// <summary>The reverse of <see cref="Load"/>.</summary>
    public static void Store(ReadOnlySpan<Vector<float>> vectors, Span<float> block, int stride, int rows) =>
        Transpose(MemoryMarshal.Cast<Vector<float>, float>(vectors), Count, block, stride, vectors.Length, Math.Min(rows, Count));

    /// <summary>target[c × targetStride + r] = source[r × sourceStride + c].</summary>
    [MethodImpl(Kernel.Hot)]
    public static unsafe void Transpose(ReadOnlySpan<float> source, int sourceStride, Span<float> target, int targetStride, int rows, int columns)
    {
        if (rows <= 0 || columns <= 0)
        {
            return;
        }

        fixed (float* from = source[..(((rows - 1) * sourceStride) + columns)], to = target[..(((columns - 1) * targetStride) + rows)])
        {
            int tiledRows = 0, tiledColumns = 0;
#if NET
            if (Avx.IsSupported)
            {
                (tiledRows, tiledColumns) = (rows & ~7, columns & ~7);
                for (int r = 0; r < tiledRows; r += 8)
                {
                    for (int c = 0; c < tiledColumns; c += 8)
                    {
                        TransposeHalfTile(from + (r * sourceStride) + c, sourceStride, to + (c * targetStride) + r, targetStride);
                        TransposeHalfTile(from + (r * sourceStride) + c + 4, sourceStride, to + ((c + 4) * targetStride) + r, targetStride);
                    }
                }
            }
#endif
            for (int r = tiledColumns == columns ? tiledRows : 0; r < rows; r++)
            {
                for (int c = r < tiledRows ? tiledColumns : 0; c < columns; c++)
                {
                    to[(c * targetStride) + r] = from[(r * sourceStride) + c];
                }
            }
        }
    }

#if NET
    /// <summary>Eight rows of four become four rows of eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void TransposeHalfTile(float* from, nint fromStride, float* to, nint toStride)
    {
        var a = Vector256.Create(Sse.LoadVector128(from), Sse.LoadVector128(from + (4 * fromStride)));
        var b = Vector256.Create(Sse.LoadVector128(from + fromStride), Sse.LoadVector128(from + (5 * fromStride)));
        var c = Vector256.Create(Sse.LoadVector128(from + (2 * fromStride)), Sse.LoadVector128(from + (6 * fromStride)));
        var d = Vector256.Create(Sse.LoadVector128(from + (3 * fromStride)), Sse.LoadVector128(from + (7 * fromStride)));
        Vector256<float> abLow = Avx.UnpackLow(a, b), abHigh = Avx.UnpackHigh(a, b), cdLow = Avx.UnpackLow(c, d), cdHigh = Avx.UnpackHigh(c, d);
        Avx.Store(to, Avx.Shuffle(abLow, cdLow, 0x44));
        Avx.Store(to + toStride, Avx.Shuffle(abLow, cdLow, 0xEE));
        Avx.Store(to + (2 * toStride), Avx.Shuffle(abHigh, cdHigh, 0x44));
        Avx.Store(to + (3 * toStride), Avx.Shuffle(abHigh, cdHigh, 0xEE));
    }
#endif
}
