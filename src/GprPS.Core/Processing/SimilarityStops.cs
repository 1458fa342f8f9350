using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// Tells from the traces alone which were recorded while standing. Moving, two traces differ the more the further apart
/// they are. Standing, only noise separates them, so a third of a second makes no more difference than one trace does.
/// </summary>
internal static class SimilarityStops
{
    // How far the difference over the lag may exceed that of neighbours: about three standard deviations of noise.
    private const double NoiseMargin = 1.5;

    // Traces so far apart that even neighbours are unrelated pass that test too, but not this one.
    private const double ShareOfUnrelated = 0.25;
    private const int PairsInARow = 3;

    public static bool[] Find(Step step, GprProfile profile)
    {
        step.RequireTime(profile);
        int count = profile.TraceCount, lag = (int)Math.Clamp((profile.Header.TracesPerSecond ?? 24) / 3, 4, 64);
        bool[] isStanding = new bool[count];
        if (count < 2 * (lag + PairsInARow))
        {
            return isStanding;
        }

        // Sums over a quarter period keep the signal and lose most of the noise.
        int group = (int)Math.Max(1, Math.Min(step.PeriodInSamples(profile) / 4, profile.SampleCount / 64)), length = profile.SampleCount / group;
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

        return isStanding;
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
