using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Tells whether an echo only repeats those above it: by a further bounce within a layer, or by the antenna's ringing.
/// Either keeps to a time that follows from theirs, as they rise and fall.
/// </summary>
/// <param name="separation">Of the antennas, as the periods that the wave takes over it in usual ground.</param>
internal sealed class Multiples(double separation)
{
    // In periods: how far from the foretold time a multiple may lie, and how much that may vary along it.
    private const double Slack = 0.5, Scatter = 0.3;

    // Where all is level, the time alone must tell.
    private const double LevelSlack = 0.3;

    // An echo's ringing lies within this many periods below it. That, or a multiple, is under this share of it.
    private const double RingingPeriods = 3, RepeatShare = 0.6;

    // An echo is tried at this many points, and must be explained at this share of them.
    private const int Points = 64;
    private const double LeastShare = 0.3;

    // The primaries that are tried, those that lie above most of it first.
    private const int MostPrimaries = 4;

    // The time over the separation as a share of that in usual ground: there, and in ice.
    private static readonly double[] Slants = [1, 0.6];

    /// <summary>Whether an echo is a multiple or the ringing of some primaries.</summary>
    public bool Explain(Horizon echo, IEnumerable<Horizon> primaries)
    {
        (int Column, double Time)[] curve = echo.Spread(Points);
        int count = curve.Length;
        double[] own = [.. curve.Select(point => point.Time)];
        int Covered(double[] times) => times.Where((time, k) => time < own[k]).Count();
        (Horizon Horizon, double[] Times)[] above = [.. primaries
            .Where(primary => primary.First <= echo.Last && primary.Last >= echo.First)
            .Select(primary => (primary, Times: Array.ConvertAll(curve, point => primary.TimeAt(point.Column))))
            .Where(primary => Covered(primary.Times) >= LeastShare * count)
            .OrderByDescending(primary => Covered(primary.Times)).Take(MostPrimaries)];
        foreach (var (primary, first) in above)
        {
            // A bounce off the surface adds one primary's time to another's, and one within a layer their difference.
            // A multiple is weaker, whatever the gain. Where all is level the time says little, so it must be clearly
            // so.
            bool isWeaker = echo.Strength <= RepeatShare * primary.Strength;
            if ((isWeaker || (echo.Strength < primary.Strength && Horizon.Relief(own) > Horizon.LevelRelief))
                && (Bounces(own, first, 3, first, 0) || Bounces(own, first, 4, first, 0) || above.Any(second =>
                    Bounces(own, first, 1, second.Times, 1)
                    || (second.Horizon != primary && Bounces(own, first, -1, second.Times, 2)))))
            {
                return true;
            }

            if (Follows(own, k => first[k]) is ( > 0 and <= RingingPeriods, _) && isWeaker)
            {
                return true;
            }
        }

        return false;
    }

    // By how much the times lag the foretold ones, if they keep to them.
    private static (double Lag, bool IsLevel)? Follows(double[] times, Func<int, double> foretold)
    {
        int[] known = [.. Enumerable.Range(0, times.Length).Where(k => !double.IsNaN(foretold(k)))];
        if (known.Length < LeastShare * times.Length)
        {
            return null;
        }

        double[] lags = Array.ConvertAll(known, k => times[k] - foretold(k));
        double lag = Quantile.Median(lags), relief = Horizon.Relief(Array.ConvertAll(known, k => times[k]));
        double scatter = Quantile.Of(lags, 0.85) - Quantile.Of(lags, 0.15);
        bool isLevel = relief <= Horizon.LevelRelief;
        return scatter <= (isLevel ? Horizon.LevelRelief / 2 : Math.Min(relief / 3, Scatter + (relief / 10)))
            ? (lag, isLevel)
            : null;
    }

    // Whether the times are those of so many trips to one floor and so many to another. The slant of the rays depends
    // on the velocity, which is not known yet, and each trip adds the error of its own time.
    private bool Bounces(double[] times, double[] first, int toFirst, double[] second, int toSecond) =>
        Slants.Any(share =>
    {
        double slant = Math.Pow(share * separation, 2), trips = Math.Abs(toFirst) + toSecond;
        double Vertical(double time) => Math.Sqrt(Math.Max((time * time) - slant, time * time / 4));
        return Follows(times,
            k => Math.Sqrt(Math.Pow((toFirst * Vertical(first[k])) + (toSecond * Vertical(second[k])), 2) + slant))
            is var (lag, isLevel) && Math.Abs(lag) <= (isLevel ? LevelSlack : Slack) * trips / 2;
    });
}
