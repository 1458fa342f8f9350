using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>The five-point plane-wave destruction filter of Fomel (2002), and prediction along a slope.</summary>
/// <remarks>Slopes are in samples a trace, positive where an event comes later in the next trace.</remarks>
internal static class PlaneWaveFilter
{
    /// <summary>The samples that the filter reaches to either side.</summary>
    public const int Reach = 2;

    private const float SlopeStep = 0.02f;

    /// <summary>
    /// What is left of two neighbouring traces once a plane wave of the given slopes is destroyed, and its derivative by
    /// the slope. All spans have one length; the first and last <see cref="Reach"/> results are not written.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static void Destroy(ReadOnlySpan<float> trace, ReadOnlySpan<float> next, ReadOnlySpan<float> slopes, Span<float> residual, Span<float> derivative)
    {
        int width = Vector<float>.Count, last = trace.Length - Reach - width;
        var step = new Vector<float>(SlopeStep);
        for (int start = Reach; start < last + width; start += width)
        {
            int i = Math.Min(start, last);
            Vector<float> a = At(next, i - 2) - At(trace, i + 2), b = At(next, i - 1) - At(trace, i + 1), c = At(next, i) - At(trace, i);
            Vector<float> d = At(next, i + 1) - At(trace, i - 1), e = At(next, i + 2) - At(trace, i - 2);
            Vector<float> steeper = Apply(At(slopes, i) + step, a, b, c, d, e), gentler = Apply(At(slopes, i) - step, a, b, c, d, e);
            residual[i..].Vectors()[0] = (steeper + gentler) * 0.5f;
            derivative[i..].Vectors()[0] = (steeper - gentler) * (0.5f / SlopeStep);
        }
    }

    /// <summary>
    /// Carries a trace to its neighbour: result[i] = trace[i − direction × slope[i]], by Lagrange's six-point rule. This is the delay
    /// that the destruction filter inverts, without its limit on the slope. The end samples stand in beyond the ends.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public static void Predict(ReadOnlySpan<float> trace, ReadOnlySpan<float> slopes, int direction, Span<float> result)
    {
        Span<float> edge = stackalloc float[6];
        for (int i = 0; i < trace.Length; i++)
        {
            float delay = -direction * slopes[i], whole = (float)Math.Floor(delay), x = delay - whole;
            int first = i + (int)whole - 2;
            scoped ReadOnlySpan<float> y = edge;
            if (first >= 0 && first + 6 <= trace.Length)
            {
                y = trace.Slice(first, 6);
            }
            else
            {
                for (int k = 0; k < 6; k++)
                {
                    edge[k] = trace[Math.Clamp(first + k, 0, trace.Length - 1)];
                }
            }

            float outer = (x + 2) * (x - 3), middle = (x + 1) * (x - 2), inner = x * (x - 1);
            result[i] = (middle * inner * (1f / 120) * ((y[5] * (x + 2)) - (y[0] * (x - 3))))
                + (outer * inner * (1f / 24) * ((y[1] * (x - 2)) - (y[4] * (x + 1))))
                + (outer * middle * (1f / 12) * ((y[3] * x) - (y[2] * (x - 1))));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> At(ReadOnlySpan<float> values, int index) => values[index..].Vectors()[0];

    /// <summary>The maximally flat all-pass coefficients for a slope, times the five differences between the traces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Apply(Vector<float> slope, Vector<float> a, Vector<float> b, Vector<float> c, Vector<float> d, Vector<float> e)
    {
        Vector<float> one = Vector<float>.One, less1 = one - slope, less2 = less1 + one, less3 = less2 + one, less4 = less3 + one;
        Vector<float> more1 = one + slope, more2 = more1 + one, more3 = more2 + one, more4 = more3 + one;
        return (((less1 * less2 * less3 * less4 * a) + (more1 * more2 * more3 * more4 * e)) * (1f / 1680))
            + (less4 * more4 * ((((less2 * less3 * b) + (more2 * more3 * d)) * (1f / 420)) + (less3 * more3 * c * (1f / 280))));
    }
}
