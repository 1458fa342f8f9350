using GprPS.Survey.Report;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>The targets of all lines as one table, below the maps and slices of each grid.</summary>
/// <param name="lines">The lines that were searched.</param>
/// <param name="table">The path of the survey's table of targets.</param>
/// <param name="plans">The grids that were mapped.</param>
/// <param name="gridCount">How many grids there are, mapped or not.</param>
internal sealed class TargetSection(SearchedLine[] lines, string table, SavedPlan[] plans, int gridCount) : IReportSection
{
    private const int MostRows = 2000;

    public void Write(ReportContext context, HtmlWriter html)
    {
        int count = lines.Sum(line => line.Targets.Count);
        html.Section("targets", "Targets");
        html.Write($"<p>{count} found on {lines.Count(line => line.Targets.Count > 0)} of {lines.Length} lines ");
        html.Write($"(<a href=\"{HtmlWriter.Url(table)}\">{table}</a>). Depths are to the top.</p>\n");
        WriteAdvice(html);
        ReachSummary.Write(html, lines);
        foreach (SavedPlan plan in plans)
        {
            WritePlan(context, html, plan);
        }

        if (gridCount > plans.Length)
        {
            html.Write($"<p>Only the first {plans.Length} of {gridCount} folders are mapped. ");
            html.Write($"Survey the others by themselves.</p>\n");
        }

        WriteTable(html, count);
        html.EndSection();
    }

    private void WriteAdvice(HtmlWriter html)
    {
        html.Write($"<p class=\"notice\">");
        if (lines.SelectMany(line => line.Targets).Min(target => target.MinimumDepth) is { } least)
        {
            html.Write($"<b>Dig or drill by the minimum depth, not by the depth.</b> The least of all is ");
            html.Write($"{RoundDown(least):F3} m. Nine tops in ten lie between their minimum and maximum, ");
            html.Write($"and one in twenty is shallower still, so keep a margin. ");
        }

        html.Write($"Only what a line crosses shows as a target, so an empty place is not proof that it is safe to ");
        html.Write($"dig or drill. Unless a velocity was given, a thick pipe lies shallower than listed. So does a ");
        html.Write($"target without a pipe number that its line crosses at an angle: at 30° off square it reads 15% ");
        html.Write($"too deep.</p>\n");
    }

    // To whole millimetres, and outwards, so that a range never promises more than the table.
    public static double? RoundDown(double? metres) =>
        metres is { } known ? Math.Floor(Math.Round(1000 * known, 6)) / 1000 : null;

    private static double? RoundUp(double? metres) => -RoundDown(-metres);

    private static void WritePlan(ReportContext context, HtmlWriter html, SavedPlan plan)
    {
        html.Write($"<h3>Plan{(plan.Folder.Length > 0 ? " of " : "")}{plan.Folder.TrimEnd('/')}</h3>\n");
        if (plan.Problem is not null)
        {
            html.Write($"<p>No plan could be made. {plan.Problem}</p>\n");
            return;
        }

        foreach (Notice notice in plan.Notices)
        {
            html.Write($"<p class=\"notice\">{notice}</p>\n");
        }

        if (plan.Overview is not null)
        {
            html.Write($"<p class=\"files\"><a href=\"{HtmlWriter.Url(plan.Overview)}\">The grid in one picture</a></p>\n");
            html.Write($"<div class=\"figures\">\n");
            foreach (SavedPicture map in plan.Maps)
            {
                WriteFigure(html, map, "src");
            }

            html.Write($"</div>\n");
        }

        html.Write($"<h3>Slices</h3>\n");
        if (plan.Velocity is { } velocity)
        {
            html.Write($"<p>They are migrated at the targets' median velocity, {velocity:F3} m/ns, and share one ");
            html.Write($"colour scale.</p>\n");
        }

        html.Write($"<div class=\"stepper\" data-start=\"{plan.BusiestSlice}\">\n");
        for (int index = 0; index < plan.Slices.Count; index++)
        {
            WriteFigure(html, plan.Slices[index], index == plan.BusiestSlice ? "src" : context.ImageSource);
        }

        html.Write($"</div>\n");
    }

    public static void WriteFigure(HtmlWriter html, SavedPicture picture, string source)
    {
        html.Write($"<figure><img {source}=\"{HtmlWriter.Url(picture.Path)}\" width=\"{picture.Width}\" ");
        html.Write($"height=\"{picture.Height}\" ");
        html.Write($"alt=\"{picture.Caption}\"></figure>\n");
    }

    private void WriteTable(HtmlWriter html, int count)
    {
        if (count == 0)
        {
            return;
        }

        bool hasGps = lines.Any(line => line.Targets.Any(target => target.Latitude is not null));
        string[] numbers =
        [
            "Position (m)", "Depth (m)", "Minimum depth (m)", "Maximum depth (m)",
            "Time (ns)", "Velocity (m/ns)", "Amplitude", "Confidence", "Pipe",
            .. hasGps ? new[] { "Latitude", "Longitude" } : [],
        ];
        html.Write($"<h3>{(count > MostRows ? InvariantText.Of($"The first {MostRows} targets") : "All targets")}</h3>\n");
        html.Write($"<div class=\"scroll\"><table class=\"sortable\"><thead><tr><th>Line</th>");
        foreach (string title in numbers)
        {
            html.Write($"<th class=\"number\">{title}</th>");
        }

        bool hasLabels = lines.Any(line => line.Targets.Any(target => target.Label is not null));
        if (hasLabels)
        {
            html.Write($"<th>Label</th>");
        }

        html.Write($"</tr></thead><tbody>\n");
        foreach ((LineRecord line, GprTarget target) in lines
            .SelectMany(line => line.Targets.Select(target => (line.Record, target))).Take(MostRows))
        {
            FormattableString[] cells =
            [
                $"{target.Position:F3}", $"{target.Depth:F3}",
                $"{RoundDown(target.MinimumDepth):F3}", $"{RoundUp(target.MaximumDepth):F3}",
                $"{target.Time:F2}", $"{target.Velocity:F3}",
                $"{(double.IsNaN(target.Amplitude) ? null : target.Amplitude):G5}", $"{target.Confidence:F2}",
                $"{target.Pipe}",
                $"{target.Latitude:F7}", $"{target.Longitude:F7}",
            ];
            string channel = target.Channel > 1 ? InvariantText.Of($", channel {target.Channel}") : "";
            html.Write($"<tr><td><a href=\"#{line.Anchor}\">{line.Folder}{line.Name}{channel}</a></td>");
            foreach (FormattableString cell in cells.Take(numbers.Length))
            {
                html.Write($"<td class=\"number\">{FormattableString.Invariant(cell)}</td>");
            }

            if (hasLabels)
            {
                html.Write($"<td>{target.Label}</td>");
            }

            html.Write($"</tr>\n");
        }

        html.Write($"</tbody></table></div>\n");
    }
}
