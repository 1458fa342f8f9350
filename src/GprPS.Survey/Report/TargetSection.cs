using GprPS.Core;
using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The targets of all lines as one table and, for each folder that holds a grid, as maps and slices.</summary>
internal sealed class TargetSection : IReportSection
{
    private const int MostRows = 2000;
    private const int MostGrids = 10;

    public void Write(ReportContext context, HtmlWriter html)
    {
        SearchedLine[] lines = [.. context.Lines.Select(line => SearchedLine.Read(context, line)).OfType<SearchedLine>()];
        if (lines.Length == 0)
        {
            return;
        }

        GprTarget[] targets = [.. lines.SelectMany(line => line.Targets)];
        string table = context.WriteOutput("targets.csv", stream => TargetTable.Write(stream, targets));
        html.Section("targets", "Targets");
        html.Write($"<p>{targets.Length} found on {lines.Count(line => line.Targets.Count > 0)} of {lines.Length} lines (<a href=\"{table}\">targets.csv</a>). Depths are to the top.</p>\n");
        html.Write($"<p class=\"notice\">Only what a line crosses shows as a target, so an empty place is not proof that it is safe to dig or drill. ");
        html.Write($"Unless a velocity was given, a pipe that is thick, or that the lines cross at an angle, lies shallower than listed: at 30° off square it reads 15% too deep.</p>\n");
        var grids = lines.SelectMany(line => line.Tracks(context)).GroupBy(line => line.Record.Folder).Where(folder => folder.Count() >= SurveyGrid.FewestLines).ToList();
        for (int grid = 0; grid < Math.Min(grids.Count, MostGrids); grid++)
        {
            WriteGrid(context, html, $"grid{grid + 1}", [.. grids[grid]]);
        }

        if (grids.Count > MostGrids)
        {
            html.Write($"<p>Only the first {MostGrids} of {grids.Count} folders are mapped. Survey the others by themselves.</p>\n");
        }

        WriteTable(html, lines, targets.Length);
        html.EndSection();
    }

    private static void WriteGrid(ReportContext context, HtmlWriter html, string stem, SearchedLine[] lines)
    {
        string folder = lines[0].Record.Folder.TrimEnd('/');
        html.Write($"<h3>Plan{(folder.Length > 0 ? " of " : "")}{folder}</h3>\n");
        SurveyGrid grid;
        try
        {
            grid = new SurveyGrid(lines, context.Catalog.Lines.Where(line => line.Folder == lines[0].Record.Folder), context.Cancellation);
        }
        catch (GprException problem)
        {
            html.Write($"<p>No plan could be made. {problem.Message}</p>\n");
            return;
        }

        foreach (string doubt in grid.Doubts)
        {
            html.Write($"<p class=\"notice\">{doubt}</p>\n");
        }

        var size = new FigureOptions { Width = 1000, Height = (int)Math.Clamp(200 + (780.0 * grid.Slices[0].RowCount / grid.Slices[0].ColumnCount), 360, 900) };
        if (lines.Any(line => line.Targets.Count > 0))
        {
            string overview = context.WriteAsset($"{stem}-overview.png", stream => Figures.Write(grid.Overview(), stream, GprImageFormat.Png, new() { Height = 1040 }));
            html.Write($"<p class=\"files\"><a href=\"{overview}\">The grid in one picture</a></p>\n<div class=\"figures\">\n");
            WriteFigure(context, html, $"{stem}-depth.png", grid.DepthMap, size, "Depth of targets");
            WriteFigure(context, html, $"{stem}-amplitude.png", grid.AmplitudeMap, size, "Amplitude of targets");
            html.Write($"</div>\n");
        }

        html.Write($"<h3>Slices</h3>\n");
        if (grid.Velocity is { } velocity)
        {
            html.Write($"<p>They are migrated at the targets' median velocity, {velocity:F3} m/ns, and share one colour scale.</p>\n");
        }

        int start = grid.BusiestSlices.First().Index;
        html.Write($"<div class=\"stepper\" data-start=\"{start}\">\n");
        foreach (GprDepthSlice slice in grid.Slices)
        {
            WriteFigure(context, html, $"{stem}-{slice.Name}.png", slice, size, slice.ToString(), slice.Index == start ? "src" : context.ImageSource);
        }

        html.Write($"</div>\n");
    }

    private static void WriteFigure(ReportContext context, HtmlWriter html, string name, object item, FigureOptions size, string caption, string source = "src")
    {
        string url = context.WriteAsset(name, stream => Figures.Write(item, stream, GprImageFormat.Png, size));
        html.Write($"<figure><img {source}=\"{url}\" width=\"{size.Width}\" height=\"{size.Height}\" alt=\"{caption}\"></figure>\n");
    }

    private static void WriteTable(HtmlWriter html, SearchedLine[] lines, int count)
    {
        if (count == 0)
        {
            return;
        }

        bool hasGps = lines.Any(line => line.Targets.Any(target => target.Latitude is not null));
        string[] numbers = ["Position (m)", "Depth (m)", "Time (ns)", "Velocity (m/ns)", "Amplitude", "Confidence", .. hasGps ? new[] { "Latitude", "Longitude" } : []];
        html.Write($"<h3>{(count > MostRows ? InvariantText.Of($"The first {MostRows} targets") : "All targets")}</h3>\n<div class=\"scroll\"><table class=\"sortable\"><thead><tr><th>Line</th>");
        foreach (string title in numbers)
        {
            html.Write($"<th class=\"number\">{title}</th>");
        }

        html.Write($"</tr></thead><tbody>\n");
        foreach ((LineRecord line, GprTarget target) in lines.SelectMany(line => line.Targets.Select(target => (line.Record, target))).Take(MostRows))
        {
            FormattableString[] cells =
            [
                $"{target.Position:F3}", $"{target.Depth:F3}", $"{target.Time:F2}", $"{target.Velocity:F3}", $"{target.Amplitude:G5}", $"{target.Confidence:F2}",
                $"{target.Latitude:F7}", $"{target.Longitude:F7}",
            ];
            html.Write($"<tr><td><a href=\"#{line.Anchor}\">{line.Folder}{line.Name}{(target.Channel > 1 ? InvariantText.Of($", channel {target.Channel}") : "")}</a></td>");
            foreach (FormattableString cell in cells.Take(numbers.Length))
            {
                html.Write($"<td class=\"number\">{FormattableString.Invariant(cell)}</td>");
            }

            html.Write($"</tr>\n");
        }

        html.Write($"</tbody></table></div>\n");
    }
}
