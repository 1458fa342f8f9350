using GprPS.Rendering;

namespace GprPS.Survey.Report;

/// <summary>Sets a table across the page. Words wrap to make room, so that no number is broken or lost.</summary>
internal sealed class PdfTable(PdfFlow pdf, IReadOnlyList<Column> columns, string[][] cells)
{
    // In points.
    private const float UsualSize = 7.5f, Gap = 7, Padding = 2, NarrowestWords = 50, SpaceBefore = 6;

    private float[] widths = [];
    private float size = UsualSize;

    public void Print()
    {
        FitColumns();
        List<string>[] titles = Wrap([.. columns.Select(column => column.Title)]);
        pdf.MakeRoom(SpaceBefore + (3 * HeightOf(titles)));
        pdf.Top += SpaceBefore;
        for (int index = 0; index < cells.Length; index++)
        {
            List<string>[] row = Wrap(cells[index]);
            if (pdf.MakeRoom(HeightOf(row) + (index == 0 ? HeightOf(titles) + HeightOf(row) : 0)) || index == 0)
            {
                var band = new Box((int)pdf.Left, (int)pdf.Top, (int)pdf.Width, (int)HeightOf(titles));
                pdf.Page.Fill(band, Ink.SeriesFill);
                PrintRow(titles);
            }

            PrintRow(row);
        }

        pdf.Top += Padding;
    }

    private void FitColumns()
    {
        float Widest(IEnumerable<string> texts) =>
            texts.Distinct().Max(text => Lettering.Measure(Lettering.Printable(text), UsualSize)) + Gap + 1;
        float[] wanted = [.. columns.Select((column, k) =>
            Widest(cells.Select(row => row[k]).Concat(column.Title.Split(' '))))];
        float[] least = [.. columns.Select((column, k) => column.IsNumber ? wanted[k]
            : Math.Min(wanted[k], NarrowestWords))];
        float spare = pdf.Width - least.Sum(), missing = wanted.Sum() - least.Sum();
        if (spare < 0)
        {
            float shrink = pdf.Width / least.Sum();
            (size, widths) = (UsualSize * shrink, [.. least.Select(width => width * shrink)]);
            return;
        }

        widths = missing > spare
            ? [.. least.Select((width, k) => width + ((wanted[k] - width) * spare / missing))]
            : [.. wanted.Select(width => width + ((spare - missing) / wanted.Length))];
    }

    private float Inset => Gap * size / UsualSize / 2;

    private List<string>[] Wrap(string[] texts) =>
        [.. texts.Select((text, k) => WordWrap.Rows(text, size, widths[k] - (2 * Inset)))];

    // Whole points, since text is set on those.
    private float LineHeight => (float)Math.Ceiling(1.3f * size);

    private float HeightOf(List<string>[] row) => (row.Max(cell => cell.Count) * LineHeight) + Padding;

    private void PrintRow(List<string>[] row)
    {
        pdf.Top += Padding / 2;
        for (int line = 0; line < row.Max(cell => cell.Count); line++)
        {
            pdf.MakeRoom(LineHeight);
            float left = pdf.Left;
            for (int k = 0; k < row.Length; left += widths[k++])
            {
                if (line < row[k].Count && row[k][line].Length > 0)
                {
                    bool isNumber = columns[k].IsNumber;
                    float x = isNumber ? left + widths[k] - Inset : left + Inset;
                    pdf.Page.Write(row[k][line], x, pdf.Top + (LineHeight / 2), size, Ink.Text, isNumber ? 1 : 0);
                }
            }

            pdf.Top += LineHeight;
        }

        pdf.Top += Padding / 2;
        pdf.Page.Line([new(pdf.Left, pdf.Top), new(pdf.Left + pdf.Width, pdf.Top)], Ink.Grid, 0.5f);
    }
}
