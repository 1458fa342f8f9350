using GprPS.Core.Signal;
using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>
/// Smooths coordinates whose last digit is worth more than the step from trace to trace. They climb a staircase, which
/// is up to 41% longer than the line, and seem to stop on each stair.
/// </summary>
internal static class SegyRounding
{
    // In m. Coarser coordinates cannot show a stop or a change of pace that would misplace a target by a spade's width.
    private const double Coarse = 0.5;

    /// <summary>
    /// Whether the numbers mostly stand still, and move by one when they move. That holds for the bits of a float too.
    /// </summary>
    public static bool IsStaircase(IReadOnlyList<Point> stored)
    {
        double[] moves = [.. stored.Zip(stored.Skip(1), (a, b) => Math.Max(Math.Abs(b.X - a.X), Math.Abs(b.Y - a.Y)))];
        int[] at = [.. Enumerable.Range(0, moves.Length).Where(i => moves[i] > 0)];
        return at.Length > 1 && Quantile.Median(at.Select(i => moves[i])) <= 1
            && Quantile.Of(at.Zip(at.Skip(1), (a, b) => (double)(b - a)), 0.75) > 1;
    }

    /// <param name="points">A line's places in m.</param>
    /// <param name="onTrack">Those of them that count. The others are still to be filled in.</param>
    /// <param name="log">Receives a warning when the rounding is coarse.</param>
    public static Point[] Smooth(Point[] points, int[] onTrack, ReadLog log)
    {
        var (x, y) = (Smooth(onTrack, i => points[i].X, points.Length), Smooth(onTrack, i => points[i].Y, points.Length));
        if (Math.Max(x.Stair, y.Stair) is > Coarse and var stair)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"The SEG-Y coordinates are rounded to about {stair:0.#} m, and were smoothed. "
                + $"Check the line's length, or give the step with Set-GprGeometry -Spacing.");
        }

        return [.. x.Values.Zip(y.Values, (east, north) => (east, north))];
    }

    // Where a rounded number changes, the true one is halfway between the two. That is between traces, so knots count halves.
    private static (double[] Values, double Stair) Smooth(int[] known, Func<int, double> value, int count)
    {
        (int Before, int After)[] changes =
            [.. known.Zip(known.Skip(1), (before, after) => (before, after)).Where(at => value(at.before) != value(at.after))];
        var stair = Quantile.Median(changes.Select(at => Math.Abs(value(at.After) - value(at.Before))).DefaultIfEmpty());
        var halves = changes.Length < 2
            ? Polyline.Sample([2 * known[0], 2 * known[^1]], [value(known[0]), value(known[^1])], 2 * count)
            : Polyline.Sample(
                [.. changes.Select(at => at.Before + at.After)],
                [.. changes.Select(at => (value(at.Before) + value(at.After)) / 2)],
                2 * count);
        var values = new double[count];
        foreach (var i in known)
        {
            values[i] = Math.Clamp(halves[2 * i], value(i) - (stair / 2), value(i) + (stair / 2));
        }

        return (values, stair);
    }
}
