using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>The layers of each folder: as a whole, on a map, and line by line.</summary>
/// <param name="table">The path of the survey's table of layers.</param>
/// <param name="sites">The folders that were traced.</param>
internal sealed class LayerSection(string table, SavedLayerSite[] sites) : IReportSection
{
    private const int MostRows = 2000;

    public void Write(ReportContext context, HtmlWriter html)
    {
        int lines = sites.Sum(site => site.ByLine.Select(row => row.Line!.Key).Distinct().Count());
        html.Section("layers", "Layers");
        html.Write($"<p>Traced on {lines} of {sites.Sum(site => site.LineCount)} lines ");
        html.Write($"(<a href=\"{HtmlWriter.Url(table)}\">{table}</a>). They are numbered from the top. ");
        html.Write($"Each row gives the mean thickness with its standard deviation, the thinnest place with the thin ");
        html.Write($"end of its range, and the mean depth of the floor.</p>\n");
        html.Write($"<p class=\"notice\"><b>Where thin is dangerous, as on ice, judge by the minimum and ");
        html.Write($"keep a margin.</b> ");
        html.Write($"One place in twenty is thinner still. Nothing is known where a layer is not traced, or between ");
        html.Write($"the lines. Radar gives no strength, and does not say what a layer is made of.</p>\n");
        foreach (SavedLayerSite site in sites.Where(site => site.Layers.Count > 0))
        {
            if (sites.Length > 1)
            {
                html.Write($"<h3>{(site.Folder.Length > 0 ? site.Folder.TrimEnd('/') : "The top folder")}</h3>\n");
            }

            WriteTable(html, site.Layers, isByLine: false);
            html.Write($"<div class=\"figures\">\n");
            foreach (SavedPicture map in site.Maps)
            {
                TargetSection.WriteFigure(html, map, "src");
            }

            html.Write($"</div>\n");
            if (site.ByLine.Count > site.Layers.Count)
            {
                html.Write($"<h3>Line by line{(site.ByLine.Count > MostRows ? ", the first rows" : "")}</h3>\n");
                WriteTable(html, site.ByLine, isByLine: true);
            }
        }

        html.EndSection();
    }

    private static void WriteTable(HtmlWriter html, IReadOnlyList<LayerRow> rows, bool isByLine)
    {
        html.Write($"<div class=\"scroll\"><table class=\"sortable\"><thead><tr><th class=\"number\">Layer</th>");
        foreach (string title in (string[])["Mean (m)", "Spread (m)", "Thinnest (m)", "Minimum (m)", "At (m)"])
        {
            html.Write($"<th class=\"number\">{title}</th>");
        }

        html.Write($"<th>{(isByLine ? "Line" : "On line")}</th><th class=\"number\">Floor (m)</th>");
        html.Write($"<th class=\"number\">Traced (%)</th><th>m/ns</th></tr></thead><tbody>\n");
        foreach (LayerRow row in rows.Take(MostRows))
        {
            var (summary, thinnest) = (row.Summary, row.Summary.Thinnest);
            FormattableString least = thinnest is { Thickness: null }
                ? (FormattableString)$"too thin: under {thinnest.Maximum:G2}"
                : $"{thinnest?.Thickness:F3}";
            FormattableString[] cells =
            [
                $"{row.Number}", $"{summary.Mean:F3}", $"{summary.Spread:F3}", least,
                $"{RoundDown(1000 * thinnest?.Minimum) / 1000:F3}", $"{thinnest?.Position:F2}",
            ];
            html.Write($"<tr>");
            foreach (FormattableString cell in cells)
            {
                html.Write($"<td class=\"number\">{FormattableString.Invariant(cell)}</td>");
            }

            int channel = (thinnest?.Layer ?? row.Layers[0]).Channel;
            html.Write($"<td><a href=\"#{row.Line?.Anchor}\">{row.Line?.Name}");
            html.Write($"{(channel > 1 ? InvariantText.Of($", channel {channel}") : "")}</a></td>");
            html.Write($"<td class=\"number\">{summary.Depth:F3}</td>");
            html.Write($"<td class=\"number\">{RoundDown(100 * summary.TracedLength / row.Length):F0}</td>");
            html.Write($"<td>{Velocities(row.Layers)}</td></tr>\n");
        }

        html.Write($"</tbody></table></div>\n");
    }

    // So that a figure never promises more than the table.
    private static double? RoundDown(double? value) => value is { } known ? Math.Floor(Math.Round(known, 3)) : null;

    private static string Velocities(IReadOnlyList<GprLayer> layers) => string.Join(
        "; ",
        layers.GroupBy(layer => layer.VelocitySource).Select(same => InvariantText.Of(
            $"{same.Average(layer => layer.Velocity):F3}, {Describe(same.Key)}")));

    private static string Describe(GprVelocitySource source) => source switch
    {
        GprVelocitySource.Core => "from cores",
        GprVelocitySource.Given => "given",
        GprVelocitySource.Material => "by material",
        GprVelocitySource.Hyperbolas => "from hyperbolas",
        _ => "assumed",
    };
}
