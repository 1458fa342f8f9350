using GprPS.Core.Interpretation;
using GprPS.Survey.Report;
using static GprPS.Core.Steps.LengthUnit;

namespace GprPS.Survey.Results;

/// <summary>The layers of each folder: as a whole, on a map, and line by line.</summary>
/// <param name="table">The path of the survey's table of layers.</param>
/// <param name="sites">The folders that were traced.</param>
internal sealed class LayerSection(string table, SavedLayerSite[] sites) : IReportSection
{
    private const int MostRows = 2000, MostFindings = 4;

    public void Write(ReportContext context, Document document)
    {
        int lines = sites.Sum(site => site.ByLine.Select(row => row.Line!.Key).Distinct().Count());
        LengthUnit down = context.Down(sites.SelectMany(site => site.ByLine).Select(row => row.Summary.Depth));
        string traced = InvariantText.Of($"{lines} of {Text.Count(sites.Sum(site => site.LineCount), "line")}");
        WriteFindings(context, document, down, traced);
        document.Limits.Add(
            "A layer is traced along the echo of its floor. One place in twenty is thinner than its minimum. Nothing "
            + "is known where a layer is not traced, or between the lines. Radar gives no strength, and does not say "
            + "what a layer is made of.");

        document.Section("layers", "Layers");
        document.Paragraph(
            $"Traced on {traced} ({Phrase.File(table)}). They are numbered from the top. Each row gives the mean "
            + $"thickness with its standard deviation, the thinnest place with the thin end of its range, and the mean "
            + $"depth of the floor.");
        foreach (SavedLayerSite site in sites.Where(site => site.Layers.Count > 0))
        {
            if (sites.Length > 1)
            {
                document.Heading(NameOf(site));
            }

            document.Add(TableOf(site.Layers, "On line", context.Along, down));
            document.Add(new Gallery(site.Maps));
            if (site.ByLine.Count > site.Layers.Count)
            {
                document.Heading($"Line by line{(site.ByLine.Count > MostRows ? ", the first rows" : "")}");
                document.Add(TableOf(site.ByLine, "Line", context.Along, down));
            }
        }
    }

    private static string NameOf(SavedLayerSite site) =>
        site.Folder.Length > 0 ? site.Folder.TrimEnd('/') : "The top folder";

    // Rounded down, so that a figure never promises more than the table.
    private static double PercentTraced(LayerRow row) =>
        Math.Floor(Math.Round(100 * row.Summary.TracedLength / row.Length, 3));

    private static Text LineOf(LayerRow row) => row.Line is null
        ? ""
        : LineText.Link(row.Line, (row.Summary.Thinnest?.Layer ?? row.Layers[0]).Channel);

    private static Table TableOf(IReadOnlyList<LayerRow> rows, string lineTitle, LengthUnit along, LengthUnit down)
    {
        Column[] columns =
        [
            new("Layer"), new(down.Title("Mean")), new(down.Title("Spread")), new(down.Title("Thinnest")),
            new(down.Title("Minimum")), new(along.Title("At")), Column.Words(lineTitle), new(down.Title("Floor")),
            new("Traced (%)"), Column.Words("m/ns"),
        ];
        Row RowOf(LayerRow row)
        {
            var (summary, thinnest) = (row.Summary, row.Summary.Thinnest);
            return new(
            [
                $"{row.Number}", down.Number(summary.Mean, Millimetre), down.Number(summary.Spread, Millimetre),
                thinnest is { Thickness: null }
                    ? "too thin: under " + down.NumberAbove(thinnest.Maximum, Millimetre)
                    : down.Number(thinnest?.Thickness, Millimetre),
                down.NumberBelow(thinnest?.Minimum, Millimetre), along.Number(thinnest?.Position, Centimetre),
                LineOf(row), down.Number(summary.Depth, Millimetre), $"{PercentTraced(row):F0}", Velocities(row.Layers),
            ]);
        }

        return new(columns, [.. rows.Take(MostRows).Select(RowOf)]);
    }

    private static string Velocities(IReadOnlyList<GprLayer> layers) => string.Join(
        "; ",
        layers.GroupBy(layer => layer.VelocitySource).Select(same => InvariantText.Of(
            $"{same.Average(layer => layer.Velocity):F3}, {Describe(same.Key)}")));

    private static string Describe(ThinPlace place, LengthUnit down) => place.Thickness is { } least
        ? $"{down.Print(least, Millimetre)}, and may be only "
            + $"{down.NumberBelow(place.Minimum, Millimetre)} {down.Symbol}"
        : "too thin to measure, or absent";

    private static string Describe(GprVelocitySource source) => source switch
    {
        GprVelocitySource.Core => "from cores",
        GprVelocitySource.Given => "given",
        GprVelocitySource.Material => "by material",
        GprVelocitySource.Hyperbolas => "from hyperbolas",
        _ => "assumed",
    };

    private void WriteFindings(ReportContext context, Document document, LengthUnit down, string traced)
    {
        var all = sites.SelectMany(site => site.Layers, (site, row) => (Site: site, Row: row)).ToList();
        if (all.Count == 0)
        {
            document.Findings.Add($"{Phrase.Strong("No layer was found.")} One may be too thin to measure.");
            return;
        }

        foreach (var (site, row) in all.Take(MostFindings))
        {
            string name = InvariantText.Of($"Layer {row.Number}{(sites.Length > 1 ? $" ({NameOf(site)})" : "")}");
            Phrase size = Phrase.Strong(row.Summary.Mean is { } mean
                ? $"{name} is {down.Print(mean, Millimetre)} thick"
                : $"{name} has its floor {down.Number(row.Summary.Depth, Millimetre)} {down.Symbol} deep");
            Text thinnest = row.Summary.Thinnest is not { } place ? "" : Text.Of(
                $" It is thinnest on {LineOf(row)} at {context.Along.Print(place.Position, Centimetre)}: "
                + $"{Describe(place, down)}.");
            string sources = string.Join(" or ", row.Layers.Select(layer => Describe(layer.VelocitySource)).Distinct());
            document.Findings.Add(
                $"{size} on average, over the {PercentTraced(row):F0}% where it was traced.{thinnest} "
                + $"Its velocity is {sources}.");
        }

        string more = all.Count > MostFindings
            ? $" The chapter Layers has {Text.Count(all.Count - MostFindings, "more layer")}, which may be thinner."
            : "";
        document.Findings.Add(
            $"{Phrase.Strong("Where thin is dangerous, as on ice, judge by the minimum and keep a margin.")} "
            + $"Layers were traced on {traced}; elsewhere nothing is known.{more}");
    }
}
