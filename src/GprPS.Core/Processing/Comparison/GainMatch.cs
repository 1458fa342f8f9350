using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Finds the gain, against time, that brings a repeat survey to the level of its reference.</summary>
/// <remarks>
/// Only stretches that look alike in both have a say. A least-squares gain would fall towards zero where the repeat
/// alone has an echo, and so erase the very change that is sought.
/// </remarks>
internal static class GainMatch
{
    private const int Windows = 16;
    private const int MostTraces = 2000;
    private const double LeastCorrelation = 0.8;

    /// <summary>One factor for each sample of two aligned blocks; null when they have nothing in common.</summary>
    public static float[]? Find(float[] reference, float[] repeat, int samples)
    {
        int count = reference.Length / samples, stride = 1 + (count / MostTraces),
            length = Math.Min(samples, Math.Max(24, samples / Windows));
        List<double> knots = [], levels = [];
        for (int start = 0; start + length <= samples; start += Math.Max(1, length / 2))
        {
            var matches = new List<(double Level, double Sample, double Weight)>();
            for (int trace = 0; trace < count; trace += stride)
            {
                if (Match(
                    reference.AsSpan((trace * samples) + start, length),
                    repeat.AsSpan((trace * samples) + start, length)) is { } match)
                {
                    matches.Add(match);
                }
            }

            // Noise matches by chance now and then.
            if (matches.Count > 0.1 * count / stride)
            {
                knots.Add(
                    Math.Max(
                        knots.LastOrDefault(),
                        start + (matches.Sum(match => match.Sample * match.Weight) / matches.Sum(match => match.Weight))));
                levels.Add(Quantile.WeightedMedian(matches.Select(match => (match.Level, match.Weight))));
            }
        }

        double[] at = [.. knots], logs = [.. levels];
        return at.Length == 0
            ? null
            : [.. Enumerable.Range(0, samples).Select(sample => (float)Math.Exp(Bracket.Find(at, sample).Of(logs)))];
    }

    // The log of the ratio of levels, the sample on which the energy is centred, and the size of the stretch.
    private static (double Level, double Sample, double Weight)? Match(
        ReadOnlySpan<float> reference, ReadOnlySpan<float> repeat)
    {
        double sumA = 0, sumB = 0, aa = 0, bb = 0, ab = 0, moment = 0;
        for (int i = 0; i < reference.Length; i++)
        {
            (sumA, sumB) = (sumA + reference[i], sumB + repeat[i]);
        }

        for (int i = 0; i < reference.Length; i++)
        {
            double a = reference[i] - (sumA / reference.Length), b = repeat[i] - (sumB / reference.Length);
            (aa, bb, ab, moment) = (aa + (a * a), bb + (b * b), ab + (a * b), moment + (i * a * a));
        }

        return ab > LeastCorrelation * Math.Sqrt(aa * bb) ? (Math.Log(aa / bb) / 2, moment / aa, Math.Sqrt(aa)) : null;
    }
}
