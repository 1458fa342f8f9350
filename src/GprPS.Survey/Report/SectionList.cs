namespace GprPS.Survey.Report;

/// <summary>Several sections of one kind of result, one after the other.</summary>
internal sealed class SectionList(params IReportSection[] sections) : IReportSection
{
    public void Write(ReportContext context, Document document) =>
        Array.ForEach(sections, section => section.Write(context, document));
}
