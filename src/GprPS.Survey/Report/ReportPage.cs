using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>index.html. It holds no date, so equal results give an equal page.</summary>
internal static class ReportPage
{
    public const string FileName = "index.html";

    /// <param name="stream">Takes the page.</param>
    /// <param name="context">What was saved.</param>
    /// <param name="document">What the report says.</param>
    /// <param name="files">The files of the whole survey.</param>
    public static void Write(Stream stream, ReportContext context, Document document, IEnumerable<OutputFile> files)
    {
        using var writer = new StreamWriter(stream);
        var html = new HtmlWriter(writer);
        html.Write($"<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
        html.Write($"<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.Write($"<title>{context.Title}: radar survey</title><link rel=\"icon\" href=\"data:,\">\n");
        writer.Write($"<style>\n{Assets.Style}</style></head><body>\n");
        html.Write($"<header><div><h1>{context.Title}</h1><p class=\"muted\">{SurveyDocument.Subtitle(context)}</p>");
        var links = files.Where(file => !file.Path.Contains('/')).Select(file => Phrase.File(file.Path));
        new Paragraph(Text.Join(" ", links), Paragraph.Files).Write(html);
        html.Write($"</div>\n<ul class=\"totals\">");
        foreach (var (value, label, style) in SurveyDocument.Totals(context))
        {
            html.Write($"<li class=\"{style}\"><b>{value}</b>{label}</li>");
        }

        html.Write($"</ul></header>\n<nav>");
        document.Chapters.ForEach(chapter => html.Write($"<a href=\"#{chapter.Id}\">{chapter.Title}</a>"));
        html.Write($"</nav>\n<main>\n");
        foreach (Chapter chapter in document.Chapters)
        {
            html.Write($"<section id=\"{chapter.Id}\"><h2>{chapter.Title}</h2>\n");
            chapter.Blocks.ForEach(block => block.Write(html));
            html.Write($"</section>\n");
        }

        writer.Write($"</main>\n<script>\n{Assets.Script}</script></body></html>\n");
    }
}
