using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Says once what is doubtful about each core and pick, over all lines.</summary>
internal static class AnchorReport
{
    private const int NamesInMessage = 5;

    // One material varies less than this ratio over a site.
    private const double LargestRatio = 1.25;

    /// <summary>The warnings, each with the index of the line that it most concerns.</summary>
    /// <param name="lines">As <see cref="LayerSite.Of"/> gives them.</param>
    /// <param name="isComplete">False while lines are to come, on which a core may find its echoes.</param>
    public static IEnumerable<(int Line, Notice Notice)> Of(
        IReadOnlyList<(LayerSite Site, int Index)> lines, bool isComplete)
    {
        LayerEvidence Evidence(int k) => lines[k].Site.Lines[lines[k].Index];
        string List(IEnumerable<int> some) => some.Select(k => Evidence(k).Line).Distinct().ToArray() is var names
            ? string.Join(", ", names.Take(NamesInMessage)) + (names.Length > NamesInMessage ? " and others" : "")
            : "";
        int[] all = [.. Enumerable.Range(0, lines.Count)];
        var uses = all.SelectMany(k => lines[k].Site.Matches[lines[k].Index].Select(match => (Line: k, Match: match)))
            .ToLookup(use => use.Match.Anchor.Name);
        foreach (LayerAnchor anchor in all.SelectMany(k => LayerAnchor.All(Evidence(k).KnownDepths, Evidence(k).Picks))
            .GroupBy(anchor => anchor.Name).Select(same => same.First()))
        {
            var tried = uses[anchor.Name].ToArray();
            var used = Array.FindAll(tried, use => use.Match.IsUsed);
            IEnumerable<int> meant = tried.Length > 0 ? tried.Select(use => use.Line) : all;
            int line = used.Concat(tried).Select(use => use.Line).FirstOrDefault();
            string? doubt = used.Length == 0
                ? isComplete ? WhyUnused(anchor, [.. tried.Select(use => use.Match)], List(meant)) : null
                : used.Select(use => Evidence(use.Line).Line).Distinct().Count() > 1 && !anchor.HasWildcard
                    ? Shared(List(used.Select(use => use.Line)))
                    : Doubt(used[0].Match, lines[line].Site, Evidence(line));
            if (doubt is not null)
            {
                yield return (line, new(NoticeKinds.DoubtfulKnownDepth, $"{anchor.Name} {doubt}"));
            }
        }
    }

    private static string WhyUnused(LayerAnchor anchor, AnchorMatch[] tried, string lines) =>
        tried.Length == 0 ? $"names no line that was searched, and is not used. Check its Line; the lines are {lines}."
        : tried.All(match => match.Floors.Count == 0)
            ? $"lies beyond the ends of {lines}, and is not used. Check its Position, which is in m."
        : $"fits no reflector on {lines}, and is not used. Check its Position, and that " + (anchor.IsCore
            ? "each Depth is in m from the surface. The depths of one core need the same Position."
            : "each Time is in ns, as on the radargram.");

    private static string Shared(string lines) =>
        $"was used on several lines: {lines}. If it was taken on one, the others are now too sure of a wrong depth: "
        + "name that one as its Line. If it holds for all, give * as its Line.";

    private static string? Doubt(AnchorMatch match, LayerSite site, LayerEvidence line)
    {
        for (int k = 0; k < match.Floors.Count; k++)
        {
            if (match.Floors[k] is { Horizon: null, IsThin: false })
            {
                return InvariantText.Of(
                    $"has no echo for the floor of layer {k + 1} on {line.Line}. Check that value. ")
                    + "If it is right, the materials above and below it are too alike for radar.";
            }

            if (match.Rival?[k] is { Horizon: not null } rival && match.Floors[k] is { Horizon: not null } chosen
                && !ReferenceEquals(rival.Horizon, chosen.Horizon))
            {
                return InvariantText.Of(
                    $"fits two reflectors on {line.Line}. That at {chosen.Time + line.Surface:G3} ns is taken for the "
                    + $"floor of layer {k + 1}. If that at {rival.Time + line.Surface:G3} ns is meant, give it as "
                    + $"-Pick.");
            }

            double[] others = [.. site.CoresIn(k).Where(core => !ReferenceEquals(core.Match, match))
                .Select(core => core.Match.VelocityIn(k, site.Lines[core.Line].Separation, 0)!.Value)];
            if (match.VelocityIn(k, line.Separation, 0) is { } own && others.Length > 0
                && Quantile.Median([.. others, own]) is var usual
                && Math.Abs(Math.Log(own / (others.Length == 1 ? others[0] : usual))) > Math.Log(LargestRatio))
            {
                return InvariantText.Of(
                    $"gives layer {k + 1} a velocity of {own:G3} m/ns, and the other cores "
                    + $"{Quantile.Median(others):G3}. "
                    + $"All are used. Unless the material changes, one is wrong: check them all.");
            }
        }

        return null;
    }
}
