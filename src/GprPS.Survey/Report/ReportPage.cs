using System.Globalization;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>
/// index.html: the heading and totals, then each section. It holds no date, so equal results give an equal page.
/// </summary>
/// <param name="title">The name of the survey.</param>
/// <param name="moduleVersion">The version that makes the page.</param>
/// <param name="waiting">How many lines have no result yet.</param>
/// <param name="omissions">Why some folders were not searched, or some results not gathered.</param>
internal sealed class ReportPage(string title, string moduleVersion, int waiting, IReadOnlyList<string> omissions)
{
    private const int MostRecipesListed = 3;

    /// <summary>Writes the page, with a section for each kind of result that the site stage gathered.</summary>
    public void Write(Stream stream, ReportContext context, IEnumerable<IReportSection> results)
    {
        IReportSection[] parts =
        [
            new AttentionSection(), new TrackMapSection(), .. results, new LineTableSection(), new LineDetailSection(),
        ];
        var sections = parts.Select(section => Render(section, context)).ToList();
        using var writer = new StreamWriter(stream);
        var html = new HtmlWriter(writer);
        html.Write($"<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
        html.Write($"<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        html.Write($"<title>{title}: radar survey</title><link rel=\"icon\" href=\"data:,\">\n");
        writer.Write($"<style>\n{Resource("report.css")}</style></head><body>\n");
        WriteHeading(context, html);
        html.Write($"<nav>");
        foreach (var (id, name) in sections.SelectMany(section => section.Links))
        {
            html.Write($"<a href=\"#{id}\">{name}</a>");
        }

        foreach (var file in context.Files.Where(file => !file.Path.Contains('/')))
        {
            html.Write($"<a href=\"{HtmlWriter.Url(file.Path)}\" class=\"download\">{file.Path}</a>");
        }

        html.Write($"</nav>\n");
        sections.ForEach(section => writer.Write(section.Html));
        writer.Write($"<script>\n{Resource("report.js")}</script></body></html>\n");
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static (string Html, List<(string Id, string Title)> Links) Render(IReportSection section, ReportContext context)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        var html = new HtmlWriter(writer);
        section.Write(context, html);
        return (writer.ToString(), html.Sections);
    }

    private void WriteHeading(ReportContext context, HtmlWriter html)
    {
        var lines = context.Lines;
        var results = lines.Select(line => line.Result).OfType<LineResult>().ToList();
        var variants = results.Select(result => result.RecipeWithParameters).Distinct().ToList();
        var recipes = variants.Count <= MostRecipesListed ? string.Join("; ", variants)
            : $"{string.Join("; ", results.Select(result => result.Recipe).Distinct())}, with parameters by line";
        html.Write($"<header><h1>{title}</h1>");
        html.Write($"<p class=\"muted\">Ground-penetrating radar survey, processed by GprPS ");
        html.Write($"{moduleVersion}{(recipes.Length > 0 ? ". Recipe: " : "")}{recipes}</p>\n<ul class=\"totals\">");

        void Total(int count, string style, string label)
        {
            if (count > 0)
            {
                html.Write($"<li class=\"{style}\"><b>{count}</b>{label}</li>");
            }
        }

        Total(lines.Count + waiting, "", lines.Count + waiting == 1 ? "line" : "lines");
        Total(lines.Count(line => line.Status == GprSurveyStatus.Processed), "processed", "processed");
        Total(lines.Count(line => line.Status == GprSurveyStatus.Failed), "failed", "failed");
        Total(lines.Count(line => line.Status == GprSurveyStatus.Deferred), "deferred", "deferred");
        Total(lines.Count(line => line.Status == GprSurveyStatus.Skipped), "", "skipped");
        Total(waiting, "deferred", "not yet processed");
        Total(lines.Count(LineText.NeedsCheck), "check", "to check");
        if (results.Sum(result => result.Facts.Length ?? 0) is > 0 and var length)
        {
            html.Write($"<li><b>{length:#,0.0} m</b>in all</li>");
        }

        html.Write($"</ul>\n");
        foreach (var notice in omissions)
        {
            html.Write($"<p class=\"notice\">{notice}</p>\n");
        }

        html.Write($"</header>\n");
    }
}
