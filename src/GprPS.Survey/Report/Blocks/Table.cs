namespace GprPS.Survey.Report;

/// <summary>A column of a table. Numbers stand on the right, and sort by value.</summary>
internal sealed record Column(string Title, bool IsNumber = true)
{
    /// <summary>Whether it is left out where no row has a value.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Whether it earns its room on paper.</summary>
    public bool IsPrinted { get; init; } = true;

    /// <summary>Whether it holds each row's <see cref="Row.Picture"/>, on the page alone.</summary>
    public bool IsPicture { get; init; }

    public static Column Words(string title) => new(title, IsNumber: false);
}

/// <summary>A cell for each column.</summary>
internal sealed record Row(IReadOnlyList<Text> Cells)
{
    /// <summary>Attributes of the row on the page, by which scripts find it.</summary>
    public IReadOnlyList<(string Name, string Value)> Attributes { get; init; } = [];

    public Action<HtmlWriter>? Picture { get; init; }
}

/// <summary>A table that sorts on the page, and repeats its titles on each sheet of the PDF.</summary>
internal sealed class Table(IReadOnlyList<Column> columns, IReadOnlyList<Row> rows, string? id = null) : IBlock
{
    private readonly int[] shown = [.. Enumerable.Range(0, columns.Count)
        .Where(k => !columns[k].IsOptional || rows.Any(row => row.Cells[k].ToString().Length > 0))];

    public void Write(HtmlWriter html)
    {
        html.Write($"<div class=\"scroll\"><table class=\"sortable\"");
        WriteAttributes(html, id is null ? [] : [("id", id)]);
        html.Write($"><thead><tr>");
        foreach (Column column in shown.Select(k => columns[k]))
        {
            string style = column.IsPicture ? "unsorted" : column.IsNumber ? "number" : "";
            html.Write($"<th class=\"{style}\">{column.Title}</th>");
        }

        html.Write($"</tr></thead><tbody>\n");
        foreach (Row row in rows)
        {
            html.Write($"<tr");
            WriteAttributes(html, row.Attributes);
            html.Write($">");
            foreach (int k in shown)
            {
                html.Write(columns[k].IsNumber ? (FormattableString)$"<td class=\"number\">" : $"<td>");
                (columns[k].IsPicture ? row.Picture : row.Cells[k].Write)?.Invoke(html);
                html.Write($"</td>");
            }

            html.Write($"</tr>\n");
        }

        html.Write($"</tbody></table></div>\n");
    }

    public void Print(PdfFlow pdf)
    {
        int[] printed = [.. shown.Where(k => columns[k] is { IsPrinted: true, IsPicture: false })];
        string[][] cells = [.. rows.Select(row => Array.ConvertAll(printed, k => row.Cells[k].ToString()))];
        new PdfTable(pdf, Array.ConvertAll(printed, k => columns[k]), cells).Print();
    }

    private static void WriteAttributes(HtmlWriter html, IEnumerable<(string Name, string Value)> attributes)
    {
        foreach (var (name, value) in attributes)
        {
            html.Write($" {name}=\"{value}\"");
        }
    }
}
