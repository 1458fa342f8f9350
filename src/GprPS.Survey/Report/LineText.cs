using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The words and badges for a line that several sections share.</summary>
internal static class LineText
{
    /// <summary>Its name, which leads to its part of the page.</summary>
    public static Phrase Link(LineRecord line, int channel = 1) =>
        new(line.Title + (channel > 1 ? InvariantText.Of($", channel {channel}") : ""), "#" + line.Anchor);

    public static Phrase Status(LineRecord line) => new(line.Status.ToString(), Style: "badge " + Style(line.Status));

    public static bool NeedsCheck(LineRecord line) =>
        line is { Status: GprSurveyStatus.Processed, Severity: NoticeSeverity.Check };

    /// <summary>The titles of the topics of its result, at one severity.</summary>
    public static IEnumerable<string> Titles(LineRecord line, NoticeSeverity severity) =>
        (line.Result?.Notices ?? []).GroupBy(Topics.Of)
            .Where(same => same.Max(notice => notice.Severity) == severity).Select(same => same.Key.Title);

    public static Phrase Badge(string title, NoticeSeverity severity) =>
        new(title, Style: severity == NoticeSeverity.Check ? "badge check" : "badge note");

    public static string Style(GprSurveyStatus status) => status switch
    {
        GprSurveyStatus.Failed => "failed",
        GprSurveyStatus.Deferred => "deferred",
        GprSurveyStatus.Skipped => "skipped",
        _ => "processed",
    };
}
