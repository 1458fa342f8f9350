using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Hyperbolas;

/// <summary>
/// The columns along a curve with its moveout taken off, their common wavelet, and each one's share in it.
/// </summary>
internal sealed class FlatEcho
{
    /// <summary>Of the sections that are fitted.</summary>
    public const int RowsPerPeriod = 8;

    // Rows in a window: three quarters of a period on each side.
    private const int Length = (3 * RowsPerPeriod / 2) + 1;

    // Of the line's peak: below it a signal is rounding error.
    private const double Floor = 1e-6;

    private static readonly double[] Taper =
        [.. Enumerable.Range(1, Length).Select(k => Math.Sin(Math.PI * k / (Length + 1)))];

    private readonly EchoSection section;
    private readonly Hyperbola curve;
    private readonly Func<double, double>? lead;
    private readonly Complex[] wavelet = new Complex[Length];

    [MethodImpl(Kernel.Hot)]
    public FlatEcho(EchoSection section, Hyperbola curve, double reach, Func<double, double>? lead = null)
    {
        (this.section, this.curve, this.lead) = (section, curve, lead);
        var (first, count) = section.Along.Between(curve.Position - reach, curve.Position + reach);
        Columns = [.. Enumerable.Range(first, count)
            .Where(column => section.IsLive[column] && curve.TimeAt(section.Along[column]) < section.Times.Last)];
        Shares = new Complex[Count];
        Sizes = new double[Count];
        var windows = new Complex[Count * Length];
        for (int i = 0; i < Count; i++)
        {
            double position = section.Along[Columns[i]], power = Floor * Floor;
            Span<Complex> window = windows.AsSpan(i * Length, Length);
            section.Read(Columns[i], curve.TimeAt(position), lead?.Invoke(position) ?? 0, window);
            for (int k = 0; k < Length; k++)
            {
                window[k] *= Taper[k];
                power += window[k].Power();
            }

            // Every column has one vote, so a strong event that crosses the curve cannot shape the wavelet.
            Sizes[i] = Math.Sqrt(power);
            for (int k = 0; k < Length; k++)
            {
                wavelet[k] += window[k] * (1 / Sizes[i]);
            }
        }

        double norm = Math.Sqrt(wavelet.Sum(value => value.Power())) + 1e-30;
        Coherence = norm / Math.Max(1, Count);
        for (int k = 0; k < Length; k++)
        {
            wavelet[k] *= 1 / norm;
            for (int i = 0; i < Count; i++)
            {
                Shares[i] += windows[(i * Length) + k] * Complex.Conjugate(wavelet[k]);
            }
        }
    }

    /// <summary>Those of the section that take part.</summary>
    public int[] Columns { get; }

    public int Count => Columns.Length;

    /// <summary>Each column's projection on the wavelet. Its phase says how far the column leads the curve.</summary>
    public Complex[] Shares { get; }

    /// <summary>The norm of each column's window.</summary>
    public double[] Sizes { get; }

    /// <summary>The mean correlation of the columns with the wavelet, from 0 to 1.</summary>
    public double Coherence { get; }

    /// <summary>The mean peak of the envelope, as a share of the line's.</summary>
    public double Amplitude =>
        Shares.Select(share => share.Real).DefaultIfEmpty().Average() * wavelet.Max(value => value.Magnitude);

    /// <summary>The wavelet's phase on the curve, in radians.</summary>
    public double Phase => wavelet[Length / 2].Phase;

    /// <summary>The wavelet's mean angular frequency, rad/ns.</summary>
    public double AngularFrequency
    {
        get
        {
            Complex turn = Complex.Zero;
            for (int k = 1; k < Length; k++)
            {
                turn += wavelet[k] * Complex.Conjugate(wavelet[k - 1]);
            }

            return Math.Max(turn.Phase / section.Times.Interval, Math.PI / section.Period);
        }
    }

    /// <summary>How much later than the curve the middle of the wavelet's envelope comes, ns.</summary>
    public double EnvelopeDelay =>
        section.Times.Interval * Enumerable.Range(0, Length).Sum(k => (k - (Length / 2)) * wavelet[k].Power());

    /// <summary>
    /// The same for its centre as the direct wave's is measured: from the rising flank, which ringing, the far wall of
    /// a pipe and a gain leave alone.
    /// </summary>
    public double FrontDelay()
    {
        const int Half = 5 * RowsPerPeriod / 4;
        float[] real = new float[(2 * Half) + 1], imaginary = new float[real.Length];
        var window = new Complex[real.Length];
        for (int i = 0; i < Count; i++)
        {
            double position = section.Along[Columns[i]];
            section.Read(Columns[i], curve.TimeAt(position), lead?.Invoke(position) ?? 0, window);
            for (int k = 0; k < window.Length; k++)
            {
                real[k] += (float)(window[k].Real / Sizes[i]);
                imaginary[k] += (float)(window[k].Imaginary / Sizes[i]);
            }
        }

        return (section.Times.Interval * (WaveletCentre.Of(real, imaginary, 0, real.Length) - Half))
            + (AnalyticFilter.BandWidening * section.Period);
    }
}
