using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Tells rows of stones from pipes. A stone shows on several lines: at its true time on the nearest, and later from the
/// side, where t² has grown by (2s / v)². Such echoes line up far more often than chance would have it.
/// </summary>
internal static class Stones
{
    // Times that leave less than this share of a straight line's squared misfit lie on the hyperbola of a stone.
    private const double StoneMisfit = 0.4;

    // In ranges of an echo: antennas see no farther to the side.
    private const double WidestView = 2;

    // Two lines that meet over one stone: their targets lie nearer than this share of the row's longest step.
    private const double SamePlace = 0.25;

    // How much of (2s / v)² an echo from the side is later by. It is 1 for a stone straight under the other line.
    private const double LeastDelay = 0.3, MostDelay = 2;

    /// <summary>How many places a row was seen at. Lines that meet count once.</summary>
    public static int Places(Crossing[] row)
    {
        double[] steps = [.. row.Zip(row.Skip(1), (from, to) => (to.Place - from.Place).Length)];
        double least = SamePlace * steps.DefaultIfEmpty().Max();
        return row.Length - steps.Where((step, k) =>
            step < least && row[k].Heading is { } heading
                && row[k + 1].Squareness(heading) > Crossing.LeastSquareness).Count();
    }

    /// <summary>Whether a row is one stone, which close lines pass one after the other.</summary>
    public static bool IsOne(Crossing[] row)
    {
        double velocity = Quantile.Median(row.Select(crossing => crossing.Velocity));
        double[] times = Array.ConvertAll(row, crossing => crossing.Time), weights = Array.ConvertAll(row, _ => 1.0);
        double[] aside = Array.ConvertAll(row, crossing => 2 * (crossing.Place - row[0].Place).Length / velocity);
        if (aside[^1] > 2 * WidestView * times.Max())
        {
            return false;
        }

        var pipe = StraightLine.Fit(aside, times, weights);
        var stone = StraightLine.Fit(aside, [.. times.Zip(aside, (t, s) => (t * t) - (s * s))], weights);
        double Misfit(Func<double, double> timeAt) => times.Zip(aside, (t, s) => Math.Pow(t - timeAt(s), 2)).Sum();
        return Misfit(s => Math.Sqrt(Math.Max(0, stone.At(s) + (s * s)))) < StoneMisfit * Misfit(pipe.At);
    }

    /// <summary>Whether an echo may be that of a single target beside its line.</summary>
    /// <param name="echo">On a supposed pipe.</param>
    /// <param name="single">On no pipe.</param>
    /// <param name="tolerance">In m along the echo's line.</param>
    public static bool IsSeenFromTheSide(Crossing echo, Crossing single, double tolerance)
    {
        PlanVector way = single.Place - echo.Place;
        double delay = ((echo.Time * echo.Time) - (single.Time * single.Time))
            / Math.Pow(2 * way.Length / echo.Velocity, 2);
        return echo.Pass != single.Pass && echo.Heading is { } heading && Math.Abs(heading.Dot(way)) < tolerance
            && delay is > LeastDelay and < MostDelay;
    }
}
