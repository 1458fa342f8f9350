namespace GprPS.Survey.Report;

/// <summary>Running text, with its class in report.css or none.</summary>
internal sealed record Paragraph(Text Text, string? Style = null) : IBlock
{
    /// <summary>For what the reader should know, and need not act on.</summary>
    public const string Note = "notice note";

    /// <summary>For what can make a result wrong.</summary>
    public const string Check = "notice";

    public const string Muted = "muted";

    /// <summary>Links to files, which are of no use on paper.</summary>
    public const string Files = "files";

    public void Write(HtmlWriter html)
    {
        html.Write($"<p class=\"{Style}\">");
        Text.Write(html);
        html.Write($"</p>\n");
    }

    public void Print(PdfFlow pdf)
    {
        if (Style != Files)
        {
            pdf.Write(Text, PdfStyle.Of(Style));
        }
    }
}

/// <summary>A title inside a chapter.</summary>
internal sealed record Heading(string Title) : IBlock
{
    public void Write(HtmlWriter html) => html.Write($"<h3>{Title}</h3>\n");

    public void Print(PdfFlow pdf) => pdf.AddTitle(Title, PdfStyle.Heading);
}

/// <summary>Points, one below the other.</summary>
internal sealed record Bullets(IReadOnlyList<Text> Items) : IBlock
{
    public void Write(HtmlWriter html)
    {
        html.Write($"<ul>\n");
        foreach (Text item in Items)
        {
            html.Write($"<li>");
            item.Write(html);
            html.Write($"</li>\n");
        }

        html.Write($"</ul>\n");
    }

    public void Print(PdfFlow pdf)
    {
        foreach (Text item in Items)
        {
            pdf.Write(item, PdfStyle.Body with { HasBullet = true });
        }
    }
}
