namespace GprPS.Survey.Report;

/// <summary>A part of the report. It reads and saves no file, and adds nothing when it has nothing to show.</summary>
internal interface IReportSection
{
    void Write(ReportContext context, Document document);
}
