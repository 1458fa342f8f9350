using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>One topic: open if it needs a decision, and folded if it is a note.</summary>
internal sealed class ConcernBlock(Concern concern) : IBlock
{
    private const int MostListedOpenly = 5, MostNamedOpenly = 30;

    private bool IsCheck => concern.Severity == NoticeSeverity.Check;

    private string Style => !IsCheck ? Paragraph.Note
        : concern.Topic.Kinds.Contains(NoticeKinds.FailedLine) ? "notice failed" : Paragraph.Check;

    public static string AnchorOf(Topic topic) => "topic-" + topic.Kinds[0].Id;

    public void Write(HtmlWriter html)
    {
        Statement[] grave = [.. concern.Statements.Where(statement => statement.Severity == concern.Severity)];
        if (!IsCheck)
        {
            html.Write($"<details class=\"{Style}\" id=\"{AnchorOf(concern.Topic)}\">");
            html.Write($"<summary><b>{concern.Heading}.</b> {concern.Advice}</summary>");
            WriteList(html, grave);
            html.Write($"</details>\n");
            return;
        }

        html.Write($"<div class=\"{Style}\" id=\"{AnchorOf(concern.Topic)}\">");
        html.Write($"<h3>{concern.Heading}</h3><p>{concern.Advice}</p>");
        WriteList(html, grave.Take(MostListedOpenly));
        WriteFolded(html, "more", [.. grave.Skip(MostListedOpenly)]);
        WriteFolded(html, "too slight to matter", [.. concern.Statements.Skip(grave.Length)]);
        html.Write($"</div>\n");
    }

    public void Print(PdfFlow pdf)
    {
        PdfStyle style = PdfStyle.Of(Style), small = PdfStyle.Small with { Rule = style.Rule };
        pdf.AddTitle(concern.Heading, PdfStyle.Heading with { Rule = style.Rule });
        pdf.Write(concern.Advice, style with { SpaceBefore = 0 });

        // What only one line says stands on that line's sheet too.
        Statement[] said = [.. concern.Statements.Where((statement, k) => statement.Lines.Count != 1
            || (IsCheck && statement.Severity == concern.Severity && k < MostListedOpenly))];
        foreach (Statement statement in said)
        {
            pdf.Write($"{Names(statement.Lines)}{(statement.Lines.Count > 0 ? ": " : "")}{statement.Text}", small);
        }

        foreach (var rest in concern.Statements.Except(said).GroupBy(statement => statement.Severity))
        {
            string start =
                rest.Key != concern.Severity ? "Too slight to matter on" : said.Length > 0 ? "Also on" : "On";
            var lines = rest.SelectMany(statement => statement.Lines)
                .GroupBy(line => line.Key, (_, same) => same.First());
            pdf.Write($"{start} {Names(lines)}.", small);
        }
    }

    private static Text Names(IEnumerable<LineRecord> lines) =>
        Text.Join(", ", lines.Select(line => LineText.Link(line)));

    private static void WriteFolded(HtmlWriter html, string words, Statement[] statements)
    {
        if (statements.Length > 0)
        {
            html.Write($"<details><summary>{statements.Length} {words}</summary>");
            WriteList(html, statements);
            html.Write($"</details>");
        }
    }

    private static void WriteList(HtmlWriter html, IEnumerable<Statement> statements)
    {
        html.Write($"<ul>\n");
        foreach (Statement statement in statements)
        {
            html.Write($"<li>");
            Names(statement.Lines.Take(MostNamedOpenly)).Write(html);
            html.Write($"{(statement.Lines.Count > 0 ? ": " : "")}{statement.Text}");
            if (statement.Lines.Count > MostNamedOpenly)
            {
                html.Write($"<details><summary>and {statement.Lines.Count - MostNamedOpenly} more lines</summary>");
                Names(statement.Lines.Skip(MostNamedOpenly)).Write(html);
                html.Write($"</details>");
            }

            html.Write($"</li>\n");
        }

        html.Write($"</ul>");
    }
}
