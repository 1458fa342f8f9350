using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>The targets of all lines as one table, below the maps and slices of each grid.</summary>
/// <param name="lines">The lines that were searched.</param>
/// <param name="table">The path of the survey's table of targets.</param>
/// <param name="plans">The grids that were mapped.</param>
/// <param name="gridCount">How many grids there are, mapped or not.</param>
internal sealed class TargetSection(SearchedLine[] lines, string table, SavedPlan[] plans, int gridCount) : IReportSection
{
    public void Write(ReportContext context, Document document)
    {
        document.Section("targets", "Targets");
        document.Paragraph($"Depths are to the top. {Phrase.File(table)} has all targets, in metres.");
        WriteTable(context, document);
        foreach (SavedPlan plan in plans)
        {
            WritePlan(context, document, plan);
        }

        if (gridCount > plans.Length)
        {
            document.Paragraph(
                $"Only the first {plans.Length} of {gridCount} folders are mapped. Survey the others by themselves.");
        }
    }

    private static void WritePlan(ReportContext context, Document document, SavedPlan plan)
    {
        document.Heading($"Maps{(plan.Folder.Length > 0 ? " of " : "")}{plan.Folder.TrimEnd('/')}");
        if (plan.Problem is not null)
        {
            document.Paragraph($"No maps could be made. {plan.Problem}");
            return;
        }

        string[] said = [.. context.Concerns.SelectMany(concern => concern.Statements).Select(said => said.Text)];
        foreach (Notice notice in plan.Notices.Where(notice => !said.Any(text => text.Contains(notice.Text))))
        {
            document.Paragraph($"For these maps and slices alone: {notice}", Paragraph.Note);
        }

        if (plan.Overview is not null)
        {
            document.Paragraph(new Phrase("The grid in one picture", HtmlWriter.Url(plan.Overview)), Paragraph.Files);
            document.Add(new Gallery(plan.Maps));
        }

        document.Heading("Slices");
        if (plan.Velocity is { } velocity)
        {
            document.Paragraph(
                $"They are migrated at the targets' median velocity, {velocity:F3} m/ns, and share one colour scale.");
        }

        document.Add(new Gallery(plan.Slices, context.ImageSource) { Start = plan.BusiestSlice });
    }

    private void WriteTable(ReportContext context, Document document)
    {
        int count = lines.Sum(line => line.Targets.Count);
        if (count == 0)
        {
            return;
        }

        document.Heading(
            count > TargetRows.Most ? InvariantText.Of($"The first {TargetRows.Most} of {count} targets")
                : "All targets");
        document.Add(new TargetRows(lines, context.Unit).ToTable());
    }
}
