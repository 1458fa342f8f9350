using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>
/// Dix's equation as a least-squares fit with bounds. U = v_rms²·t is the integral of the squared interval velocity,
/// so the fit is for a smooth U whose slope stays between the squares of the bounds.
/// </summary>
internal static class ConstrainedDix
{
    private const int MostRounds = 40;
    private const double BoundStiffness = 1e5;

    /// <summary>The velocity of the layer above each time, and whether it rests on a bound.</summary>
    /// <param name="times">Rising travel times above 0, in ns.</param>
    /// <param name="rms">The RMS velocity at each.</param>
    /// <param name="weights">How much each counts, above 0 and at most 1.</param>
    /// <param name="smoothing">L in ns: a ripple of angular frequency ω is scaled by 1 / (1 + (ωL)⁴).</param>
    public static (double[] Velocities, bool[] IsBound) Solve(
        double[] times, double[] rms, double[] weights, double smoothing)
    {
        int count = times.Length;
        double[] thickness = [.. times.Select((time, i) => time - (i == 0 ? 0 : times[i - 1]))];
        double lowest = Math.Pow(Math.Min(VelocityLimits.Water, rms.Min()), 2), highest = Math.Pow(Physics.SpeedOfLight, 2);
        var free = new BandedNormalEquations(count);
        for (int i = 0; i < count; i++)
        {
            double span = (thickness[i] + thickness[Math.Min(i + 1, count - 1)]) / 2;
            free.Add(i, [1], rms[i] * rms[i] * times[i], weights[i] * span);
            if (i > 0 && smoothing > 0)
            {
                double above = 1 / thickness[i - 1], below = 1 / thickness[i];
                free.Add(
                    i - 2,
                    [above, -above - below, below],
                    0,
                    Math.Pow(smoothing, 4) * 2 / (thickness[i - 1] + thickness[i]));
            }
        }

        // An active set: each layer that broke a bound in the last round is tied to that bound in the next.
        double[] bounds = new double[count], squares = new double[count];
        bool changed = true;
        for (int round = 0; changed && round < MostRounds; round++)
        {
            BandedNormalEquations system = free.Copy();
            for (int i = 0; i < count; i++)
            {
                if (bounds[i] > 0)
                {
                    system.Add(i - 1, [-1, 1], bounds[i] * thickness[i], BoundStiffness * free.Diagonal(i));
                }
            }

            double[] integral = system.Solve();
            changed = false;
            for (int i = 0; i < count; i++)
            {
                squares[i] = (integral[i] - (i == 0 ? 0 : integral[i - 1])) / thickness[i];
                double bound = squares[i] > highest ? highest : squares[i] >= lowest * (1 - 1e-12) ? 0 : lowest;
                changed |= bound != bounds[i];
                bounds[i] = bound;
            }
        }

        return ([.. squares.Select((square, i) => Math.Min(Math.Sqrt(bounds[i] > 0 ? bounds[i] : square), Physics.SpeedOfLight))], [.. bounds.Select(bound => bound > 0)]);
    }
}
