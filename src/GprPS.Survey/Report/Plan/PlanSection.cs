namespace GprPS.Survey.Report;

/// <summary>The plans of the survey, with no map service behind them, and what they leave out.</summary>
/// <param name="drawn">Those that are shown.</param>
/// <param name="planCount">How many there are, shown or not.</param>
/// <param name="targetCount">Of the whole survey.</param>
internal sealed class PlanSection(IReadOnlyList<DrawnPlan> drawn, int planCount, int targetCount) : IReportSection
{
    public IReadOnlyList<GroundPlan> Plans => [.. drawn.Select(plan => plan.Plan)];

    public void Write(ReportContext context, Document document)
    {
        if (drawn.Count == 0)
        {
            return;
        }

        document.Section("map", "Plan");
        foreach (DrawnPlan plan in drawn)
        {
            if (planCount > 1)
            {
                document.Heading(plan.Title);
            }

            document.Add(plan);
        }

        int lines = context.Lines.Count(line => line.Result is not null)
            - Plans.SelectMany(plan => plan.Tracks).Select(track => track.Line.Key).Distinct().Count();
        int targets = targetCount - Plans.Sum(plan => plan.Targets.Count);
        if (lines + targets > 0)
        {
            string[] missing = [Text.Count(lines, "line"), Text.Count(targets, "target")];
            string what = targets == 0 ? missing[0] : lines == 0 ? missing[1] : string.Join(" and ", missing);
            string cause = planCount > drawn.Count
                ? InvariantText.Of($"These are the first {drawn.Count} of {planCount} plans. ")
                    + "Survey the other folders by themselves."
                : "Their places are not known.";
            document.Paragraph($"Not on the plan: {what}. {cause}", targets > 0 ? Paragraph.Check : Paragraph.Muted);
        }
    }
}
