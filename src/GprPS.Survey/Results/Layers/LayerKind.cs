using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>Layers. The survey gets layers.csv and, for each folder of placed lines, a map of each layer.</summary>
internal sealed class LayerKind() : FindingKind<GprLayer>(Name)
{
    private const string Name = "layers";

    public override IReportSection? Gather(SiteContext site)
    {
        LayeredLine[] lines = SiteLayers.Settle(site, Ending);
        site.Settled.AddRange(lines);
        if (lines.Length == 0)
        {
            return null;
        }

        Array.ForEach(lines, line => site.Mark(line.Record, new LayerOverlay(line.Layers)));
        site.Recount(Name, lines.ToDictionary(line => line.Record.Key, line => line.Layers.Count));
        string path =
            site.Save("layers.csv", stream => LayerTable.Write(stream, lines.SelectMany(line => line.Layers)));
        return new LayerSection(
            path,
            [.. lines.GroupBy(line => line.Record.Folder)
                .Select((folder, k) => SavedLayerSite.Save(site, k, [.. folder]))]);
    }

    protected override IOverlay Overlay(GprLayer[] found) => new LayerOverlay(found);

    protected override void WriteTable(Stream stream, GprLayer[] found) => LayerTable.Write(stream, found);
}
