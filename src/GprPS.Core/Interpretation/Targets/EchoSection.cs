using System.Numerics;

namespace GprPS.Core.Interpretation;

/// <summary>
/// The analytic signal of a line's echoes, evenly spaced, at eight samples a period. Fitted echoes are taken out of it
/// one by one, so that what is left can be judged without them.
/// </summary>
internal sealed class EchoSection(float[] real, float[] imaginary, Sampling along, Sampling axis, double floor)
{
    public const int SamplesPerPeriod = 8;

    // Radians from one sample to the next.
    private const double Carrier = 2 * Math.PI / SamplesPerPeriod;

    public int TraceCount => along.Count;

    public int SampleCount => axis.Count;

    /// <summary>Distance between traces, m.</summary>
    public double Spacing => along.Interval;

    /// <summary>Time between samples, ns.</summary>
    public double Interval => axis.Interval;

    /// <summary>The dominant period of the echoes, ns.</summary>
    public double Period => SamplesPerPeriod * axis.Interval;

    /// <summary>The amplitude below which a signal is rounding error and the tails of filters.</summary>
    public double Floor => floor;

    public Complex this[int trace, int sample] => new(real[(trace * SampleCount) + sample], imaginary[(trace * SampleCount) + sample]);

    public double PositionOf(int trace) => along[trace];

    public double TraceAt(double position) => along.IndexOf(position);

    public double TimeOf(int sample) => axis[sample];

    public double SampleAt(double time) => axis.IndexOf(time);

    /// <summary>Reads the samples around a time, turned back by a phase; zero outside the record.</summary>
    public void Read(int trace, double time, double turn, Span<Complex> window)
    {
        (int start, Complex early, Complex late) = Interpolator(time, turn, window.Length);
        Complex previous = start >= 0 && start < SampleCount ? this[trace, start] : Complex.Zero;
        for (int k = 0; k < window.Length; k++)
        {
            int sample = start + k + 1;
            Complex next = sample >= 0 && sample < SampleCount ? this[trace, sample] : Complex.Zero;
            window[k] = (previous * early) + (next * late);
            previous = next;
        }
    }

    /// <summary>Adds a scaled wavelet around a time: the adjoint of <see cref="Read"/>.</summary>
    public void Add(int trace, double time, Complex scale, ReadOnlySpan<Complex> wavelet)
    {
        (int start, Complex early, Complex late) = Interpolator(time, 0, wavelet.Length);
        (early, late) = (scale * Complex.Conjugate(early), scale * Complex.Conjugate(late));
        for (int k = Math.Max(0, -start); k <= wavelet.Length && start + k < SampleCount; k++)
        {
            Complex value = (k < wavelet.Length ? wavelet[k] * early : Complex.Zero) + (k > 0 ? wavelet[k - 1] * late : Complex.Zero);
            real[(trace * SampleCount) + start + k] += (float)value.Real;
            imaginary[(trace * SampleCount) + start + k] += (float)value.Imaginary;
        }
    }

    // Linear in the envelope and exact in the carrier, which plain linear interpolation would damp by 8% between samples.
    private (int Start, Complex Early, Complex Late) Interpolator(double time, double turn, int length)
    {
        double at = SampleAt(time);
        double whole = Math.Floor(at);
        double fraction = at - whole;
        return (
            (int)whole - (length / 2),
            Complex.FromPolarCoordinates(1 - fraction, (Carrier * fraction) - turn),
            Complex.FromPolarCoordinates(fraction, (Carrier * (fraction - 1)) - turn));
    }
}
