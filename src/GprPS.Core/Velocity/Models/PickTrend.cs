using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>
/// A lone pick says nothing of the ground above and below it, but a line of such picks at different times does.
/// </summary>
internal static class PickTrend
{
    private const int FewestPicks = 4;
    private const double StandardErrors = 3;

    // In m/ns. Equal picks leave a slope and a scatter that are both rounding errors.
    private const double LeastChange = 1e-12;

    /// <summary>Columns of one pick each, continued along the trend of all where there is a clear one.</summary>
    public static VelocityColumn[] Share(Step step, GprVelocityKind kind, double[] positions, VelocityColumn[] columns)
    {
        if (columns.Length < FewestPicks || columns.Any(column => column.Knots.Length > 1))
        {
            return columns;
        }

        double[] times = [.. columns.Select(column => column.Knots[0])],
            velocities = [.. columns.Select(column => column.Values[0])];
        double[] weights = [.. columns.Select(column => VelocityModels.Weight(column.Confidences[0]))];
        if (ClearSlope(times, velocities, weights, columns.Length - 2) is null)
        {
            return columns;
        }

        // Targets may lie deeper at one end, so only what position leaves unexplained counts as a trend in time.
        double[] lateness = Residuals(positions, times, weights), excess = Residuals(positions, velocities, weights);
        if (ClearSlope(lateness, excess, weights, columns.Length - 3) is not { } slope
            || (kind == GprVelocityKind.Rms && times.Where((time, i) => !ObeysDix(time, velocities[i], slope)).Any()))
        {
            step.Note(
                "The picks differ with time, but a change along the line may be the cause, so each holds above and "
                + "below itself.");
            return columns;
        }

        step.Note("Above and below each pick the velocity follows the trend of all.");
        double[] span = [times.Min(), times.Max()];
        double low = velocities.Min(), high = velocities.Max();
        return [.. columns.Select(column =>
        {
            double[] knots = VelocityColumn.Union([span, column.Knots]);
            return column.On(knots) with
            {
                Values = [.. knots.Select(
                    time => Math.Clamp(column.Values[0] + (slope * (time - column.Knots[0])), low, high))],
            };
        })];
    }

    /// <summary>Whether the interval velocity, the root of d(v²t)/dt, lies between those of water and air.</summary>
    private static bool ObeysDix(double time, double rms, double slope)
    {
        double square = rms * (rms + (2 * time * slope));
        return square >= Math.Pow(Math.Min(VelocityLimits.Water, rms / 2), 2) && square <= Math.Pow(Physics.SpeedOfLight, 2);
    }

    /// <summary>What is left of y once its line against x is taken off.</summary>
    private static double[] Residuals(double[] x, double[] y, double[] weights)
    {
        var line = StraightLine.Fit(x, y, weights);
        return [.. y.Select((value, i) => value - line.At(x[i]))];
    }

    /// <summary>The slope of y against x; null unless it stands clear of its standard error.</summary>
    private static double? ClearSlope(double[] x, double[] y, double[] weights, int degreesOfFreedom)
    {
        var line = StraightLine.Fit(x, y, weights);
        double explained = x.Select((at, i) => weights[i] * Math.Pow(line.At(at) - line.Value, 2)).Sum();
        double unexplained = x.Select((at, i) => weights[i] * Math.Pow(y[i] - line.At(at), 2)).Sum();
        bool isClear = explained * degreesOfFreedom > StandardErrors * StandardErrors * unexplained;
        return isClear && Math.Sqrt(explained / weights.Sum()) > LeastChange ? line.Slope : null;
    }
}
