using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>A link to each drawing, with what it says of itself.</summary>
internal sealed class DrawingSection(SavedDrawing[] drawings) : IReportSection
{
    public void Write(ReportContext context, HtmlWriter html)
    {
        if (drawings.Length == 0)
        {
            return;
        }

        html.Section("drawing", "Drawing");
        foreach (SavedDrawing drawing in drawings)
        {
            if (drawing.IsSaved)
            {
                html.Write($"<p><a href=\"{HtmlWriter.Url(drawing.Path)}\">{drawing.Path}</a> holds the ");
                html.Write($"tracks, targets and pipes for a CAD program.</p>\n<ul>\n");
            }
            else
            {
                html.Write($"<p class=\"notice\">No drawing could be made.</p>\n<ul>\n");
            }

            foreach (string note in drawing.Notes)
            {
                html.Write($"<li>{note}</li>\n");
            }

            html.Write($"</ul>\n");
        }

        html.EndSection();
    }
}
