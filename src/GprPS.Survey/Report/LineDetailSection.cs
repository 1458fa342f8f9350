using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>A block for each line.</summary>
internal sealed class LineDetailSection : IReportSection
{
    public void Write(ReportContext context, Document document)
    {
        var shared = new HashSet<string>(context.Concerns.SelectMany(concern => concern.Statements)
            .Where(statement => statement.Lines.Count > 1).Select(statement => statement.Text));
        document.Section("details", "Each line");
        foreach (LineRecord line in context.Lines)
        {
            document.Add(new LineBlock(context, line, shared));
        }
    }
}
