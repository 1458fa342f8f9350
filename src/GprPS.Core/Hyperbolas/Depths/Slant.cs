using GprPS.Core.Signal;

namespace GprPS.Core.Hyperbolas;

/// <summary>
/// Tells a pipe that is crossed at a slant by the targets above it, where no grid gave its <see cref="CrossingAngle"/>.
/// Its fit is clean and far too fast, and the same pipe on the next lines would bear it out. Ground hardly ever gets
/// that much faster with depth.
/// </summary>
internal static class Slant
{
    // In ln(velocity): a fifth faster than the targets above, as at 35° off square.
    private const double LeastExcess = 0.2;

    // Those lie this much higher in ln(time), within these wavelengths along the line, and among these nearest.
    private const double LeastRise = 0.4, Reach = 30;
    private const int Nearest = 40, FewestAbove = 3;

    /// <summary>The readings of a line, in its order. A slanted one gets an error that leaves it no say.</summary>
    public static Reading[] Discount(Reading[] line) => [.. line.Select((reading, k) =>
    {
        int first = Math.Max(0, k - Nearest), count = Math.Min(line.Length, k + Nearest + 1) - first;
        double[] above = [.. new ArraySegment<Reading>(line, first, count)
            .Where(other => other is { Source: ReadingSource.Fit, Echo.IsLikely: true }
                && other.Down < reading.Down - LeastRise && Math.Abs(other.Along - reading.Along) < Reach)
            .Select(other => other.Value)];
        double excess = above.Length < FewestAbove ? 0 : reading.Value - Quantile.Median(above);
        return excess > LeastExcess ? reading with { Error = Math.Max(reading.Error, 2 * excess) } : reading;
    })];
}
