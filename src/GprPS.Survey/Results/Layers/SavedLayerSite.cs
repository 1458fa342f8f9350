using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>One row of the report's tables of layers.</summary>
/// <param name="Number">The layer's.</param>
/// <param name="Summary">Over the lines of the row.</param>
/// <param name="Length">Of those lines, in m, whether they show it or not.</param>
/// <param name="Line">The row's one line, or else that of the thinnest place.</param>
/// <param name="Layers">On each of those lines.</param>
internal sealed record LayerRow(
    int Number, LayerSummary Summary, double Length, LineRecord? Line, IReadOnlyList<GprLayer> Layers);

/// <summary>What the site stage worked out and drew of the layers of one folder.</summary>
internal sealed record SavedLayerSite(
    string Folder, IReadOnlyList<LayerRow> Layers, IReadOnlyList<LayerRow> ByLine, int LineCount,
    IReadOnlyList<SavedPicture> Maps)
{
    // Each takes a picture for every layer.
    private const int MostMappedFolders = 10, MostMappedLayers = 4;

    public static SavedLayerSite Save(SiteContext site, int index, LayeredLine[] lines)
    {
        double length = lines.SelectMany(line => line.Channels).Sum(channel => LayerSummary.LengthOf(channel.Traces));
        LayerRow[] byLine = [.. from line in lines
                                from layer in line.Layers
                                select new LayerRow(
                                    layer.Number, LayerSummary.Of([layer]), LayerSummary.LengthOf(layer.Table),
                                    line.Record, [layer])];
        LayerRow Whole(IGrouping<int, LayerRow> same)
        {
            GprLayer[] layers = [.. same.Select(row => row.Layers[0])];
            var summary = LayerSummary.Of(layers);
            return new(same.Key, summary, length,
                same.FirstOrDefault(row => row.Layers[0] == summary.Thinnest?.Layer)?.Line, layers);
        }

        LayerRow[] whole = [.. byLine.GroupBy(row => row.Number).OrderBy(same => same.Key).Select(Whole)];
        TraceTable[] tracks = [.. lines.SelectMany(line => line.Channels).Select(channel => channel.Traces)];
        var maps = new List<SavedPicture>();
        foreach (LayerRow row in whole.Take(index < MostMappedFolders ? MostMappedLayers : 0))
        {
            if (LayerMap.Of(row.Layers, tracks) is { } map)
            {
                string name = InvariantText.Of($"layers{index + 1}-{row.Number}");
                maps.Add(SitePictures.Save(site, name, map, map.Title, SitePictures.SizeOfPlan(map.HeightOverWidth)));
            }
        }

        return new(lines[0].Record.Folder, whole, byLine, lines.Length, maps);
    }
}
