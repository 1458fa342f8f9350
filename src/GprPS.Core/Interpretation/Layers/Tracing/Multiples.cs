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

    // In periods below an echo, and as a share of it: where its ringing lies.
    private const double RingingPeriods = 3, RingingShare = 0.6;

    // An echo is tried at this many points, and must be explained at this share of them.
    private const int Points = 64;
    private const double LeastShare = 0.3;

    // The primaries that are tried, those that lie above most of it first.
    private const int MostPrimaries = 4;

    /// <summary>The primary whose multiple or ringing it is, or null.</summary>
    public Horizon? SourceOf(Horizon echo, IEnumerable<Horizon> primaries)
    {
        (int Column, double Time)[] curve = echo.Curve;
        int count = Math.Min(curve.Length, Points);
        curve = [.. Enumerable.Range(0, count).Select(k => curve[(int)((k + 0.5) * curve.Length / count)])];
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
            bool Bounces(Func<int, double> vertical) => Follows(own, k => Slant(vertical(k)), isAtZero: true) is not null;
            if (Bounces(k => 3 * Vertical(first[k])) || Bounces(k => 4 * Vertical(first[k])) || above.Any(second =>
                Bounces(k => Vertical(first[k]) + Vertical(second.Times[k]))
                || (second.Horizon != primary && Bounces(k => (2 * Vertical(second.Times[k])) - Vertical(first[k])))))
            {
                return primary;
            }

            if (Follows(own, k => first[k], isAtZero: false) is > 0 and <= RingingPeriods
                && Strength(echo) <= RingingShare * Strength(primary))
            {
                return primary;
            }
        }

        return null;
    }

    private static double Strength(Horizon horizon) =>
        Quantile.WeightedMedian(horizon.Parts.Select(part => (part.Wavelet.Magnitude, part.Score)));

    // By how much the times lag the foretold ones, if they keep to them.
    private static double? Follows(double[] times, Func<int, double> foretold, bool isAtZero)
    {
        int[] known = [.. Enumerable.Range(0, times.Length).Where(k => !double.IsNaN(foretold(k)))];
        if (known.Length < LeastShare * times.Length)
        {
            return null;
        }

        double[] lags = Array.ConvertAll(known, k => times[k] - foretold(k));
        double lag = Quantile.Median(lags), relief = Horizon.Relief(Array.ConvertAll(known, k => times[k]));
        double scatter = Quantile.Of(lags, 0.85) - Quantile.Of(lags, 0.15);
        bool isLevel = relief <= HorizonTracer.LevelRelief;
        return scatter <= (isLevel ? HorizonTracer.LevelRelief / 2 : Math.Min(relief / 3, Scatter + (relief / 10)))
            && (!isAtZero || Math.Abs(lag) <= (isLevel ? LevelSlack : Slack))
            ? lag
            : null;
    }

    private double Vertical(double time) => Math.Sqrt(Math.Max((time * time) - (separation * separation), time * time / 4));

    private double Slant(double vertical) => Math.Sqrt((vertical * vertical) + (separation * separation));
}
