using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>The rows of the table of corrections, and what became of each.</summary>
internal sealed class CorrectionSection(IReadOnlyList<LineCorrection> corrections) : IReportSection
{
    public void Write(ReportContext context, HtmlWriter html)
    {
        if (corrections.Count == 0)
        {
            return;
        }

        html.Section("corrections", "Corrections");
        html.Write($"<div class=\"scroll\"><table class=\"sortable\"><thead><tr>");
        html.Write($"<th class=\"number\">Row</th><th>Line</th>");
        html.Write($"<th>Action</th><th class=\"number\">Position (m)</th><th class=\"number\">Depth (m)</th>");
        html.Write($"<th class=\"number\">Time (ns)</th><th>Label</th><th>Result</th></tr></thead><tbody>\n");
        foreach (var (line, use) in corrections)
        {
            var row = use.Correction;
            html.Write($"<tr><td class=\"number\">{row.Row}</td><td>{line?.Folder}{line?.Name ?? row.Line}</td>");
            html.Write($"<td>{row.Action}</td><td class=\"number\">{row.Position:F3}</td>");
            html.Write($"<td class=\"number\">{row.Depth:F3}</td><td class=\"number\">{row.Time:F2}</td>");
            html.Write($"<td>{row.Label}</td>");
            html.Write($"<td>{(use.Doubt is { } doubt ? "It " + doubt : $"Done: {use.Target}")}</td></tr>\n");
        }

        html.Write($"</tbody></table></div>\n");
        html.EndSection();
    }
}
