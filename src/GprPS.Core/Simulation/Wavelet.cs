using System.Numerics;

namespace GprPS.Core.Simulation;

/// <summary>A Ricker wavelet that opens with a positive lobe, as an analytic signal, so that its phase can be turned.</summary>
internal static class Wavelet
{
    /// <summary>In periods. Beyond it the wavelet is under 0.3% of its peak.</summary>
    public const int HalfLength = 2;

    /// <summary>From the centre to the peak of either side lobe, in periods: √1.5 / π.</summary>
    public const double SideLobe = 0.39;

    private const int StepsPerPeriod = 128;
    private static readonly Complex[] Table = [.. Enumerable.Range(0, (HalfLength * StepsPerPeriod) + 1).Select(i => Synthesise((double)i / StepsPerPeriod))];

    /// <summary>The value at a time from the centre, in periods of the peak frequency.</summary>
    public static Complex At(double periods)
    {
        double index = Math.Abs(periods) * StepsPerPeriod;
        int below = (int)index;
        if (below >= Table.Length - 1)
        {
            return Complex.Zero;
        }

        Complex value = Table[below] + ((index - below) * (Table[below + 1] - Table[below]));
        return periods < 0 ? Complex.Conjugate(value) : value;
    }

    // The spectrum is 4/√π f² exp(−f²), with f in units of the peak frequency.
    private static Complex Synthesise(double periods)
    {
        const double Step = 0.05;
        Complex sum = Complex.Zero;
        for (double f = Step; f < 4; f += Step)
        {
            sum -= Complex.FromPolarCoordinates(4 / Math.Sqrt(Math.PI) * f * f * Math.Exp(-f * f) * Step, 2 * Math.PI * f * periods);
        }

        return sum;
    }
}
