using System.Globalization;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The table of lines, with the controls that filter it, the map and the details.</summary>
internal sealed class LineTableSection : IReportSection
{
    private const int MostPrintedInDetail = 50;

    public void Write(ReportContext context, HtmlWriter html)
    {
        html.Section("lines", "Lines");
        html.Write($"<div class=\"filter\">");
        html.Write($"<input type=\"search\" id=\"search\" placeholder=\"Filter by name or flag\" ");
        html.Write($"aria-label=\"Filter by name or flag\">");
        html.Write($"<select id=\"show\" aria-label=\"Show\"><option value=\"\">All lines</option>");
        foreach (var tag in context.Lines.SelectMany(Tags).Distinct())
        {
            html.Write($"<option>{tag}</option>");
        }

        html.Write($"</select><span id=\"shown\" class=\"muted\" role=\"status\"></span>");
        html.Write($"<label class=\"muted\">");
        html.Write($"<input type=\"checkbox\" id=\"print-details\" ");
        html.Write($"{(context.Lines.Count <= MostPrintedInDetail ? "checked" : "")}> Print each line's ");
        html.Write($"pictures</label></div>\n");

        string[] counted = [.. context.Lines.SelectMany(line => line.Result?.Counts.Keys ?? []).Distinct()];
        html.Write($"<div class=\"scroll\"><table id=\"line-table\" class=\"sortable\"><thead><tr><th>Line</th>");
        html.Write($"<th class=\"unsorted\">Picture</th><th>Status</th><th>To check</th>");
        html.Write($"<th class=\"number\">Length (m)</th><th class=\"number\">Traces</th>");
        html.Write($"<th class=\"number\">Antenna (MHz)</th>");
        foreach (var kind in counted)
        {
            html.Write($"<th class=\"number\">{CultureInfo.InvariantCulture.TextInfo.ToTitleCase(kind)}</th>");
        }

        bool hasReach = context.Lines.Any(line => line.Result?.Reach is not null);
        if (hasReach)
        {
            html.Write($"<th class=\"number\">Signal depth (m)</th>");
        }

        html.Write($"</tr></thead><tbody>\n");
        foreach (var line in context.Lines)
        {
            WriteRow(context, html, line, counted, hasReach);
        }

        html.Write($"</tbody></table></div>\n");
        html.EndSection();
    }

    private static IEnumerable<string> Tags(LineRecord line)
    {
        var needsAttention =
            line.Status is GprSurveyStatus.Failed or GprSurveyStatus.Deferred || LineText.NeedsCheck(line);
        return [needsAttention ? "Needs attention" : "Nothing to check", line.Status.ToString(), .. LineText.Doubts(line)];
    }

    private static void WriteRow(
        ReportContext context, HtmlWriter html, LineRecord line, string[] counted, bool hasReach)
    {
        html.Write($"<tr data-line=\"{line.Anchor}\" data-tags=\"{string.Join("|", Tags(line))}\"><td>");
        LineText.WriteLink(html, line);
        html.Write($"</td><td>");
        if (Preview.Thumbnail.Find(line) is { } thumbnail)
        {
            // The name beside it says the same, and laying out thousands of alt texts would slow every sort.
            html.Write($"<a href=\"#{line.Anchor}\" tabindex=\"-1\" aria-hidden=\"true\">");
            html.Write($"<img {context.ImageSource}=\"{HtmlWriter.Url(thumbnail.Path)}\" ");
            html.Write($"width=\"{Preview.Thumbnail.Width}\" height=\"{Preview.Thumbnail.Height}\"></a>");
        }

        html.Write($"</td><td>");
        LineText.WriteStatus(html, line);
        html.Write($"</td><td>");
        foreach (var doubt in LineText.Doubts(line))
        {
            html.Write($"<span class=\"badge check\">{doubt}</span> ");
        }

        var facts = line.Result?.Facts;
        html.Write($"</td><td class=\"number\">{facts?.Length:F2}</td><td class=\"number\">{facts?.Traces}</td>");
        html.Write($"<td class=\"number\">{facts?.AntennaMHz:F0}</td>");
        foreach (var kind in counted)
        {
            html.Write($"<td class=\"number\">{line.CountOf(kind)}</td>");
        }

        if (hasReach)
        {
            var reach = line.Result?.Reach;
            html.Write($"<td class=\"number\">{reach?.Depth:F2}{(reach is { Depth: null } ? "unknown" : "")}</td>");
        }

        html.Write($"</tr>\n");
    }
}
