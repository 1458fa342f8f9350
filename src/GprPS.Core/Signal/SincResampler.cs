using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>Band-limited interpolation of traces from one axis onto another, with a Lanczos kernel.</summary>
internal sealed class SincResampler
{
    private const int Lobes = 6;
    private readonly int taps;
    private readonly int[] firsts;
    private readonly float[] weights;

    /// <summary>Where the new axis is coarser the kernel widens, which stops aliasing. Beyond the old axis the result is 0.</summary>
    public SincResampler(Sampling from, Sampling to)
    {
        double widening = Math.Max(1, Math.Abs(to.Interval / from.Interval));
        int half = (int)Math.Min(Math.Ceiling(Lobes * widening), from.Count + Lobes);
        taps = Math.Min(2 * half, from.Count);
        firsts = new int[to.Count];
        weights = new float[checked(to.Count * taps)];
        for (int i = 0; i < to.Count; i++)
        {
            double centre = from.IndexOf(to[i]);
            if (centre < -0.5 || centre > from.Count - 0.5)
            {
                continue;
            }

            int lowest = (int)Math.Floor(centre) - half + 1;
            firsts[i] = Math.Clamp(lowest, 0, from.Count - taps);
            var row = weights.Row(i, taps);
            double sum = 0;
            for (int k = lowest; k < lowest + (2 * half); k++)
            {
                // Taps past an end fall on the end sample, so a constant stays constant.
                double weight = Lanczos((k - centre) / widening);
                row[Math.Clamp(k, 0, from.Count - 1) - firsts[i]] += (float)weight;
                sum += weight;
            }

            foreach (ref float weight in row)
            {
                weight = (float)(weight / sum);
            }
        }
    }

    public static float[] Resample(float[] traces, Sampling from, Sampling to, StepContext context)
    {
        var resampler = new SincResampler(from, to);
        int count = traces.Length / from.Count;
        float[] result = Kernel.Uninitialized(checked(count * to.Count));
        context.ForTraces(count, to.Count, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                resampler.Apply(traces.Row(i, from.Count), result.Row(i, to.Count));
            }
        });
        return result;
    }

    /// <summary>result[i] = trace[i + shift], for any fraction of a sample.</summary>
    public static void Shift(ReadOnlySpan<float> trace, double shift, Span<float> result)
    {
        int whole = (int)Math.Floor(shift);
        Span<float> kernel = stackalloc float[2 * Lobes];
        float sum = 0;
        for (int k = 0; k < kernel.Length; k++)
        {
            sum += kernel[k] = (float)Lanczos(k - Lobes + 1 - (shift - whole));
        }

        for (int i = 0; i < result.Length; i++)
        {
            // Past an end the end sample stands in: zero would put a step into a trace with a DC bias.
            float value = 0;
            for (int k = 0; k < kernel.Length; k++)
            {
                value += kernel[k] * trace[Math.Clamp(i + whole + k - Lobes + 1, 0, trace.Length - 1)];
            }

            result[i] = value / sum;
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void Apply(ReadOnlySpan<float> trace, Span<float> result)
    {
        for (int i = 0; i < firsts.Length; i++)
        {
            var row = weights.Row(i, taps);
            var source = trace.Slice(firsts[i], taps);
            float sum = 0;
            for (int k = 0; k < row.Length; k++)
            {
                sum += row[k] * source[k];
            }

            result[i] = sum;
        }
    }

    private static double Lanczos(double x) =>
        Math.Abs(x) >= Lobes ? 0
        : Math.Abs(x) < 1e-9 ? 1
        : Lobes * Math.Sin(Math.PI * x) * Math.Sin(Math.PI * x / Lobes) / (Math.PI * Math.PI * x * x);
}
