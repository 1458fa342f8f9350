using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>Failures, deferred lines, quality flags and warnings, each kind with its advice.</summary>
internal sealed class AttentionSection : IReportSection
{
    private const int MostListedOpenly = 5;

    public void Write(ReportContext context, HtmlWriter html)
    {
        List<Group> groups =
        [
            Collect(
                "Failed",
                "failed",
                "These could not be processed. Each is tried again on the next run.",
                line => line.Status == GprSurveyStatus.Failed ? [line.Message] : []),
            Collect(
                "Deferred",
                "",
                "These were not ready. The next run takes them up.",
                line => line.Status == GprSurveyStatus.Deferred ? [line.Message] : []),
            .. FlagKind.All.Select(
                kind => Collect(
                    kind.Title,
                    "",
                    kind.Advice,
                    line => line.Result?.Flags.Where(flag => flag.Kind == kind).Select(flag => flag.Detail) ?? [])),
            Collect(
                "Warnings",
                "",
                "These were processed, but read what was assumed or left out.",
                line => LineText.OtherWarnings(line, NoticeSeverity.Check)),
            Collect("Notes", "note", "The results of these stand.", line => LineText.OtherWarnings(line, NoticeSeverity.Note)),
        ];

        Group Collect(string title, string style, string advice, Func<LineRecord, IEnumerable<string?>> details) =>
            new(
                title, style, advice, [.. context.Lines.Select(line => new Entry(line, string.Join(" ", details(line))))
                    .Where(entry => entry.Detail.Length > 0)]);

        if (groups.All(group => group.Entries.Count == 0))
        {
            return;
        }

        html.Section("attention", "Needs attention");
        foreach (var group in groups.Where(group => group.Entries.Count > 0))
        {
            Write(html, group);
        }

        html.EndSection();
    }

    private static void Write(HtmlWriter html, Group group)
    {
        var count = group.Entries.Count;
        html.Write($"<div class=\"notice {group.Style}\">");
        html.Write($"<h3>{group.Title}: {count} {(count == 1 ? "line" : "lines")}</h3><p>{group.Advice}</p><ul>\n");
        for (var index = 0; index < count; index++)
        {
            if (index == MostListedOpenly)
            {
                html.Write($"</ul><details><summary>{count - index} more</summary><ul>\n");
            }

            html.Write($"<li>");
            LineText.WriteLink(html, group.Entries[index].Line);
            html.Write($": {group.Entries[index].Detail}</li>\n");
        }

        html.Write($"</ul>");
        if (count > MostListedOpenly)
        {
            html.Write($"</details>");
        }

        html.Write($"</div>\n");
    }

    private sealed record Entry(LineRecord Line, string Detail);

    private sealed record Group(string Title, string Style, string Advice, List<Entry> Entries);
}
