using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>Functions to two or three digits and several times as fast, for scores of millions of cells.</summary>
internal static class Rough
{
    /// <summary>The natural logarithm of a positive number, within 0.006.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe float Log(float value)
    {
        // Its bits, read as a number, are a straight line between powers of 2. A parabola adds the bulge.
        const float Mantissa = 1 << 23, Bulge = 0.3466f, Log2 = 0.6931472f;
        int bits = *(int*)&value;
        float fraction = (bits & 0x7FFFFF) / Mantissa;
        return Log2 * ((bits >> 23) - 127 + fraction + (Bulge * fraction * (1 - fraction)));
    }

    /// <summary>The angle of a point with y of 0 or more, from 0 to π, within 0.004.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Angle(float y, float x)
    {
        const float Eighth = (float)Math.PI / 4, Bulge = 0.273f;
        float across = Math.Abs(x), ratio = y < across ? y / across : across / (y + float.Epsilon);
        float angle = ratio * (Eighth + (Bulge * (1 - ratio)));
        angle = y < across ? angle : (2 * Eighth) - angle;
        return x < 0 ? (4 * Eighth) - angle : angle;
    }
}
