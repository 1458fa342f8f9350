using System.Globalization;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The table of lines, with the controls that filter it, the plan and the details.</summary>
internal sealed class LineTableSection : IReportSection
{
    private const int MostPrintedInDetail = 50;

    public void Write(ReportContext context, Document document)
    {
        string[] counted = [.. context.Lines.SelectMany(line => line.Result?.Counts.Keys ?? []).Distinct()];
        LengthUnit down = context.Down(context.Lines.Select(line => line.Result?.Reach?.Depth));
        Column[] columns =
        [
            Column.Words("Line"), Column.Words("Picture") with { IsPicture = true }, Column.Words("Status"),
            Column.Words("To check"), new(context.Along.Title("Length")), new("Traces"), new("Antenna (MHz)"),
            .. counted.Select(kind => new Column(CultureInfo.InvariantCulture.TextInfo.ToTitleCase(kind))),
            new(down.Title("Signal depth")) { IsOptional = true }, Column.Words("Notes") with { IsOptional = true },
        ];
        Row RowOf(LineRecord line)
        {
            var (facts, reach) = (line.Result?.Facts, line.Result?.Reach);
            Text Badges(NoticeSeverity severity) =>
                Text.Join(", ", LineText.Titles(line, severity).Select(title => LineText.Badge(title, severity)));
            return new(
            [
                LineText.Link(line), "", LineText.Status(line), Badges(NoticeSeverity.Check),
                context.Along.Number(facts?.Length, LengthUnit.Centimetre), $"{facts?.Traces}",
                $"{facts?.AntennaMHz:F0}",
                .. counted.Select(kind => Text.Of($"{line.CountOf(kind)}")),
                reach is { Depth: null } ? "unknown" : down.Number(reach?.Depth, LengthUnit.Centimetre),
                Badges(NoticeSeverity.Note),
            ])
            {
                Attributes = [("data-line", line.Anchor), ("data-tags", string.Join("|", Tags(line)))],
                Picture = html => WriteThumbnail(context, html, line),
            };
        }

        document.Section("lines", "Lines");
        document.Add(new PageOnly(html => WriteFilter(context, html)));
        document.Add(new Table(columns, [.. context.Lines.Select(RowOf)], "line-table"));
    }

    private static IEnumerable<string> Tags(LineRecord line) =>
    [
        line.Severity == NoticeSeverity.Check ? "Needs attention" : "Nothing to check", line.Status.ToString(),
        .. LineText.Titles(line, NoticeSeverity.Check), .. LineText.Titles(line, NoticeSeverity.Note),
    ];

    private static void WriteFilter(ReportContext context, HtmlWriter html)
    {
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
    }

    private static void WriteThumbnail(ReportContext context, HtmlWriter html, LineRecord line)
    {
        if (Preview.Thumbnail.Find(line) is { } thumbnail)
        {
            // The name beside it says the same, and laying out thousands of alt texts would slow every sort.
            html.Write($"<a href=\"#{line.Anchor}\" tabindex=\"-1\" aria-hidden=\"true\">");
            html.Write($"<img {context.ImageSource}=\"{HtmlWriter.Url(thumbnail.Path)}\" ");
            html.Write($"width=\"{Preview.Thumbnail.Width}\" height=\"{Preview.Thumbnail.Height}\"></a>");
        }
    }
}
