namespace GprPS.Core.Signal;

/// <summary>
/// Tells from the traces alone which were recorded while standing. Moving, two traces differ the more the further apart
/// they are. Standing, only noise separates them, so a third of a second makes no more difference than one trace does.
/// </summary>
internal sealed class StillTraces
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

    // Lower than this share, a steady change is a drifting receiver or a swaying handle rather than new ground.
    private const double ShareOfMoving = 0.1;

    private readonly int lag;
    private readonly int length;
    private readonly float[] coarse = [];
    private readonly double[] neighbours = [];
    private readonly double unrelated;

    public StillTraces(GprProfile profile, StepContext context)
    {
        int count = profile.TraceCount;
        lag = (int)Math.Clamp((profile.Header.TracesPerSecond ?? TrackStops.NominalTracesPerSecond) / 3, 4, 64);
        IsStanding = new bool[count];
        if (count < 2 * (lag + PairsInARow))
        {
            return;
        }

        // Sums over a quarter period keep the signal and lose most of the noise.
        double quarter = AntennaFrequency.Of(profile, context) is { } megahertz ? Physics.Period(megahertz) / 4 : 0;
        int group = (int)Math.Max(1, Math.Min(quarter / profile.SampleInterval, profile.SampleCount / 64));
        length = profile.SampleCount / group;
        coarse = new float[count * length];
        context.ForTraces(count, profile.SampleCount, (first, end) =>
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

        neighbours = [.. Enumerable.Range(0, count - 1).Select(i => Difference(i, i + 1))];
        unrelated = Quantile.Of(profile.SpreadTraces(256).Select(i => Difference(i, (i + (count / 3)) % count)), 0.9);
        for (int i = 0, run = 0; i + lag < count; i++)
        {
            double noise = Quantile.Median(new ArraySegment<double>(neighbours, i, lag));
            run = noise < ShareOfUnrelated * unrelated && Difference(i, i + lag) <= NoiseMargin * noise ? run + 1 : 0;
            if (run >= PairsInARow)
            {
                IsStanding.AsSpan(i - PairsInARow + 1, lag + PairsInARow).Fill(true);
            }
        }

        foreach (var (first, end) in Runs.Of(IsStanding))
        {
            var (noise, change) = Differences(first, end);
            if (change > StopMargin * noise)
            {
                IsStanding.AsSpan(first, end - first).Clear();
            }
            else
            {
                IsNoisy |= noise > HeavyNoiseShare * unrelated;
            }
        }
    }

    public bool[] IsStanding { get; }

    /// <summary>Whether noise blurs the ends of a stop.</summary>
    public bool IsNoisy { get; }

    /// <summary>
    /// Whether these traces plainly show ground passing. Noise, and ground without features, show neither that nor a
    /// stop.
    /// </summary>
    public bool IsMoving(int first, int end)
    {
        (first, end) = (Math.Max(first, 0), Math.Min(end, neighbours.Length + 1));
        return end - first > lag && Differences(first, end) is var (noise, change)
            && change > Math.Max(NoiseMargin * noise, ShareOfMoving * unrelated);
    }

    /// <summary>The usual difference between neighbours, and that over the lag.</summary>
    private (double Noise, double Change) Differences(int first, int end) => (
        Quantile.Median(new ArraySegment<double>(neighbours, first, end - first - 1)),
        Quantile.Median(Enumerable.Range(first, end - first - lag).Select(i => Difference(i, i + lag))));

    private double Difference(int one, int other)
    {
        ReadOnlySpan<float> a = coarse.Row(one, length), b = coarse.Row(other, length);
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
        {
            double difference = a[k] - b[k];
            sum += difference * difference;
        }

        return sum;
    }
}
