using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>A link to each drawing, with what it says of itself.</summary>
internal sealed class DrawingSection(SavedDrawing[] drawings) : IReportSection
{
    public void Write(ReportContext context, Document document)
    {
        if (drawings.Length == 0)
        {
            return;
        }

        document.Section("drawing", "Drawing");
        foreach (SavedDrawing drawing in drawings)
        {
            document.Paragraph(drawing.IsSaved
                ? Text.Of($"{Phrase.File(drawing.Path)} holds the tracks, targets and pipes for a CAD program.")
                : "No drawing could be made.");
            document.Add(new Bullets([.. drawing.Notes.Select(note => (Text)note)]));
        }
    }
}
