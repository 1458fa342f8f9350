using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Imaging;

/// <summary>Reads a trace at any fractional indexes, with a Lanczos kernel of eight taps from a table.</summary>
internal static class TraceWarp
{
    private const int Taps = 8;
    private const int Fractions = 512;
    private const double RoundingSlack = 1e-6;
    private static readonly float[] Weights = Tabulate();

    /// <summary>An index outside the trace gives exactly 0.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void Apply(ReadOnlySpan<float> trace, ReadOnlySpan<double> indexes, Span<float> result)
    {
        var table = MemoryMarshal.Cast<float, Vector4>(Weights);
        Span<float> edge = stackalloc float[Taps];
        for (int i = 0; i < indexes.Length; i++)
        {
            double index = indexes[i];
            if (!(index >= -RoundingSlack && index <= trace.Length - 1 + RoundingSlack))
            {
                result[i] = 0;
                continue;
            }

            int whole = (int)index, row = (int)(((index - whole) * Fractions) + 0.5), first = whole - (Taps / 2) + 1;
            bool isInside = first >= 0 && first + Taps <= trace.Length;
            for (int k = 0; !isInside && k < Taps; k++)
            {
                edge[k] = trace[Math.Clamp(first + k, 0, trace.Length - 1)];
            }

            var samples = MemoryMarshal.Cast<float, Vector4>(isInside ? trace.Slice(first, Taps) : edge);
            result[i] = Vector4.Dot((samples[0] * table[2 * row]) + (samples[1] * table[(2 * row) + 1]), Vector4.One);
        }
    }

    private static float[] Tabulate()
    {
        float[] weights = new float[(Fractions + 1) * Taps];
        for (int row = 0; row <= Fractions; row++)
        {
            double[] taps = [.. Enumerable.Range(1 - (Taps / 2), Taps).Select(k => k - ((double)row / Fractions)).Select(x => Sinc(x) * Sinc(2 * x / Taps))];
            double sum = taps.Sum();
            for (int k = 0; k < Taps; k++)
            {
                weights[(row * Taps) + k] = (float)(taps[k] / sum);
            }
        }

        return weights;
    }

    private static double Sinc(double x) => x == 0 ? 1 : x == Math.Round(x) ? 0 : Math.Sin(Math.PI * x) / (Math.PI * x);
}
