using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Stretches of a line, in m, that have no measurement and are too wide to interpolate across.</summary>
internal sealed class LineGaps
{
    // A pace changes over many traces, so it never makes one step this many times as long as those around it.
    private const double LeastSteps = 4.5;
    private const int Neighbours = 8;

    // Half a wavelength in ordinary ground. No target hides in less.
    private const double LeastWidthPerPeriod = 0.5 * Physics.UsualVelocity;
    private const int MostListed = 3;

    private readonly List<(double From, double To)> gaps = [];
    private readonly double[] starts;

    private LineGaps(GprProfile profile, IEnumerable<double> positions, double[] ends)
    {
        double[] sorted = [.. positions, .. ends];
        Array.Sort(sorted);

        // Traces at one place, as from a stop, say nothing of the pace.
        int[] moves = [.. Enumerable.Range(1, Math.Max(0, sorted.Length - 1)).Where(i => sorted[i] - sorted[i - 1] > 1e-6)];
        double[] steps = [.. moves.Select(i => sorted[i] - sorted[i - 1])];
        double least = Math.Max(LeastSteps * Quantile.Of(steps.DefaultIfEmpty(0), 0.75), LeastWidth(profile));
        for (int k = 0; k < steps.Length; k++)
        {
            int first = Math.Max(0, k - Neighbours), end = Math.Min(steps.Length, k + Neighbours + 1);
            if (steps[k] > least
                && steps[k] > LeastSteps * Quantile.Of(new ArraySegment<double>(steps, first, end - first), 0.75))
            {
                gaps.Add((sorted[moves[k] - 1], sorted[moves[k]]));
            }
        }

        starts = [.. gaps.Select(gap => gap.From)];
    }

    public int Count => gaps.Count;

    public double Length => gaps.Sum(gap => gap.To - gap.From);

    /// <summary>Where the line has no traces. It must have positions.</summary>
    public static LineGaps Missing(GprProfile profile) => new(profile, profile.Table.Positions!, []);

    /// <summary>Where it has no traces, or only blank ones.</summary>
    public static LineGaps Unmeasured(GprProfile profile)
    {
        double[] positions = profile.Table.Positions!;
        return new(profile, BlankTraces.Live(profile).Select(trace => positions[trace]), [positions.Min(), positions.Max()]);
    }

    /// <summary>Whether a position lies inside a gap, by more than a margin in m.</summary>
    public bool Contains(double position, double margin = 0) => Count > 0
        && gaps[Bracket.Find(starts, position).Lower] is var (from, to) && position > from + margin && position < to - margin;

    /// <summary>Resamples the line that these are the gaps of. New traces in a gap are zero, and marked as blank.</summary>
    public GprProfile Resample(GprProfile profile, double[] positions, StepContext context)
    {
        GprProfile result = TraceResampler.At(BlankTraces.Mark(profile), positions, context);
        if (Count == 0)
        {
            return result;
        }

        double margin = Math.Abs(positions[^1] - positions[0]) / positions.Length / 20;
        bool[] isInside = [.. positions.Select(position => Contains(position, margin))];
        foreach (var (first, end) in Runs.Of(isInside))
        {
            result.Data.AsSpan(first * result.SampleCount, (end - first) * result.SampleCount).Clear();
        }

        return BlankTraces.Add(result, isInside);
    }

    public override string ToString() =>
        string.Join(", ", gaps.Take(MostListed).Select(gap => InvariantText.Of($"from {gap.From:0.###} to {gap.To:0.###} m")))
        + (Count > MostListed ? InvariantText.Of($" and in {Count - MostListed} more places") : "");

    private static double LeastWidth(GprProfile profile)
    {
        double width = profile.KnownMHz() is { } megahertz ? LeastWidthPerPeriod * Physics.Period(megahertz) : 0;
        if (profile is not { Header.PositionSource: PositionSource.Gps, Table.Fixes: { } fixes } || profile.EvenSpacing() is not null
            || !profile.Provenance.Facts.Any(facts => facts.RemovesStops))
        {
            return width;
        }

        // GPS does not tell where between two fixes a stop began, so cutting one out can leave a jump of that length.
        double[] at = [.. profile.Table.Positions!.Where((_, trace) => fixes[trace])];
        return Math.Max(width, Quantile.Median(at.Zip(at.Skip(1), (a, b) => Math.Abs(b - a)).DefaultIfEmpty(0)));
    }
}
