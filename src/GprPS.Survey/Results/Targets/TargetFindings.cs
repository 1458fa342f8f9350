using GprPS.Core.Interpretation;
using GprPS.Core.Signal;
using GprPS.Survey.Report;
using static GprPS.Core.Steps.LengthUnit;

namespace GprPS.Survey.Results;

/// <summary>The report's opening sentences on targets: how many, how deep, and how sure those depths are.</summary>
/// <param name="lines">The lines that were searched.</param>
internal sealed class TargetFindings(SearchedLine[] lines) : IReportSection
{
    // A site's fitted velocity is itself about this share off.
    private const double FitError = 0.05;

    /// <summary>The one unit of all depths of targets, pipes and mats.</summary>
    public static LengthUnit DepthUnit(ReportContext context, IEnumerable<SearchedLine> lines) =>
        context.Down(lines.SelectMany(line => line.Targets).Select(target => (double?)target.Depth));

    public void Write(ReportContext context, Document document)
    {
        document.Limits.Add(
            "A target is the arch that a pipe, cable, bar or stone leaves in a line that crosses it. The arch's shape "
            + "gives the velocity, unless one was given. Nine tops in ten lie between their minimum and maximum depth, "
            + "and one in twenty is shallower still, so keep a margin.");
        document.Limits.Add(
            "Only what a line crosses shows as a target, so an empty place is not proof that it is safe to dig or "
            + "drill. Unless a velocity was given, a thick pipe lies shallower than listed. So does a target without a "
            + "pipe number that its line crosses at an angle: at 30° off square it reads 15% too deep.");

        GprTarget[] targets = [.. lines.SelectMany(line => line.Targets)];
        if (targets.Length == 0)
        {
            document.Findings.Add(
                $"{Phrase.Strong("No target was found")} on {Text.Count(lines.Length, "line")}. "
                + $"That is no proof that it is safe to dig or drill.");
            return;
        }

        LengthUnit down = DepthUnit(context, lines);
        string depths = down.Span(targets.Min(target => target.Depth), targets.Max(target => target.Depth), Millimetre);
        document.Findings.Add(
            $"{Phrase.Strong(Text.Count(targets.Length, "target"))} on {lines.Count(line => line.Targets.Count > 0)} "
            + $"of {Text.Count(lines.Length, "line")}, {depths} deep to the top. "
            + $"An empty place is not proof that it is safe to dig or drill.");
        if (lines.SelectMany(line => line.Targets, (line, target) => (line.Record, Target: target))
            .Where(found => found.Target.MinimumDepth is not null).OrderBy(found => found.Target.MinimumDepth).ToList()
            is [var (line, shallowest), ..] ranged)
        {
            double spread =
                Quantile.Median(ranged.Select(found => found.Target.Depth - found.Target.MinimumDepth!.Value));
            double depth = Quantile.Median(ranged.Select(found => found.Target.Depth));
            string least = shallowest.MinimumDepth < Millimetre * 3
                ? "right at the surface"
                : $"only {down.NumberBelow(shallowest.MinimumDepth, Millimetre)} {down.Symbol} deep";
            document.Findings.Add(
                $"{Phrase.Strong("Dig or drill by the minimum depth, not by the depth.")} A typical target is listed "
                + $"at {down.Print(depth, Millimetre)}, and may lie {down.Print(spread, Millimetre)} shallower. The "
                + $"shallowest may lie {least}, on {LineText.Link(line, shallowest.Channel)} at "
                + $"{context.Along.Print(shallowest.Position, Centimetre)}.");
        }

        if (lines.Any(line => line.Searches.Any(search => search.IsVelocityGiven)))
        {
            document.Findings.Add(
                $"The ranges trust the velocity that was given, and leave out its error.{Disagreement(targets)}");
        }
    }

    private static Text Disagreement(GprTarget[] targets) =>
        DepthChecks.FittedOverGiven(targets) is { } ratio && Math.Abs(ratio - 1) > FitError
            ? Phrase.Strong($" The echoes fit a velocity {100 * Math.Abs(ratio - 1):0}% "
                + $"{(ratio < 1 ? "lower" : "higher")}, at which all lie that much {(ratio < 1 ? "shallower" : "deeper")}.")
            : "";
}
