using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GprPS.Core.Signal;

/// <summary>What hot loops share.</summary>
internal static class Kernel
{
    /// <summary>AggressiveOptimization, which net472 does not name. Without it a first call runs vector code unoptimised.</summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;

    /// <summary>An array whose every element the caller will write.</summary>
    public static float[] Uninitialized(int length) =>
#if NET
        GC.AllocateUninitializedArray<float>(length);
#else
        new float[length];
#endif

    /// <summary>The whole vectors of a span; the caller handles the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<Vector<float>> Vectors(this ReadOnlySpan<float> values) => MemoryMarshal.Cast<float, Vector<float>>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<float>> Vectors(this Span<float> values) => MemoryMarshal.Cast<float, Vector<float>>(values);

    /// <summary>sum += weight × values.</summary>
    [MethodImpl(Hot)]
    public static void AddScaled(Span<float> sum, ReadOnlySpan<float> values, float weight)
    {
        var sums = sum.Vectors();
        var source = values.Vectors();
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += source[i] * weight;
        }

        for (int i = sums.Length * Vector<float>.Count; i < sum.Length; i++)
        {
            sum[i] += values[i] * weight;
        }
    }

    [MethodImpl(Hot)]
    public static float LargestMagnitude(ReadOnlySpan<float> values)
    {
        float largest = 0;
        foreach (float value in values)
        {
            if (Math.Abs(value) > largest)
            {
                largest = Math.Abs(value);
            }
        }

        return largest;
    }

    /// <summary>product = left × right, element by element.</summary>
    [MethodImpl(Hot)]
    public static void Multiply(ReadOnlySpan<float> left, ReadOnlySpan<float> right, Span<float> product)
    {
        var products = product.Vectors();
        var lefts = left.Vectors();
        var rights = right.Vectors();
        for (int i = 0; i < products.Length; i++)
        {
            products[i] = lefts[i] * rights[i];
        }

        for (int i = products.Length * Vector<float>.Count; i < product.Length; i++)
        {
            product[i] = left[i] * right[i];
        }
    }

    /// <summary>The sum of first[i] × second[i + lag].</summary>
    [MethodImpl(Hot)]
    public static double Dot(ReadOnlySpan<float> first, ReadOnlySpan<float> second, int lag)
    {
        int count = Math.Max(0, first.Length - Math.Abs(lag));
        first = lag < 0 ? first[^count..] : first[..count];
        second = lag < 0 ? second[..count] : second[^count..];
        ReadOnlySpan<Vector<float>> left = first.Vectors(), right = second.Vectors();
        var sums = Vector<float>.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            sums += left[i] * right[i];
        }

        double sum = Vector.Dot(sums, Vector<float>.One);
        for (int i = left.Length * Vector<float>.Count; i < count; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }
}
