namespace GprPS.Survey.Report;

/// <summary>A part of the report, made from the saved results of all lines. It writes nothing when it has nothing to show.</summary>
internal interface IReportSection
{
    void Write(ReportContext context, HtmlWriter html);
}

/// <summary>The parts of the report, from the top of the page down.</summary>
internal static class ReportSections
{
    public static IReadOnlyList<IReportSection> All { get; } =
    [
        new AttentionSection(),
        new TrackMapSection(),
        new TargetSection(),
        new LineTableSection(),
        new LineDetailSection(),
    ];
}
