using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Lines walked to and fro: the odd rows start where the others end. Both ends are those from before any trimming.
/// </summary>
internal sealed class Zigzag(IReadOnlyList<SlicedLine> lines)
{
    private readonly double nearEnd = OutwardEnd(lines, 0);
    private readonly double farEnd = OutwardEnd(lines, 1);

    /// <summary>Whether the line was trimmed, and its table no longer tells by how much.</summary>
    public static bool HasLostEnds(GprProfile profile)
    {
        StepFacts[] sinceTrim = [.. profile.Provenance.Facts.SkipWhile(facts => facts.Cut is null && !facts.SelectsTraces)];
        return sinceTrim.Length > 0
            && (profile.Table.Extent is null || sinceTrim.Any(facts => facts.DeclaredSpacing is not null || facts.Reverses));
    }

    /// <summary>The x of each trace.</summary>
    public double[] Place(SlicedLine line)
    {
        double start = line.Table.FullExtent()![0];
        return line.Row % 2 == 0
            ? line.Table.Positions!
            : [.. line.Table.Positions!.Select(position => farEnd - (position - start))];
    }

    /// <summary>
    /// A line that leaves the place of return lines in doubt. One that was trimmed and then exported shows only by its
    /// late start.
    /// </summary>
    public SlicedLine? FindDoubt() => lines.FirstOrDefault(line =>
        line.HasLostEnds
            || (line.Row % 2 == 1 && Math.Abs(line.Table.FullExtent()![0] - nearEnd) > 0.01 * (farEnd - nearEnd)));

    private static double OutwardEnd(IReadOnlyList<SlicedLine> lines, int end) =>
        Quantile.Median(lines.Where(line => line.Row % 2 == 0).DefaultIfEmpty(lines[0])
            .Select(line => line.Table.FullExtent()![end]));
}
