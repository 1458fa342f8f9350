using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>What needs a decision, and then the notes. Each topic stands once, with its lines and its cure.</summary>
internal sealed class AttentionSection : IReportSection
{
    public void Write(ReportContext context, Document document)
    {
        foreach (var concerns in context.Concerns.GroupBy(concern => concern.Severity))
        {
            bool isCheck = concerns.Key == NoticeSeverity.Check;
            document.Section(isCheck ? "attention" : "notes", isCheck ? "To decide" : "Notes");
            foreach (Concern concern in concerns)
            {
                document.Add(new ConcernBlock(concern));
            }
        }
    }
}
