using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>One line with what was done to it: before and after on the page, and as a sheet of the PDF.</summary>
/// <param name="context">What was saved.</param>
/// <param name="line">Its record.</param>
/// <param name="shared">The sentences that several lines say. Those stand once, with their topic.</param>
internal sealed class LineBlock(ReportContext context, LineRecord line, HashSet<string> shared) : IBlock
{
    public void Write(HtmlWriter html)
    {
        html.Write($"<article id=\"{line.Anchor}\"><h3>{line.Title} ");
        LineText.Status(line).Write(html);
        html.Write($"</h3>");
        Remarks().ForEach(remark => remark.Write(html));
        if (line.Result is { } result)
        {
            WriteFigures(html, result);
            WriteRecord(html, result);
        }

        html.Write($"</article>\n");
    }

    public void Print(PdfFlow pdf)
    {
        if (line.Result is not null)
        {
            pdf.EndPage();
        }

        string status = line.Status == GprSurveyStatus.Processed ? "" : $" ({line.Status})";
        pdf.Write($"Line {line.Title}{status}", PdfStyle.Heading);
        Remarks().ForEach(remark => remark.Print(pdf));
        if (line.Result is not { } result)
        {
            return;
        }

        LineSheets.Print(pdf, line, [.. Figures(result)]);
        if (result.Steps.Count > 0)
        {
            pdf.Write($"What was done: {string.Join(" | ", result.Steps.Select(step => step.Call))}", PdfStyle.Small);
        }

        pdf.EndPage();
    }

    private static string FileName(OutputFile file) => file.Path[(file.Path.LastIndexOf('/') + 1)..];

    private List<Paragraph> Remarks()
    {
        var remarks = new List<Paragraph>();
        if (line.Problem is not null)
        {
            var earlier = line.Result is null ? "" : " What follows is from an earlier run.";
            remarks.Add(new(line.Problem + earlier, $"notice {LineText.Style(line.Status)}"));
        }

        if (line.Result is not { Facts: var facts } result)
        {
            return remarks;
        }

        var channels = facts.Channels > 1 ? InvariantText.Of($" in each of {facts.Channels} channels") : "";
        var counts = result.Counts.Select(count => InvariantText.Of($"; {count.Key}: {count.Value}"));
        remarks.Add(
            new($"{line.Key}: {facts.TracesRead} traces read{channels}{string.Concat(counts)}", Paragraph.Muted));
        foreach (var same in result.Notices.GroupBy(Topics.Of).OrderByDescending(same => same.Max(own => own.Severity)))
        {
            NoticeSeverity severity = same.Max(notice => notice.Severity);
            string own = string.Join(" ", same.Select(notice => notice.Text).Where(text => !shared.Contains(text)));
            Phrase badge = LineText.Badge($"{severity}: {same.Key.Title}.", severity);
            remarks.Add(new($"{badge with { Link = "#" + ConcernBlock.AnchorOf(same.Key) }} {own}"));
        }

        remarks.AddRange(result.Notes.Select(note => new Paragraph(note)));
        if (result.Reach is { } reach)
        {
            string words = reach.Describe(context.Down([reach.Depth]));
            remarks.Add(new($"{(facts.Channels > 1 ? "Poorest channel searched: " : "")}{words}"));
        }

        return remarks;
    }

    /// <summary>The main one first.</summary>
    private IEnumerable<OutputFile> Figures(LineResult result)
    {
        OutputFile? main = line.FindOutput(".png");
        return result.Outputs.Where(file => file.Path.EndsWith(".png", StringComparison.Ordinal))
            .OrderBy(file => file != main);
    }

    private void WriteFigures(HtmlWriter html, LineResult result)
    {
        void Figure(OutputFile file, string caption)
        {
            var url = HtmlWriter.Url(file.Path);
            html.Write($"<figure><figcaption>{caption}</figcaption><a href=\"{url}\">");
            html.Write($"<img {context.ImageSource}=\"{url}\" width=\"{Preview.Before.Width}\" ");
            html.Write($"height=\"{Preview.Before.Height}\" alt=\"{line.Name}: {caption}\"></a></figure>");
        }

        html.Write($"<div class=\"figures\">");
        if (Preview.Before.Find(line) is { } before)
        {
            Figure(before, "Before");
        }

        var main = line.FindOutput(".png");
        foreach (var file in Figures(result))
        {
            Figure(file, file == main ? "After" : FileName(file));
        }

        html.Write($"</div>");
    }

    private void WriteRecord(HtmlWriter html, LineResult result)
    {
        if (result.Steps.Count > 0)
        {
            html.Write($"<h4>What was done</h4><ol>");
            foreach (var step in result.Steps)
            {
                var remark = step.Remark is null ? "" : $" # {step.Remark}";
                html.Write($"<li><code>{step.Call}</code><span class=\"muted\">{remark}</span></li>");
            }

            html.Write($"</ol>");
        }

        html.Write($"<p class=\"files\">");
        if (ViewerSection.Shows(line))
        {
            html.Write($"<a href=\"#{ViewerSection.Id}\" data-view=\"{SurveyLine.IdOf(line.Key)}\">");
            html.Write($"Open in the viewer</a> ");
        }

        foreach (var file in result.Outputs)
        {
            html.Write($"<a href=\"{HtmlWriter.Url(file.Path)}\">{FileName(file)}</a> ");
        }

        html.Write($"</p>");
    }
}
