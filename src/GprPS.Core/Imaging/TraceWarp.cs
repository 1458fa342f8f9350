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
        for (int i = 0; i < indexes.Length; i++)
        {
            double index = indexes[i];
            int whole = (int)index, row = (int)(((index - whole) * Fractions) + 0.5), first = whole - (Taps / 2) + 1;
            if (!(index >= -RoundingSlack && index <= trace.Length - 1 + RoundingSlack))
            {
                result[i] = 0;
            }
            else if (first >= 0 && first + Taps <= trace.Length)
            {
                var samples = MemoryMarshal.Cast<float, Vector4>(trace.Slice(first, Taps));
                Vector4 sum = (samples[0] * table[2 * row]) + (samples[1] * table[(2 * row) + 1]);
                result[i] = sum.X + sum.Y + (sum.Z + sum.W);
            }
            else
            {
                result[i] = NearEnd(trace, first, row);
            }
        }
    }

    /// <summary>Taps past an end fall on the end sample.</summary>
    private static float NearEnd(ReadOnlySpan<float> trace, int first, int row)
    {
        float sum = 0;
        for (int k = 0; k < Taps; k++)
        {
            sum += Weights[(row * Taps) + k] * trace[Math.Clamp(first + k, 0, trace.Length - 1)];
        }

        return sum;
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
