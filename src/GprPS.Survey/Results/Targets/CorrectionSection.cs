using GprPS.Core.Interpretation;
using GprPS.Survey.Report;
using static GprPS.Core.Steps.LengthUnit;

namespace GprPS.Survey.Results;

/// <summary>The rows of the table of corrections, and what became of each.</summary>
internal sealed class CorrectionSection(SiteTargets site) : IReportSection
{
    // A row with wildcards stands once for each line that it changed.
    private const int MostRows = 2000;

    public void Write(ReportContext context, Document document)
    {
        if (site.Corrections.Count == 0)
        {
            return;
        }

        var (along, down) = (context.Along, TargetFindings.DepthUnit(context, site.Lines));
        Column[] columns =
        [
            new("Row"), Column.Words("Line"), Column.Words("Action"), new(along.Title("Position")),
            new(down.Title("Depth")), new("Time (ns)"), Column.Words("Label"), Column.Words("Result"),
        ];
        string Outcome(CorrectionUse use) => use switch
        {
            { Doubt: { } doubt } => "It " + doubt,
            { Target: { } target } => $"Done: {target.Line} at {along.Print(target.Position, Millimetre)}, "
                + $"{down.Print(target.Depth, Millimetre)} deep",
            _ => "Done",
        };
        Row RowOf(LineCorrection item)
        {
            Correction row = item.Use.Correction;
            return new(
            [
                $"{row.Row}", item.Line?.Title ?? row.Line, $"{row.Action}", along.Number(row.Position, Millimetre),
                down.Number(row.Depth, Millimetre), $"{row.Time:F2}", row.Label, Outcome(item.Use),
            ]);
        }

        document.Limits.Add("The targets were corrected by a person. The chapter Corrections lists the changes.");
        document.Section("corrections", "Corrections");
        if (site.Corrections.Count > MostRows)
        {
            document.Paragraph($"These are the first {MostRows} of {site.Corrections.Count} changes.");
        }

        document.Add(new Table(columns, [.. site.Corrections.Take(MostRows).Select(RowOf)]));
    }
}
