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

    private readonly int lag;
    private readonly CoarseTraces traces;
    private readonly double[] neighbours = [];

    public StillTraces(GprProfile profile, StepContext context)
    {
        int count = profile.TraceCount;
        traces = new CoarseTraces(profile, context);
        lag = traces.Lag;
        IsStanding = new bool[count];
        if (count < 2 * (lag + PairsInARow))
        {
            return;
        }

        neighbours = [.. Enumerable.Range(0, count - 1).Select(i => traces.Difference(i, i + 1))];
        double unrelated = Quantile.Of(
            profile.SpreadTraces(256).Select(i => traces.Difference(i, (i + (count / 3)) % count)), 0.9);
        for (int i = 0, run = 0; i + lag < count; i++)
        {
            double noise = Quantile.Median(new ArraySegment<double>(neighbours, i, lag));
            run = noise < ShareOfUnrelated * unrelated && traces.Difference(i, i + lag) <= NoiseMargin * noise ? run + 1 : 0;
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

    /// <summary>The usual difference between neighbours, and that over the lag.</summary>
    private (double Noise, double Change) Differences(int first, int end) => (
        Quantile.Median(new ArraySegment<double>(neighbours, first, end - first - 1)),
        Quantile.Median(Enumerable.Range(first, end - first - lag).Select(i => traces.Difference(i, i + lag))));
}
