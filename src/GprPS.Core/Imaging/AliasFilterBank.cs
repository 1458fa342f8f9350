using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Imaging;

/// <summary>
/// Copies of a section, smoothed in time by triangles with half-widths of 1, 1.5, 2, 3, 4, 6, 8... samples.
/// A sum that steps n samples from one trace to the next does not alias if it reads the copy of half-width n.
/// </summary>
internal static class AliasFilterBank
{
    // The half-widths are the floats that have one bit of mantissa, so the top bits of a float name its level.
    private const int LevelUnit = 1 << 22;
    private const int BitsOfOne = 0x3F800000;

    /// <summary>The half-width of a level, in samples.</summary>
    public static double HalfWidth(int level) => (1 << (level / 2)) * (level % 2 == 0 ? 1 : 1.5);

    /// <summary>How many levels it takes to reach a half-width.</summary>
    public static int LevelsFor(double halfWidth)
    {
        int level = 0;
        while (halfWidth >= (HalfWidth(level) + HalfWidth(level + 1)) / 2)
        {
            level++;
        }

        return level + 1;
    }

    /// <summary>The nearest level to each half-width, which must be at least 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> NearestLevel(Vector<float> halfWidth)
    {
        var bits = (Vector.AsVectorInt32(halfWidth) - new Vector<int>(BitsOfOne - (LevelUnit / 2))) & new Vector<int>(-LevelUnit);
        return Vector.ConvertToSingle(bits) * new Vector<float>(1f / LevelUnit);
    }

    /// <summary>Fills the higher levels from level 0, whose traces have zeros at both ends, as many as the widest half-width.</summary>
    /// <param name="bank">The levels, one after another.</param>
    /// <param name="levelCount">The number of levels.</param>
    public static void Fill(Span<float> bank, int levelCount)
    {
        int length = bank.Length / levelCount;
        if (levelCount > 3)
        {
            // Two boxes of three make the triangle of three. Level 1 is still free, and holds the first box.
            Smooth(bank[..length], bank.Slice(length, length), 1, 1f / 3);
            Smooth(bank.Slice(length, length), bank.Slice(3 * length, length), 1, 1f / 3);
        }

        if (levelCount > 1)
        {
            // With the linear interpolation that follows, these taps have the variance of a triangle of 1.5.
            Smooth(bank[..length], bank.Slice(length, length), 1, 5f / 48);
        }

        for (int level = 2; level < levelCount; level += level == 2 ? 2 : 1)
        {
            // Taps of 1, 2, 1 that are a half-width apart double a triangle's width.
            Smooth(bank.Slice((level - 2) * length, length), bank.Slice(level * length, length), (int)HalfWidth(level - 2), 0.25f);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void Smooth(ReadOnlySpan<float> source, Span<float> target, int step, float side)
    {
        float centre = 1 - (2 * side);
        int inner = source.Length - (2 * step);
        var before = source[..inner].Vectors();
        var middle = source.Slice(step, inner).Vectors();
        var after = source.Slice(2 * step, inner).Vectors();
        var result = target.Slice(step, inner).Vectors();
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = (middle[i] * centre) + ((before[i] + after[i]) * side);
        }

        for (int i = step + (result.Length * Vector<float>.Count); i < step + inner; i++)
        {
            target[i] = (source[i] * centre) + ((source[i - step] + source[i + step]) * side);
        }

        target[..step].Clear();
        target[(step + inner)..].Clear();
    }
}
