using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>
/// Tells from the traces alone which were recorded while standing. Moving, two traces differ the more the further apart
/// they are. Standing, only noise separates them, so a third of a second makes no more difference than one trace does.
/// </summary>
internal static class SimilarityStops
{
    // How far the difference over the lag may exceed that of neighbours: about three standard deviations of noise.
    private const double NoiseMargin = 1.5;

    // A whole stop has many pairs, so its margin is narrower. That tells it from quiet ground.
    private const double StopMargin = 1.15;

    // Traces so far apart that even neighbours are unrelated pass that test too, but not this one.
    private const double ShareOfUnrelated = 0.25;
    private const int PairsInARow = 3;

    // Above this share, noise hides the slow first and last steps about a stop.
    private const double HeavyNoiseShare = 0.1;

    public static bool[] Find(Step step, GprProfile profile)
    {
        var (isStanding, isNoisy) = Search(step, profile);
        if (isNoisy)
        {
            step.Warn(NoticeKinds.UncertainDistances, "The traces are noisy, so some ground may have been removed with the stops. Compare the figures before and after, or run Invoke-GprBandPass first.");
        }

        return isStanding;
    }

    /// <summary>GPS knows a stop's ends only to within a fix or so. Where the traces show the same stop, their ends count.</summary>
    public static bool[] Sharpen(Step step, GprProfile profile, bool[] byGps)
    {
        var stops = Runs.Of(byGps);
        bool[] byTraces = stops.Count > 0 && Search(step, profile) is (var found, IsNoisy: false) ? found : [], result = new bool[byGps.Length];
        int slack = (int)Math.Min((profile.Header.TracesPerSecond ?? StaticRemoval.NominalTracesPerSecond) / 2, byGps.Length);
        foreach (var (first, end) in stops)
        {
            int from = first, last = end - 1;
            if (byTraces.Skip(first).Take(end - first).Count(isStanding => isStanding) > (end - first) / 2)
            {
                from = Array.IndexOf(byTraces, true, Math.Max(0, first - slack));
                last = Array.LastIndexOf(byTraces, true, Math.Min(byGps.Length - 1, last + slack));
            }

            result.AsSpan(from, last - from + 1).Fill(true);
        }

        return result;
    }

    private static (bool[] IsStanding, bool IsNoisy) Search(Step step, GprProfile profile)
    {
        step.RequireTime(profile);
        int count = profile.TraceCount, lag = (int)Math.Clamp((profile.Header.TracesPerSecond ?? StaticRemoval.NominalTracesPerSecond) / 3, 4, 64);
        bool[] isStanding = new bool[count];
        if (count < 2 * (lag + PairsInARow))
        {
            return (isStanding, false);
        }

        // Sums over a quarter period keep the signal and lose most of the noise.
        double quarter = (profile.AntennaMHz ?? AntennaFrequency.Estimate(profile, step.Context)) is { } megahertz ? Physics.Period(megahertz) / 4 : 0;
        int group = (int)Math.Max(1, Math.Min(quarter / profile.SampleInterval, profile.SampleCount / 64)), length = profile.SampleCount / group;
        float[] coarse = new float[count * length];
        step.Context.ForTraces(count, profile.SampleCount, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                var trace = profile.Trace(i);
                for (int k = 0; k < length * group; k++)
                {
                    coarse[(i * length) + (k / group)] += trace[k];
                }
            }
        });

        double Difference(int a, int b) => SquaredDistance(coarse.Row(a, length), coarse.Row(b, length));
        double[] neighbours = [.. Enumerable.Range(0, count - 1).Select(i => Difference(i, i + 1))];
        double unrelated = Quantile.Of(profile.SpreadTraces(256).Select(i => Difference(i, (i + (count / 3)) % count)), 0.9);
        for (int i = 0, run = 0; i + lag < count; i++)
        {
            double noise = Quantile.Median(new ArraySegment<double>(neighbours, i, lag));
            run = noise < ShareOfUnrelated * unrelated && Difference(i, i + lag) <= NoiseMargin * noise ? run + 1 : 0;
            if (run >= PairsInARow)
            {
                isStanding.AsSpan(i - PairsInARow + 1, lag + PairsInARow).Fill(true);
            }
        }

        bool isNoisy = false;
        foreach (var (first, end) in Runs.Of(isStanding))
        {
            double noise = Quantile.Median(new ArraySegment<double>(neighbours, first, end - first - 1));
            if (Quantile.Median(Enumerable.Range(first, end - first - lag).Select(i => Difference(i, i + lag))) > StopMargin * noise)
            {
                isStanding.AsSpan(first, end - first).Clear();
            }
            else
            {
                isNoisy |= noise > HeavyNoiseShare * unrelated;
            }
        }

        return (isStanding, isNoisy);
    }

    private static double SquaredDistance(ReadOnlySpan<float> a, ReadOnlySpan<float> b)
    {
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
        {
            double difference = a[k] - b[k];
            sum += difference * difference;
        }

        return sum;
    }
}
