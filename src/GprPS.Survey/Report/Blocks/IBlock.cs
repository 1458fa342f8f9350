namespace GprPS.Survey.Report;

/// <summary>A piece of the report that can show itself on the page and in the PDF, so that both say the same.</summary>
internal interface IBlock
{
    void Write(HtmlWriter html);

    void Print(PdfFlow pdf);
}

/// <summary>Controls, which are of no use on paper.</summary>
internal sealed class PageOnly(Action<HtmlWriter> write) : IBlock
{
    public void Write(HtmlWriter html) => write(html);

    public void Print(PdfFlow pdf)
    {
        // Nothing of them is printed.
    }
}
