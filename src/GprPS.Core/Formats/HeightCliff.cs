namespace GprPS.Core.Formats;

/// <summary>
/// A jump in a line's heights that no antenna can have made: mixed units, a missing value or a lost GPS fix.
/// </summary>
/// <param name="Trace">The first trace past its foot or edge.</param>
/// <param name="Height">Its size, in m.</param>
internal sealed record HeightCliff(int Trace, double Height)
{
    // In m: above a wall that an antenna is lifted over, and above the 2 m by which a sound GPS height can step.
    private const double LeastHeight = 3;

    // Rise over distance, 56°. Along a wheel's path it cannot pass 1, and nobody walks a slope this steep.
    private const double SteepestGround = 1.5;

    // In m: a long step from trace to trace, for a line without distances.
    private const double AssumedStep = 0.5;

    /// <summary>
    /// The highest cliff, or null. Heights that were interpolated between fixes spread one over many traces.
    /// </summary>
    public static HeightCliff? Find(double[] heights, double[]? positions)
    {
        HeightCliff? highest = null;
        var (start, total) = (0, 0.0);
        for (var i = 1; i < heights.Length; i++)
        {
            var rise = heights[i] - heights[i - 1];
            var distance = positions is null ? AssumedStep : Math.Abs(positions[i] - positions[i - 1]);
            var isSteep = Math.Abs(rise) > SteepestGround * distance;
            (start, total) = !isSteep ? (i, 0) : rise * total > 0 ? (start, total + rise) : (i, rise);
            if (Math.Abs(total) > (highest?.Height ?? LeastHeight))
            {
                highest = new(start, Math.Abs(total));
            }
        }

        return highest;
    }

    public static void WarnOf(Step step, GprProfile profile)
    {
        if (profile.Table.Elevations is { } heights && Find(heights, profile.Table.Positions) is { } cliff)
        {
            step.Warn(
                NoticeKinds.UncertainHeights,
                $"The heights jump by {cliff.Height:0.#} m at trace {cliff.Trace}, more steeply than ground does. "
                + $"Check them, or give the right ones with Set-GprGeometry -Topography.");
        }
    }
}
