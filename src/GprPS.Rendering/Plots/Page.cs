using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Lays a figure out: a title, notes, and plots with room for their axes and colour bars.</summary>
internal sealed class Page
{
    private const float TitleInEms = 1.25f;
    private const float NotesInEms = 0.85f;
    private const float RightMarginInEms = 1.8f;
    private const float BarMarginInEms = 7.2f;
    private const float BottomMarginInEms = 3.5f;

    private const float NoteRowInEms = 1.15f;

    // Notes shrink to this share of their size before they take another row.
    private const float LeastNoteShrink = 0.9f;
    private const int MostNoteRows = 3;

    private readonly Box whole;
    private readonly float keyRow, noteSize;

    /// <param name="pane">Where to draw.</param>
    /// <param name="title">The title, unless the user gave one.</param>
    /// <param name="notes">What the reader must know to judge the picture. Nulls are left out.</param>
    /// <param name="textScale">Less than 1 for a page of many plots.</param>
    /// <param name="hasKey">Whether a row is kept for <see cref="WriteKey"/>.</param>
    public Page(Pane pane, string title, string?[] notes, float textScale = 1, bool hasKey = false)
    {
        (Sheet, whole, IsBare) = (pane.Sheet, pane.Area, pane.Options.Bare);
        title = Lettering.Printable(pane.Options.Title ?? title);
        Sheet.Title ??= title;

        // Text is 20 pixels high on 1600 by 800. On smaller figures it shrinks less than they do, to stay legible.
        double size = Math.Min(Math.Sqrt((double)whole.Width * whole.Height) / 56.6, Math.Min(whole.Width, whole.Height) / 22.0);
        float em = (float)Math.Max(size, 6 + (0.7 * size));
        Em = (float)Math.Round(Math.Max(7, em * textScale));
        noteSize = NotesInEms * em;
        List<string> rows = IsBare ? [] : Wrap(notes);
        float RowAt(int row) => (2.75f + (NoteRowInEms * row)) * em;
        keyRow = RowAt(rows.Count);
        Body = IsBare ? whole : whole.Inset(0, RowAt(rows.Count - (hasKey ? 0 : 1)) + (0.65f * em), 0, 0);
        if (!IsBare)
        {
            WriteHeading(title, 1.3f * em, TitleInEms * em, Ink.Text);
            for (int row = 0; row < rows.Count; row++)
            {
                WriteHeading(rows[row], RowAt(row), noteSize, Ink.Note);
            }
        }
    }

    public Sheet Sheet { get; }

    /// <summary>The size of ordinary text in pixels, which all other lengths follow.</summary>
    public float Em { get; }

    /// <summary>The thickness of frames and ticks.</summary>
    public int Hairline => Math.Max(1, (int)(Em / 16));

    /// <summary>How much wider a cell must be for its plot to keep its size beside a colour bar.</summary>
    public int ExtraForColorBar => (int)((BarMarginInEms - RightMarginInEms) * Em);

    /// <summary>Whether the data fills the sheet, with no text or axes.</summary>
    public bool IsBare { get; }

    /// <summary>What the title and notes leave for plots.</summary>
    public Box Body { get; }

    /// <summary>The lowest row that the plots so far need, with their axes and colour bars.</summary>
    public int Bottom { get; private set; }

    /// <summary>Notes as one line of text. Nulls are left out.</summary>
    public static string Join(IEnumerable<string?> notes) => string.Join("  ·  ", notes.OfType<string>());

    /// <summary>Explains the marks below the notes, once they are drawn.</summary>
    public void WriteKey(string?[] keys)
    {
        if (!IsBare && Join(keys) is { Length: > 0 } text)
        {
            WriteHeading(text, keyRow, noteSize, Ink.Note);
        }
    }

    /// <summary>
    /// Adds a plot that fills a cell of the page, or as much of it as equal scales on both axes allow. A second upright
    /// axis stands on its right.
    /// </summary>
    public Plot AddPlot(
        Box cell, Axis across, Axis down, ColorScale? scale = null, bool isTrueScale = false, Axis? second = null)
    {
        Box area = cell;
        int secondWidth = second is null ? 0 : (int)(AxisPainter.WidthOf(this, second, cell.Height) + (0.2f * Em));
        if (!IsBare)
        {
            float left = Math.Max(4.4f * Em, AxisPainter.WidthOf(this, down, cell.Height) + Em);
            float right = scale is null ? RightMarginInEms * Em : Math.Max(BarMarginInEms * Em, AxisPainter.WidthOf(this, BarAxis(scale), cell.Height) + (2.8f * Em));
            right = Math.Min(right + secondWidth - (scale is null && second is not null ? Em : 0), 0.4f * cell.Width);
            area = cell.Inset(Math.Min(left, 0.3f * cell.Width), 0.8f * Em, right, BottomMarginInEms * Em);
        }

        if (isTrueScale)
        {
            double pixelsPerUnit = Math.Min(area.Width / across.Extent.Length, area.Height / down.Extent.Length);
            int width = Math.Max(1, (int)Math.Round(pixelsPerUnit * across.Extent.Length));
            int height = Math.Max(1, (int)Math.Round(pixelsPerUnit * down.Extent.Length));
            area = new Box(area.Left + ((area.Width - width) / 2), area.Top, width, height);
        }

        Bottom = Math.Max(Bottom, area.Bottom);
        if (!IsBare)
        {
            // A section at true scale can be a sliver, beside which an upright title would have no room.
            Box side = area with { Height = Math.Max(area.Height, Math.Min(cell.Bottom - area.Top - (int)Em, (int)(12 * Em))) };
            Bottom = Math.Max(Bottom, Math.Max(area.Bottom + (int)(BottomMarginInEms * Em), side.Bottom + (int)(1.5f * Em)));
            Sheet.Frame(area, Hairline);
            AxisPainter.Below(this, across, area);
            AxisPainter.Beside(this, down, area, isOnRight: false);
            if (second is not null)
            {
                AxisPainter.Beside(this, second, area, isOnRight: true);
            }

            if (scale is not null && side.Right + secondWidth + (2 * Em) <= cell.Right)
            {
                AddColorBar(scale, side with { Left = area.Right + secondWidth + (int)Em, Width = (int)Em });
            }
        }

        return new Plot(this, area, across.Extent, down.Extent);
    }

    /// <summary>Adds a plot for curves, with a pale line at every tick.</summary>
    public Plot AddChart(Box cell, Axis across, Axis down)
    {
        Plot plot = AddPlot(cell, across, down);
        if (!IsBare)
        {
            AxisPainter.GridLines(this, across, down, plot.Area);
        }

        return plot;
    }

    /// <summary>The same, straight below another plot, as wide as that and on the same values.</summary>
    public Plot AddChartBelow(Plot above, Box cell, Axis across, Axis down)
    {
        Box area = cell.Inset(0, 0, 0, BottomMarginInEms * Em) with { Left = above.Area.Left, Width = above.Area.Width };
        Bottom = Math.Max(Bottom, cell.Bottom);
        Sheet.Frame(area, Hairline);
        AxisPainter.Below(this, across, area);
        AxisPainter.Beside(this, down, area, isOnRight: false);
        AxisPainter.GridLines(this, across, down, area);
        return new Plot(this, area, across.Extent, down.Extent);
    }

    private static Axis BarAxis(ColorScale scale) => Axis.Of(scale.Title, scale.Values.Reversed, scale.Unit);

    private void AddColorBar(ColorScale scale, Box area)
    {
        Extent values = scale.Values;
        var ramp = new Grid(new[] { (float)values.From, (float)values.To }, [0], [values.From, values.To]);
        Sheet.Shapes.Add(new Picture(area, ramp, new Extent(-1, 1), values.Reversed, scale));
        Sheet.Frame(area, Hairline);
        AxisPainter.Beside(this, BarAxis(scale), area, isOnRight: true);
    }

    private List<string> Wrap(string?[] notes)
    {
        float room = (whole.Width - (2 * Em)) / LeastNoteShrink;
        List<string> rows = [""];
        foreach (string note in notes.OfType<string>().Select(Lettering.Printable))
        {
            string longer = rows[^1].Length == 0 ? note : Join([rows[^1], note]);
            if (rows[^1].Length == 0 || rows.Count == MostNoteRows || Lettering.Measure(longer, noteSize) <= room)
            {
                rows[^1] = longer;
            }
            else
            {
                rows.Add(note);
            }
        }

        return rows;
    }

    private void WriteHeading(string text, float y, float size, SKColor color)
    {
        text = Lettering.Printable(text);
        float room = whole.Width - (2 * Em);
        size *= Math.Max(0.7f, Math.Min(1, 0.99f * room / Lettering.Measure(text, size)));
        Sheet.Write(Lettering.Shorten(text, size, room), whole.MiddleX, whole.Top + y, size, color, anchor: 0.5f);
    }
}
