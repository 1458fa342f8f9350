using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>The pipes of each folder as one table, or why there are none.</summary>
/// <param name="site">The final targets and pipes.</param>
/// <param name="table">The path of the survey's table of pipes; null if no lines are placed.</param>
internal sealed class PipeSection(SiteTargets site, string? table) : IReportSection
{
    private const int MostRows = 500;

    public void Write(ReportContext context, HtmlWriter html)
    {
        TargetFolder[] grids =
            [.. site.Folders.Where(folder => folder.Plan is not null && SurveyGrid.IsGrid(folder.Lines))];
        int unplaced = site.Folders.Where(folder => folder.Plan is null && SurveyGrid.IsGrid(folder.Lines))
            .Sum(folder => folder.Lines.Count);
        GprPipe[] pipes = site.Pipes;
        if (grids.Length + unplaced + pipes.Length == 0)
        {
            return;
        }

        html.Section("pipes", "Pipes and bars");
        if (table is not null)
        {
            int joined = pipes.Sum(pipe => pipe.Targets.Count);
            int single = site.Folders.Where(folder => folder.Plan is not null).SelectMany(folder => folder.Lines)
                .Sum(line => line.Targets.Count) - joined;
            html.Write($"<p>{pipes.Length} traced through {joined} targets ");
            html.Write($"(<a href=\"{HtmlWriter.Url(table)}\">{table}</a>). ");
            html.Write($"Each may go on beyond its last crossing. {single} targets lie on none: stones, ");
            html.Write($"short pieces, or pipes and bars that the lines are too far apart or too ");
            html.Write($"roughly placed to follow.</p>\n");
        }

        if (unplaced > 0)
        {
            html.Write($"<p class=\"notice\">The targets of {unplaced} lines are not joined, since it is not ");
            html.Write($"known where those lie. Give LineSpacing, or their ends in a -LineTable.</p>\n");
        }

        if (pipes.Length > 0)
        {
            WriteTable(html, pipes);
        }

        html.EndSection();
    }

    private static void WriteTable(HtmlWriter html, GprPipe[] pipes)
    {
        if (pipes.Length > MostRows)
        {
            html.Write($"<p>These are the first {MostRows}.</p>\n");
        }

        html.Write($"<div class=\"scroll\"><table class=\"sortable\"><thead><tr>");
        string[] numbers = ["Pipe", "Crossings", "Length (m)", "Bearing (°)", "Depth (m)", "Minimum depth (m)"];
        foreach (string title in numbers)
        {
            html.Write($"<th class=\"number\">{title}</th>");
        }

        html.Write($"<th>From</th><th>To</th><th>Label</th></tr></thead><tbody>\n");
        foreach (GprPipe pipe in pipes.Take(MostRows))
        {
            var (first, last) = (pipe.Targets[0], pipe.Targets[^1]);
            html.Write($"<tr><td class=\"number\">{pipe.Number}</td><td class=\"number\">{pipe.Targets.Count}</td>");
            html.Write($"<td class=\"number\">{pipe.Length:F2}</td><td class=\"number\">{pipe.Bearing:F0}</td>");
            html.Write($"<td class=\"number\">{pipe.Depth:F3}</td>");
            html.Write($"<td class=\"number\">{TargetSection.RoundDown(pipe.MinimumDepth):F3}</td>");
            html.Write($"<td>{first.Line} at {first.Position:F2} m</td><td>{last.Line} at {last.Position:F2} m</td>");
            html.Write($"<td>{pipe.Label}</td></tr>\n");
        }

        html.Write($"</tbody></table></div>\n");
    }
}
