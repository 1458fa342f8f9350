using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Hyperbolas;

/// <summary>
/// Takes a trace to the analytic signal of its echo band, on another time axis. One short kernel does the band-pass,
/// the Hilbert transform and the resampling, so a strong direct wave or a steep gain reaches no farther than that
/// kernel.
/// </summary>
internal sealed class AnalyticFilter
{
    /// <summary>In periods. The band widens a Ricker wavelet, so that its front comes this much too early.</summary>
    public const double BandWidening = 0.065;

    // In periods. Beyond it the kernel is under 1% of its peak.
    private const double HalfLength = 2.5;
    private const int StepsPerPeriod = 64;

    // In dominant frequencies: as wide as a Ricker wavelet's spectrum, with slopes gentle enough not to ring.
    private const double LowStop = 0.15, LowPass = 0.55, HighPass = 1.4, HighStop = 2.4;

    private readonly int taps;
    private readonly int[] firsts;
    private readonly float[] reals;
    private readonly float[] imaginaries;

    public AnalyticFilter(Sampling from, Sampling to, double period)
    {
        double step = from.Interval / period;
        Complex[] kernel = Tabulate(nyquist: 0.5 / step);
        int half = (int)Math.Ceiling(HalfLength / step);
        taps = Math.Min(((2 * half) + Lanes.Count) / Lanes.Count * Lanes.Count, from.Count);
        firsts = new int[to.Count];
        reals = new float[to.Count * taps];
        imaginaries = new float[reals.Length];
        var weights = new Complex[(2 * half) + 1];
        double[] window = new double[weights.Length];
        for (int row = 0; row < to.Count; row++)
        {
            double centre = from.IndexOf(to[row]);
            int lowest = (int)Math.Round(centre) - half;
            firsts[row] = Math.Clamp(lowest, 0, from.Count - taps);
            Complex sum = Complex.Zero;
            for (int k = 0; k < weights.Length; k++)
            {
                double lag = (centre - lowest - k) * step, share = Math.Min(lag * lag / (HalfLength * HalfLength), 1);
                window[k] = (1 - share) * (1 - share);
                sum += weights[k] = step * (1 - (share * share)) * Read(kernel, lag);
            }

            // The weights add up to 0, since a DC bias can be thousands of times the echoes.
            sum /= window.Sum();
            for (int k = 0; k < weights.Length; k++)
            {
                // Taps past an end fall on the end sample.
                int at = (row * taps) + Math.Clamp(lowest + k, 0, from.Count - 1) - firsts[row];
                reals[at] += (float)(weights[k].Real - (sum.Real * window[k]));
                imaginaries[at] += (float)(weights[k].Imaginary - (sum.Imaginary * window[k]));
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    public void Apply(ReadOnlySpan<float> trace, Span<float> real, Span<float> imaginary)
    {
        for (int row = 0; row < firsts.Length; row++)
        {
            ReadOnlySpan<float> samples = trace.Slice(firsts[row], taps);
            ReadOnlySpan<float> cosines = reals.Row(row, taps), sines = imaginaries.Row(row, taps);
            ReadOnlySpan<Vector<float>> x = samples.Vectors(), c = cosines.Vectors(), s = sines.Vectors();
            Vector<float> reSums = Vector<float>.Zero, imSums = Vector<float>.Zero;
            for (int k = 0; k < x.Length; k++)
            {
                reSums += x[k] * c[k];
                imSums += x[k] * s[k];
            }

            float re = Vector.Dot(reSums, Vector<float>.One), im = Vector.Dot(imSums, Vector<float>.One);
            for (int k = x.Length * Lanes.Count; k < taps; k++)
            {
                re += samples[k] * cosines[k];
                im += samples[k] * sines[k];
            }

            (real[row], imaginary[row]) = (re, im);
        }
    }

    // The kernel from lag 0 on. The band stops at the record's own Nyquist frequency, or its image would pass.
    private static Complex[] Tabulate(double nyquist)
    {
        const double Step = 0.05;
        double stop = Math.Min(HighStop, nyquist), pass = Math.Min(HighPass, 0.8 * stop);
        var kernel = new Complex[(int)(HalfLength * StepsPerPeriod) + 2];
        for (double frequency = LowStop; frequency < stop; frequency += Step)
        {
            double gain = Rise((frequency - LowStop) / (LowPass - LowStop)) * Rise((stop - frequency) / (stop - pass));
            Complex term = 2 * Step * gain;
            Complex turn = Complex.FromPolarCoordinates(1, 2 * Math.PI * frequency / StepsPerPeriod);
            for (int k = 0; k < kernel.Length; k++, term *= turn)
            {
                kernel[k] += term;
            }
        }

        return kernel;

        static double Rise(double share) => Math.Pow(Math.Sin(Math.PI / 2 * Math.Clamp(share, 0, 1)), 2);
    }

    private static Complex Read(Complex[] kernel, double lag)
    {
        double at = Math.Min(Math.Abs(lag), HalfLength) * StepsPerPeriod;
        Complex value = kernel[(int)at] + ((at - (int)at) * (kernel[(int)at + 1] - kernel[(int)at]));
        return lag < 0 ? Complex.Conjugate(value) : value;
    }
}
