namespace GprPS.Core.Geometry;

/// <summary>The weights of an uneven line's traces in a sum along it.</summary>
internal static class TraceWidths
{
    // Nine steps in ten are no longer than the usual one. The median would be that of a stop, on a line with many.
    private const double UsualShare = 0.9;

    /// <summary>
    /// The length of line that each trace covers: half the way to each neighbour, and half a usual step into a gap.
    /// </summary>
    public static double[] Of(Step step, GprProfile profile)
    {
        var gaps = LineGaps.Missing(profile);
        if (gaps.Count > 0)
        {
            step.Warn(
                NoticeKinds.Unmeasured,
                $"The line has no traces {gaps}. Echoes that a gap cuts off focus poorly and leave smiles: "
                + $"do not trust targets beside it, or record that stretch again.");
        }

        double[] positions = profile.Table.Positions!;
        double[] steps = [.. positions.Skip(1).Select((position, i) => Math.Abs(position - positions[i]))];
        double[] sorted = [.. steps.Where(length => length > 0).OrderBy(length => length)];
        double usual = sorted[(int)(UsualShare * (sorted.Length - 1))];
        double Half(int i) =>
            i < 0 || i == steps.Length ? 0 : (gaps.Contains((positions[i] + positions[i + 1]) / 2) ? usual : steps[i]) / 2;
        return [.. positions.Select((_, i) => Half(i - 1) + Half(i))];
    }
}
