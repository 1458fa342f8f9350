using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The words and badges for a line that several sections share.</summary>
internal static class LineText
{
    public const string OtherWarning = "Warning";

    public static string Title(LineRecord line) => line.Folder + line.Name;

    public static bool NeedsCheck(LineRecord line) => line.Status == GprSurveyStatus.Processed && Doubts(line).Any();

    /// <summary>The warnings of one severity that no flag already shows.</summary>
    public static IEnumerable<string> OtherWarnings(LineRecord line, NoticeSeverity severity) => (line.Result?.Warnings ?? [])
        .Where(warning => warning.Severity == severity && FlagKind.Of(warning) is null).Select(warning => warning.Text);

    /// <summary>The titles of the line's flags, and one for its other warnings that need a check.</summary>
    public static IEnumerable<string> Doubts(LineRecord line) => (line.Result?.Flags ?? []).Select(flag => flag.Kind.Title)
        .Concat(OtherWarnings(line, NoticeSeverity.Check).Take(1).Select(_ => OtherWarning));

    public static void WriteLink(HtmlWriter html, LineRecord line) =>
        html.Write($"<a href=\"#{line.Anchor}\">{Title(line)}</a>");

    public static void WriteStatus(HtmlWriter html, LineRecord line) =>
        html.Write($"<span class=\"badge {Style(line.Status)}\">{line.Status}</span>");

    public static string Style(GprSurveyStatus status) => status switch
    {
        GprSurveyStatus.Failed => "failed",
        GprSurveyStatus.Deferred => "deferred",
        GprSurveyStatus.Skipped => "skipped",
        _ => "processed",
    };
}
