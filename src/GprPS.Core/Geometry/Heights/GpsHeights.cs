using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>The heights of a GPS log, smoothed as far as their scatter needs.</summary>
internal static class GpsHeights
{
    // In m: the scatter that smoothing aims to leave, and that above which a section shows false relief.
    private const double WantedScatter = 0.01;
    private const double PoorScatter = 0.1;
    private const int MostFixesEachSide = 10;

    /// <summary>A height for each trace, given how far along the line each lies.</summary>
    public static double[] Of(Step step, GprProfile profile, double[] along)
    {
        double[] logged = profile.Table.Elevations ?? [];
        int[] known = [.. Enumerable.Range(0, logged.Length).Where(i => double.IsFinite(logged[i]))];
        int[] fixes = known.Where(i => profile.Table.Fixes?[i] ?? true).ToArray() is { Length: > 1 } real ? real : known;
        if (fixes.Length < 2)
        {
            throw step.Fail(
                "NoHeights",
                GprErrorKind.InvalidOperation,
                "The line has no GPS heights.",
                "Give -Topography a table of distance and height.");
        }

        // For white noise, a second difference has the variance 6σ², and its median magnitude is 0.6745 of the root of that.
        double[] heights = [.. fixes.Select(i => logged[i])];
        double scatter = heights.Length < 8 ? 0
            : Quantile.Median(Enumerable.Range(1, heights.Length - 2)
                .Select(i => Math.Abs(heights[i - 1] - (2 * heights[i]) + heights[i + 1]))) / 0.6745 / Math.Sqrt(6);
        int eachSide = (int)Math.Min(
            Math.Pow(scatter / WantedScatter, 2) / 2, Math.Min(MostFixesEachSide, heights.Length / 8));
        step.Note($"{fixes.Length} GPS heights scatter by {scatter:0.000} m, and are smoothed over {(2 * eachSide) + 1}.");
        if (scatter > PoorScatter)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The GPS heights scatter by {scatter:0.00} m, so the relief is uncertain. "
                + $"A table of levelled heights is better.");
        }

        if (known.Length < 0.9 * logged.Length)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"{logged.Length - known.Length} of {logged.Length} traces have no GPS height, and take it from their "
                + $"neighbours.");
        }

        (double[] places, double[] means) = MergeStops([.. fixes.Select(i => along[i])], heights);
        double[] smooth = [.. means.Select((_, i) => OnLocalLine(places, means, i, eachSide))];
        return [.. along.Select(distance => Bracket.Find(places, distance).Of(smooth))];
    }

    /// <summary>The fixes of one stop become one, or the drift of their heights would put a cliff there.</summary>
    private static (double[] Places, double[] Heights) MergeStops(double[] places, double[] heights)
    {
        double nearest = (places[^1] - places[0]) / places.Length / 2;
        int[] leaders = new int[places.Length];
        for (int i = 1; i < places.Length; i++)
        {
            leaders[i] = places[i] - places[leaders[i - 1]] > nearest ? i : leaders[i - 1];
        }

        var groups = Enumerable.Range(0, places.Length).GroupBy(i => leaders[i]).ToArray();
        return ([.. groups.Select(group => group.Average(i => places[i]))],
            [.. groups.Select(group => group.Average(i => heights[i]))]);
    }

    /// <summary>A straight line through the neighbours, since their mean would flatten a slope at the ends.</summary>
    private static double OnLocalLine(double[] x, double[] y, int centre, int eachSide)
    {
        int first = Math.Max(0, centre - eachSide), count = Math.Min(x.Length, centre + eachSide + 1) - first;
        return StraightLine.Fit(
            [.. x.Skip(first).Take(count)],
            [.. y.Skip(first).Take(count)],
            [.. Enumerable.Repeat(1.0, count)]).At(x[centre]);
    }
}
