using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The figures of one line in the PDF.</summary>
internal static class LineSheets
{
    public static void Print(PdfFlow pdf, LineRecord line, OutputFile[] figures)
    {
        _ = line;
        Array.ForEach(figures, figure => pdf.AddPicture(figure.Path));
    }
}
