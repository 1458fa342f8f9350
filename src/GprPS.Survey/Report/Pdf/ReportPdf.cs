using GprPS.Rendering;
using GprPS.Survey.Site;

namespace GprPS.Survey.Report;

/// <summary>report.pdf: what the page says, on paper. It holds no date, so equal results give an equal file.</summary>
internal static class ReportPdf
{
    public const string FileName = "report.pdf";

    public static void Write(Stream stream, ReportContext context, Document document, SiteContext site)
    {
        string title = $"{context.Title}: radar survey";
        SheetWriter.WritePages(Pages(context, document, new PdfFlow(site, title)), stream, title);
    }

    private static IEnumerable<Sheet> Pages(ReportContext context, Document document, PdfFlow pdf)
    {
        pdf.Write(context.Title, PdfStyle.Title);
        pdf.Write(SurveyDocument.Subtitle(context), PdfStyle.Small);
        pdf.Write(
            string.Join(", ", SurveyDocument.Totals(context).Select(total => $"{total.Value} {total.Label}")) + ".",
            PdfStyle.Body);
        foreach (Chapter chapter in document.Chapters)
        {
            pdf.AddTitle(chapter.Title, PdfStyle.Chapter);
            foreach (IBlock block in chapter.Blocks)
            {
                pdf.Site.Cancellation.ThrowIfCancellationRequested();
                block.Print(pdf);
                foreach (Sheet page in pdf.TakePages())
                {
                    yield return page;
                }
            }
        }

        pdf.EndPage();
        foreach (Sheet page in pdf.TakePages())
        {
            yield return page;
        }
    }
}
