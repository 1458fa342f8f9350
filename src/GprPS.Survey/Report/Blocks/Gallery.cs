using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>Saved pictures, two abreast on the page.</summary>
/// <param name="Pictures">In their order.</param>
/// <param name="Source">The attribute of their links; see <see cref="ReportContext.ImageSource"/>.</param>
internal sealed record Gallery(IReadOnlyList<SavedPicture> Pictures, string Source = "src") : IBlock
{
    /// <summary>If set, they are shown one at a time, starting at this one. The PDF has this one alone.</summary>
    public int? Start { get; init; }

    public void Write(HtmlWriter html)
    {
        if (Start is null)
        {
            html.Write($"<div class=\"{(Pictures.Count > 1 ? "figures" : "")}\">\n");
        }
        else
        {
            html.Write($"<div class=\"stepper\" data-start=\"{Start}\">\n");
        }

        for (int index = 0; index < Pictures.Count; index++)
        {
            SavedPicture picture = Pictures[index];
            html.Write($"<figure><img {(index == Start ? "src" : Source)}=\"{HtmlWriter.Url(picture.Path)}\" ");
            html.Write($"width=\"{picture.Width}\" height=\"{picture.Height}\" alt=\"{picture.Caption}\"></figure>\n");
        }

        html.Write($"</div>\n");
    }

    public void Print(PdfFlow pdf)
    {
        foreach (SavedPicture picture in Start is { } shown ? [Pictures[shown]] : Pictures)
        {
            pdf.AddPicture(picture.Path);
        }
    }
}
