using GprPS.Rendering;
using GprPS.Survey.Site;
using SkiaSharp;

namespace GprPS.Survey.Report;

/// <summary>Sets text and figures down the pages of the PDF, and starts a page when one is full. In points.</summary>
/// <param name="site">Where the saved pictures lie.</param>
/// <param name="footer">Stands at the foot of each page, beside its number.</param>
internal sealed class PdfFlow(SiteContext site, string footer)
{
    private const int Margin = 42, FootRoom = 50, Indent = 10, FigureGap = 6;

    // One figure fits on a page with its titles, or two pictures.
    private const float TallestFigure = 640, TallestPicture = 305;

    private readonly List<Sheet> finished = [];
    private readonly List<(string Words, PdfStyle Style)> titles = [];
    private Sheet? page;
    private int pageCount;

    public SiteContext Site => site;

    public Sheet Page => page ??= StartPage();

    public float Left { get; } = Margin;

    public float Width => Paper.Width - (2 * Margin);

    /// <summary>How far down the page the next thing goes.</summary>
    public float Top { get; set; } = Margin;

    /// <summary>What is left of the page.</summary>
    public float Room => Paper.Height - FootRoom - Top;

    // US Letter goes with feet, and A4 with metres.
    private (int Width, int Height) Paper => site.Request.Unit == GprUnit.Imperial ? (612, 792) : (595, 842);

    /// <summary>The title is set with the first thing that follows it, and so never ends a page.</summary>
    public void AddTitle(string title, PdfStyle style) => titles.Add((title, style));

    public void EndPage()
    {
        if (page is not null)
        {
            finished.Add(page);
        }

        (page, Top) = (null, Margin);
    }

    /// <summary>Turns the page unless this much fits on it, and says whether it did.</summary>
    public bool MakeRoom(float height)
    {
        height += titles.Sum(title => title.Style.SpaceBefore + title.Style.LineHeight);
        bool turns = page is not null && height > Room;
        if (turns)
        {
            EndPage();
        }

        var due = titles.ToList();
        titles.Clear();
        due.ForEach(title => Write(title.Words, title.Style));

        return turns;
    }

    /// <summary>Hands over the pages that are full, so that a survey's are never all in memory.</summary>
    public Sheet[] TakePages()
    {
        Sheet[] pages = [.. finished];
        finished.Clear();
        return pages;
    }

    public void Write(Text text, PdfStyle style)
    {
        float indent = style.Rule is not null || style.HasBullet ? Indent : 0;
        List<string> rows = WordWrap.Rows(text.ToString(), style.Size, Width - indent);
        MakeRoom(style.SpaceBefore + (Math.Min(rows.Count, 3) * style.LineHeight));
        float above = Top;
        Top += page is null ? 0 : style.SpaceBefore;
        for (int index = 0; index < rows.Count; index++)
        {
            // The rule runs on through the small space between the paragraphs of one notice.
            bool runsOn = !MakeRoom(style.LineHeight) && index == 0 && style.SpaceBefore < PdfStyle.Body.SpaceBefore;
            float ruleTop = runsOn ? above : Top;
            float middle = Top + (style.LineHeight / 2);
            Page.Write(rows[index], Left + indent, middle, style.Size, style.Color);
            if (style.HasBullet && index == 0)
            {
                Page.Circle(new(Left + 3, middle), 1.3f, style.Color);
            }

            Top += style.LineHeight;
            if (style.Rule is { } color)
            {
                Page.Fill(new(Margin, (int)ruleTop, 3, (int)Top - (int)ruleTop), color);
            }
        }
    }

    /// <summary>Adds a figure, as wide as the text unless that makes it higher than given.</summary>
    public void Add(Sheet figure, float tallest = TallestFigure)
    {
        float scale = Math.Min(Width / figure.Width, tallest / figure.Height);
        MakeRoom(FigureGap + (scale * figure.Height));
        Top += page is null ? 0 : FigureGap;
        Page.Shapes.Add(new Inset(figure, new SKPoint(Left + ((Width - (scale * figure.Width)) / 2), Top), scale));
        Top += scale * figure.Height;
    }

    /// <summary>Adds a saved picture, by its path below the output folder.</summary>
    public void AddPicture(string path)
    {
        if (site.ReadSaved(path) is { } file && Photo.OnSheet(file) is { } picture)
        {
            Add(picture, TallestPicture);
        }
        else
        {
            Write($"The picture {path} could not be read. Run the survey again.", PdfStyle.Of(Paragraph.Check));
        }
    }

    private Sheet StartPage()
    {
        var sheet = new Sheet(Paper.Width, Paper.Height);
        var (y, style) = (Paper.Height - (FootRoom / 2f), PdfStyle.Small);
        string name = Lettering.Shorten(Lettering.Printable(footer), style.Size, 0.8f * Width);
        sheet.Write(name, Left, y, style.Size, style.Color);
        sheet.Write(InvariantText.Of($"Page {++pageCount}"), Left + Width, y, style.Size, style.Color, anchor: 1);
        return sheet;
    }
}
