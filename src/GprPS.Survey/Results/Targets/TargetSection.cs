using GprPS.Survey.Report;
using GprPS.Survey.State;
using static GprPS.Core.Steps.LengthUnit;

namespace GprPS.Survey.Results;

/// <summary>The targets of all lines as one table, below the maps and slices of each grid.</summary>
/// <param name="lines">The lines that were searched.</param>
/// <param name="table">The path of the survey's table of targets.</param>
/// <param name="plans">The grids that were mapped.</param>
/// <param name="gridCount">How many grids there are, mapped or not.</param>
internal sealed class TargetSection(SearchedLine[] lines, string table, SavedPlan[] plans, int gridCount) : IReportSection
{
    private const int MostRows = 2000;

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
            document.Paragraph($"{notice}", notice.Severity == NoticeSeverity.Check ? Paragraph.Check : Paragraph.Note);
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

        var (along, down) = (context.Along, TargetFindings.DepthUnit(context, lines));
        Column[] columns =
        [
            Column.Words("Line"), new(along.Title("Position")), new(down.Title("Depth")),
            new(down.Title("Minimum depth")), new(down.Title("Maximum depth")), new("Time (ns)"),
            new("Velocity (m/ns)"), new("Amplitude") { IsPrinted = false }, new("Confidence"),
            new("Pipe") { IsOptional = true }, new("Latitude") { IsOptional = true },
            new("Longitude") { IsOptional = true }, Column.Words("Label") with { IsOptional = true },
        ];
        Row RowOf(LineRecord line, GprTarget target) => new(
        [
            LineText.Link(line, target.Channel), along.Number(target.Position, Millimetre),
            down.Number(target.Depth, Millimetre), down.NumberBelow(target.MinimumDepth, Millimetre),
            down.NumberAbove(target.MaximumDepth, Millimetre), $"{target.Time:F2}", $"{target.Velocity:F3}",
            $"{(double.IsNaN(target.Amplitude) ? null : target.Amplitude):G5}", $"{target.Confidence:F2}",
            $"{target.Pipe}", $"{target.Latitude:F7}", $"{target.Longitude:F7}", target.Label,
        ]);

        document.Heading(count > MostRows ? InvariantText.Of($"The first {MostRows} of {count} targets") : "All targets");
        document.Add(new Table(
            columns,
            [.. lines.SelectMany(line => line.Targets.Select(target => RowOf(line.Record, target))).Take(MostRows)],
            "target-table"));
    }
}
