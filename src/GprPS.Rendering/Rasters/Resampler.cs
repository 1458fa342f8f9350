using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>
/// Turns a grid into one level for each pixel. It works on narrow upright strips that stay in the cache:
/// blend columns, turn the strip on its side, blend rows. Both blends then run along memory, in vectors.
/// </summary>
internal sealed class Resampler(Grid grid, Extent across, Extent down, int width, int height)
{
    private const int StripWidth = 64;

    private readonly PixelWeights columns = new(grid.Columns, across, width, grid.IsBlocky);
    private readonly PixelWeights rows = new(grid.Rows, down, height, grid.IsBlocky);

    public void Paint(Extent values, DisplayGain? gain, Span<byte> pixels, int stride)
    {
        int rowCount = grid.Rows.Length;
        float[] strip = ArrayPool<float>.Shared.Rent(rowCount * StripWidth);
        var column = new float[rowCount];
        float[] factors = gain?.Factors ?? [.. Enumerable.Repeat(1f, rowCount)];
        var levels = new byte[StripWidth];
        float slope = (float)(Palette.Top / (values.To - values.From));
        float intercept = (float)(0.5 - (values.From * slope));
        for (int left = 0; left < width; left += StripWidth)
        {
            int count = Math.Min(StripWidth, width - left);
            for (int x = 0; x < count; x++)
            {
                (int first, int end) = BlendColumns(left + x, column);
                Store(column, first, end, gain?.Offset ?? 0, factors, strip.AsSpan(x));
            }

            for (int y = 0; y < height; y++)
            {
                BlendRows(strip.AsSpan(rows.First(y) * StripWidth), rows.Of(y), slope, intercept, levels);
                levels.AsSpan(0, count).CopyTo(pixels.Slice((y * stride) + left));
            }
        }

        ArrayPool<float>.Shared.Return(strip);
    }

    [MethodImpl(Kernel.Hot)]
    private static void Store(float[] column, int first, int end, float offset, float[] factors, Span<float> strip)
    {
        for (int row = 0; row < column.Length; row++)
        {
            strip[row * StripWidth] = row >= first && row < end ? (column[row] - offset) * factors[row - first] : float.NaN;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void BlendRows(ReadOnlySpan<float> strip, ReadOnlySpan<float> weights, float slope, float intercept, Span<byte> levels)
    {
        ReadOnlySpan<Vector<float>> source = strip.Vectors();
        Span<Vector<byte>> target = MemoryMarshal.Cast<byte, Vector<byte>>(levels);
        int vectorsInRow = StripWidth / Vector<float>.Count;
        for (int i = 0; i < target.Length; i++)
        {
            Vector<float> a = new(weights.IsEmpty ? float.NaN : intercept), b = a, c = a, d = a;
            for (int k = 0, at = 4 * i; k < weights.Length; k++, at += vectorsInRow)
            {
                var weight = new Vector<float>(weights[k] * slope);
                a += weight * source[at];
                b += weight * source[at + 1];
                c += weight * source[at + 2];
                d += weight * source[at + 3];
            }

            target[i] = Vector.Narrow(Vector.Narrow(ToLevel(a), ToLevel(b)), Vector.Narrow(ToLevel(c), ToLevel(d)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> ToLevel(Vector<float> value)
    {
        Vector<float> clipped = Vector.Min(Vector.Max(value, Vector<float>.Zero), new Vector<float>(Palette.Top));
        Vector<int> isNumber = Vector.Equals(value, value);
        return Vector.AsVectorUInt32(Vector.ConditionalSelect(isNumber, Vector.ConvertToInt32(clipped), new Vector<int>(Palette.Empty)));
    }

    /// <returns>The rows that hold data.</returns>
    private (int First, int End) BlendColumns(int x, Span<float> column)
    {
        ReadOnlySpan<float> weights = columns.Of(x);
        column.Clear();
        for (int k = 0; k < weights.Length; k++)
        {
            Kernel.AddScaled(column, grid.Column(columns.First(x) + k), weights[k]);
        }

        return weights.IsEmpty ? (0, 0) : grid.ReachOf(columns.Nearest(x));
    }
}
