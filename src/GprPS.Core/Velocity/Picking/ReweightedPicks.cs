using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>The iterative, reweighted picker for one spectrum (Angelis et al. 2022, Geophysics 87(4), equations 3 to 5).</summary>
/// <remarks>
/// It goes beyond the paper in three ways. The linear trend is fitted robustly. Each pass picks afresh near the last curve, so a
/// time whose highest peak is spurious still gives its true one. And the semblance weight also counts a ridge's quality.
/// </remarks>
internal sealed class ReweightedPicks(Sampling times, double window, double velocityThreshold, double smoothing, int iterations, double? surfaceVelocity)
{
    private const int TrendPasses = 10;
    private const double Settled = 1e-4;

    /// <summary>The candidates at each time in, a velocity function out; null without any.</summary>
    public VelocityColumn? Pick(List<Ridge>[] ridges)
    {
        if (Trend([.. ridges.Select(row => row.OrderByDescending(ridge => ridge.Semblance).FirstOrDefault())]) is not { } curve)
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
    private static double Closeness(double velocity, double trend, double reach) => Math.Max(0, 1 - (Math.Abs(velocity - trend) / reach));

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

    /// <summary>A weighted straight line through the highest ridges. It starts from their median, which outliers cannot move.</summary>
    private double[]? Trend(Ridge?[] highest)
    {
        (double Time, double Velocity, double Weight)[] picks = [.. highest
            .Select((ridge, i) => (Time: times[i], Velocity: ridge?.Velocity ?? 0, Weight: ridge?.Semblance * ridge?.Quality ?? 0))
            .Where(pick => pick.Weight > 0)];
        if (picks.Length == 0)
        {
            return null;
        }

        double velocity = Quantile.WeightedMedian(picks.Select(pick => (pick.Velocity, pick.Weight))), time = 0, slope = 0;
        for (int pass = 0; pass < TrendPasses; pass++)
        {
            double[] weights = [.. picks.Select(pick => pick.Weight * Closeness(pick.Velocity, velocity + (slope * (pick.Time - time)), velocityThreshold))];
            double total = weights.Sum();
            if (total <= 0)
            {
                break;
            }

            double Mean(Func<(double Time, double Velocity, double Weight), double> of) => picks.Select((pick, i) => weights[i] * of(pick)).Sum() / total;
            (time, velocity) = (Mean(pick => pick.Time), Mean(pick => pick.Velocity));

            // The window damps the slope, so that the tilt of a single peak does not pass for a trend.
            slope = Mean(pick => (pick.Time - time) * (pick.Velocity - velocity)) / (Mean(pick => Math.Pow(pick.Time - time, 2)) + (window * window));
        }

        return [.. times.ToArray().Select(at => velocity + (slope * (at - time)))];
    }

    /// <summary>Minimises Σ w (v − pick)² + λ Σ (Δv)², a tridiagonal system. The result is straight between picks and level beyond them.</summary>
    private double[] Regularise(double[] picks, double[] weights)
    {
        const double Fixed = 1e6;
        double stiffness = Math.Clamp(Math.Pow(smoothing / times.Interval, 2), 1e-6, 1e9), heaviest = weights.Max();
        double[] curve = new double[picks.Length], carry = new double[picks.Length];
        for (int i = 0; i < picks.Length; i++)
        {
            (double pick, double weight) = surfaceVelocity is { } surface && times[i] < times.Interval + Math.Max(0, times.Start) - 1e-9
                ? (surface, Fixed * (1 + stiffness))
                : (picks[i], weights[i] / heaviest);
            double pivot = weight + (i == 0 ? 0 : stiffness * (1 - carry[i - 1])) + (i == picks.Length - 1 ? 0 : stiffness);
            carry[i] = stiffness / pivot;
            curve[i] = ((weight * pick) + (i == 0 ? 0 : stiffness * curve[i - 1])) / pivot;
        }

        for (int i = picks.Length - 2; i >= 0; i--)
        {
            curve[i] += carry[i] * curve[i + 1];
        }

        return curve;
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
