namespace GprPS.Core.Formats;

/// <summary>Times or depths that run 0, -1, -2 into the ground, as programs write them whose plots point upward.</summary>
internal static class NegativeLevels
{
    // A record keeps about a tenth of its window from before time zero.
    private const double ShareAboveGround = 0.1;

    /// <summary>Whether these levels, in the order of the file, are such.</summary>
    public static bool AreIn(double[] levels, GprDomain domain)
    {
        if (domain == GprDomain.Elevation || levels.Length < 2)
        {
            return false;
        }

        var (lowest, highest) = (levels.Min(), levels.Max());
        return -lowest > highest && (levels[^1] < levels[0] || highest <= ShareAboveGround * (highest - lowest));
    }

    // Subtraction gives no -0.
    public static double[] Flip(double[] levels) => Array.ConvertAll(levels, level => 0 - level);

    public static void Warn(ReadLog log, GprDomain domain) => log.Warn(
        NoticeKinds.AssumedColumns,
        $"Its {(domain == GprDomain.Time ? "times" : "depths")} are negative, and are assumed to count down into the ground: "
        + $"-1 is read as 1. Values that grow downward leave no doubt.");
}
