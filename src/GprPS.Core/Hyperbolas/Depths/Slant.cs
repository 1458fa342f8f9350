using GprPS.Core.Signal;

namespace GprPS.Core.Hyperbolas;

/// <summary>
/// Tells a pipe that is crossed at a slant where no grid gave its <see cref="CrossingAngle"/>. Its fit is clean and
/// far too fast, and the same pipe on the next lines would bear it out.
/// </summary>
internal static class Slant
{
    // In ln(velocity): a fifth faster than the targets above, as at 35° off square.
    private const double LeastExcess = 0.2;

    // Those lie this much higher in ln(time), within these wavelengths along the line, and among these nearest.
    private const double LeastRise = 0.4, Reach = 30;
    private const int Nearest = 40, FewestAbove = 3;

    // A traced pipe is slanted from 25° off square, which makes a fit this much faster in ln(velocity).
    private const double LeastSlant = 0.1;

    // Its other crossings lie within about this much in ln(time), and on this many lines on each side.
    private const double Level = 0.04;
    private const int NearLines = 10;

    /// <summary>The readings of each line, in its order. A slanted one gets an error that leaves it no say.</summary>
    public static Reading[][] Discount(Reading[][] lines)
    {
        Dictionary<int, double>[] traced = [.. lines.Select(line => line
            .Where(reading => reading.Source == ReadingSource.Fit && reading.Echo.Squareness < Math.Exp(-LeastSlant))
            .GroupBy(LevelOf, reading => reading.Value).ToDictionary(level => level.Key, Quantile.Median))];
        return [.. lines.Select((line, k) =>
        {
            int first = Math.Max(0, k - NearLines), count = Math.Min(lines.Length, k + NearLines + 1) - first;
            var near = Array.FindAll(traced.AsSpan(first, count).ToArray(), levels => levels.Count > 0);
            return Array.ConvertAll(ByThoseAbove(line), reading => ByTracedPipe(reading, near));
        })];
    }

    private static int LevelOf(Reading reading) => (int)Math.Round(reading.Down / Level);

    private static Reading Silenced(Reading reading, double excess) =>
        reading with { Error = Math.Max(reading.Error, 2 * excess) };

    // A misplaced line drops off its pipe, as does a removed target. Its echo is still as late and as fast as the rest.
    private static Reading ByTracedPipe(Reading reading, Dictionary<int, double>[] near)
    {
        double[] pipe = reading.Echo.Squareness is not null ? [] :
        [
            .. from levels in near
               from level in Enumerable.Range(LevelOf(reading) - 1, 3)
               where levels.ContainsKey(level)
               select levels[level],
        ];
        double excess = pipe.Length == 0 ? 0 : reading.Value - Quantile.Median(pipe);
        return excess > LeastSlant ? Silenced(reading, excess) : reading;
    }

    // Ground hardly ever gets that much faster with depth.
    private static Reading[] ByThoseAbove(Reading[] line) => [.. line.Select((reading, k) =>
    {
        int first = Math.Max(0, k - Nearest), count = Math.Min(line.Length, k + Nearest + 1) - first;
        double[] above = [.. new ArraySegment<Reading>(line, first, count)
            .Where(other => other is { Source: ReadingSource.Fit, Echo.IsLikely: true }
                && other.Down < reading.Down - LeastRise && Math.Abs(other.Along - reading.Along) < Reach)
            .Select(other => other.Value)];
        double excess = above.Length < FewestAbove ? 0 : reading.Value - Quantile.Median(above);
        return excess > LeastExcess ? Silenced(reading, excess) : reading;
    })];
}
