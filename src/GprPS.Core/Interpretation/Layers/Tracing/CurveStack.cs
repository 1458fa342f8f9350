using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>The mean of the columns along a curve: its wavelet, and whatever runs parallel to it.</summary>
internal sealed class CurveStack
{
    // Twice the section's, so that a flank can be timed.
    private const int RowsPerPeriod = 2 * HorizonSection.RowsPerPeriod;

    // In periods on each side: what is stacked, the wavelet itself, and where its neighbours begin.
    private const int Reach = 4;
    private const double Own = 0.75, Beside = 1;

    private const int Middle = Reach * RowsPerPeriod, MostColumns = 128;

    // The middle of the envelope is sought in rounds, no further than this many periods from the curve.
    private const int Rounds = 5;
    private const double MostDelay = 0.5;

    // In periods. A front that lies further from where the envelope puts it is that of another echo.
    private const double MostLead = 0.25;

    private readonly double widening;
    private readonly Complex[] values = new Complex[(2 * Middle) + 1];

    /// <param name="section">What is stacked.</param>
    /// <param name="curve">Columns and their times. Of many, a spread is taken.</param>
    [MethodImpl(Kernel.Hot)]
    public CurveStack(HorizonSection section, IReadOnlyList<(int Column, double Time)> curve)
    {
        widening = section.Widening;
        int[] chosen = EvenSpread.Of(curve.Count, MostColumns);
        var window = new Complex[Middle + 1];
        foreach (int index in chosen)
        {
            var (column, time) = curve[index];
            for (int half = 0; half < 2; half++)
            {
                section.Read(column, time + ((double)half / RowsPerPeriod), window);
                for (int row = 0; row < window.Length - half; row++)
                {
                    values[(2 * row) + half] += window[row] / chosen.Length;
                }
            }
        }
    }

    /// <summary>How much later than the curve the middle of the envelope comes, in periods.</summary>
    public double EnvelopeDelay
    {
        [MethodImpl(Kernel.Hot)]
        get
        {
            double centre = 0;
            for (int round = 0; round < Rounds; round++)
            {
                var (sum, moment) = (1e-30, 0.0);
                for (int row = 0; row < values.Length; row++)
                {
                    double lag = LagOf(row), share = Math.Min(Math.Abs(lag - centre) / Own, 1);
                    double weight = values[row].Power() * (1 - (share * share));
                    (sum, moment) = (sum + weight, moment + (weight * lag));
                }

                centre = Math.Clamp(moment / sum, -MostDelay, MostDelay);
            }

            return centre;
        }
    }

    /// <summary>
    /// The same for the wavelet's centre as the surface is timed: from its front, which ringing leaves alone.
    /// </summary>
    public double CentreDelay => Math.Clamp(FrontDelay + widening, EnvelopeDelay - MostLead, EnvelopeDelay + MostLead);

    /// <summary>The same, before allowing for the filters that have widened the wavelet.</summary>
    public double FrontDelay
    {
        get
        {
            const int Half = 5 * RowsPerPeriod / 4;
            Complex[] own = [.. values.Skip(Middle - Half).Take((2 * Half) + 1)];
            double centre = WaveletCentre.Of(
                [.. own.Select(value => (float)value.Real)], [.. own.Select(value => (float)value.Imaginary)], 0,
                own.Length);
            return (centre - Half) / RowsPerPeriod;
        }
    }

    /// <summary>How fast the phase turns on the curve, in radians a period.</summary>
    public double Turn
    {
        get
        {
            Complex sum = Complex.Zero;
            for (int row = Middle - (RowsPerPeriod / 2); row < Middle + (RowsPerPeriod / 2); row++)
            {
                sum += values[row + 1] * Complex.Conjugate(values[row]);
            }

            return Math.Max(sum.Phase * RowsPerPeriod, Math.PI);
        }
    }

    /// <summary>
    /// The envelope on the curve over that of its stronger side. In a train of ringing it is about 1.
    /// </summary>
    public double Isolation => values[Middle].Magnitude / (Math.Max(Side(-1), Side(1)) + 1e-30);

    /// <summary>The wavelet so many periods after the curve.</summary>
    public Complex At(double lag)
    {
        int row = (int)Math.Round(lag * RowsPerPeriod) + Middle;
        return values[row] * Complex.FromPolarCoordinates(1, Turn * (lag - LagOf(row)));
    }

    private static double LagOf(int row) => (double)(row - Middle) / RowsPerPeriod;

    // Ringing only fades, and never pauses. So what is stronger below, or follows a quiet period, is another floor.
    private double Side(int sign)
    {
        double[] SizesTo(double end) =>
            [.. values.Where((_, row) => sign * LagOf(row) is >= Beside and var lag && lag <= end)
            .Select(value => value.Magnitude)];
        return sign > 0 && SizesTo(Reach).Max() > values[Middle].Magnitude
            ? 0
            : Math.Min(Quantile.Median(SizesTo(Reach)), SizesTo(Beside + 1).Max());
    }
}
