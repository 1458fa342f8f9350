using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>
/// The iterative, reweighted picker for one spectrum (Angelis et al. 2022, Geophysics 87(4), equations 3 to 5).
/// </summary>
/// <remarks>
/// It goes beyond the paper in three ways. The linear trend is fitted robustly. Each pass picks afresh near the last
/// curve, so a time whose highest peak is spurious still gives its true one. And the semblance weight also counts a
/// ridge's quality.
/// </remarks>
internal sealed class ReweightedPicks(
    Sampling times, double window, double velocityThreshold, double smoothing, int iterations, double? surfaceVelocity)
{
    private const int TrendPasses = 10;
    private const double Settled = 1e-4;

    /// <summary>The candidates at each time in, a velocity function out; null without any.</summary>
    public VelocityColumn? Pick(List<Ridge>[] ridges)
    {
        if (Trend(
            [.. ridges.Select(
                row => row.OrderByDescending(ridge => ridge.Semblance).FirstOrDefault())]) is not { } curve)
        {
            return null;
        }

        double[] support = new double[times.Count];
        for (int pass = 0; pass < iterations; pass++)
        {
            // Once the curve bends with the data, a pick must lie closer to it than to the straight trend.
            double reach = pass == 0 ? velocityThreshold : velocityThreshold / 2;
            double[] picks = new double[times.Count], weights = new double[times.Count], qualities = new double[times.Count];
            for (int i = 0; i < times.Count; i++)
            {
                if (Nearest(ridges[i], curve[i]) is { } ridge)
                {
                    picks[i] = ridge.Velocity;
                    qualities[i] = ridge.Quality * Closeness(ridge.Velocity, curve[i], reach);
                    weights[i] = ridge.Semblance * qualities[i];
                }
            }

            if (weights.Max() <= 0)
            {
                break;
            }

            double[] next = Regularise(picks, weights);
            double change = Math.Sqrt(next.Zip(curve, (now, before) => Math.Pow((now - before) / now, 2)).Average());
            (curve, support) = (next, qualities);
            if (change < Settled)
            {
                break;
            }
        }

        return support.Max() > 0 ? new(times.ToArray(), curve, Spread(support)) : null;
    }

    /// <summary>Equation 5.</summary>
    private static double Closeness(double velocity, double trend, double reach) =>
        Math.Max(0, 1 - (Math.Abs(velocity - trend) / reach));

    private Ridge? Nearest(List<Ridge> ridges, double trend)
    {
        (Ridge? best, double most) = (null, 0);
        foreach (Ridge ridge in ridges)
        {
            double score = ridge.Semblance * Closeness(ridge.Velocity, trend, velocityThreshold);
            (best, most) = score > most ? (ridge, score) : (best, most);
        }

        return best;
    }

    /// <summary>
    /// A weighted straight line through the highest ridges. It starts from their median, which outliers cannot move.
    /// </summary>
    private double[]? Trend(Ridge?[] highest)
    {
        (double Time, double Velocity, double Weight)[] picks = [.. highest
            .Select(
                (ridge, i) =>
                    (Time: times[i], Velocity: ridge?.Velocity ?? 0, Weight: ridge?.Semblance * ridge?.Quality ?? 0))
            .Where(pick => pick.Weight > 0)];
        if (picks.Length == 0)
        {
            return null;
        }

        var trend = new StraightLine(0, Quantile.WeightedMedian(picks.Select(pick => (pick.Velocity, pick.Weight))), 0);
        double[] pickTimes = [.. picks.Select(pick => pick.Time)], velocities = [.. picks.Select(pick => pick.Velocity)];
        for (int pass = 0; pass < TrendPasses; pass++)
        {
            double[] weights = [.. picks
                .Select(pick => pick.Weight * Closeness(pick.Velocity, trend.At(pick.Time), velocityThreshold))];
            if (weights.Sum() <= 0)
            {
                break;
            }

            // The window damps the slope, so that the tilt of a single peak does not pass for a trend.
            trend = StraightLine.Fit(pickTimes, velocities, weights, damping: window);
        }

        return [.. times.ToArray().Select(trend.At)];
    }

    /// <summary>Minimises Σ w (v − pick)² + λ Σ (Δv)². The result is straight between picks and level beyond them.</summary>
    private double[] Regularise(double[] picks, double[] weights)
    {
        const double Fixed = 1e6;
        double stiffness = Math.Clamp(Math.Pow(smoothing / times.Interval, 2), 1e-6, 1e9), heaviest = weights.Max();
        var system = new BandedNormalEquations(picks.Length);
        for (int i = 0; i < picks.Length; i++)
        {
            (double pick, double weight) = surfaceVelocity is { } surface
                && times[i] < times.Interval + Math.Max(0, times.Start) - 1e-9
                ? (surface, Fixed * (1 + stiffness))
                : (picks[i], weights[i] / heaviest);
            system.Add(i, [1], pick, weight);
            if (i > 0)
            {
                system.Add(i - 1, [-1, 1], 0, stiffness);
            }
        }

        return system.Solve();
    }

    /// <summary>Confidence: a pick's own quality, fading by e every two windows away from it.</summary>
    private double[] Spread(double[] support)
    {
        double fade = Math.Exp(-times.Interval / (2 * window));
        for (int i = 1; i < support.Length; i++)
        {
            support[i] = Math.Max(support[i], fade * support[i - 1]);
        }

        for (int i = support.Length - 2; i >= 0; i--)
        {
            support[i] = Math.Max(support[i], fade * support[i + 1]);
        }

        return support;
    }
}
