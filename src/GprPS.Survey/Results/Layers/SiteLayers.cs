using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>A line with its final layers.</summary>
/// <param name="Record">Its record.</param>
/// <param name="Channels">Those that were traced.</param>
/// <param name="Layers">By channel, and from the top.</param>
internal sealed record LayeredLine(
    LineRecord Record, IReadOnlyList<LayerEvidence> Channels, IReadOnlyList<GprLayer> Layers);

/// <summary>
/// Numbers the layers of each folder alike, shares cores and hyperbolas, and puts the result into each line's table,
/// figure and warnings. It starts from the saved horizons, so it gives the same however often it runs.
/// </summary>
internal static class SiteLayers
{
    public static LayeredLine[] Settle(SiteContext site, string tableEnding)
    {
        (LineRecord Record, SavedLayers Saved)[] lines =
            [.. from line in site.Lines.ToArray() let saved =
                Read(site, line) where saved is not null select (line, saved)];

        // A line that shares nothing is a site of its own for each of its searches.
        (int Line, int Search, LayerEvidence Evidence)[] channels = [.. lines.SelectMany((line, k) =>
            line.Saved.Searches.SelectMany((own, search) => own.Select(evidence => (k, search, evidence))))];
        var sites = LayerSite.Of(
            [.. channels.Select(channel => (
                lines[channel.Line].Saved.IsShared ? lines[channel.Line]
                    .Record.Folder : InvariantText.Of($"{channel.Line}:{channel.Search}"),
                channel.Evidence))],
            site.Cancellation);
        var context = new StepContext(null, site.Cancellation);
        var found = channels.Zip(sites,
            (channel, own) => (channel.Line, channel.Search, channel.Evidence, Found: own.Site.On(own.Index, context)))
            .ToLookup(channel => channel.Line);
        var notices = new Dictionary<string, IReadOnlyList<Notice>>();
        var result = new LayeredLine[lines.Length];
        for (int k = 0; k < lines.Length; k++)
        {
            var (record, saved) = lines[k];
            GprLayer[] layers = [.. found[k].SelectMany(channel => channel.Found.Layers
                .Where(layer =>
                    saved.IsShared || saved.Emitted.Contains((channel.Search, layer.Channel, layer.Number))))];
            result[k] = new(record, [.. found[k].Select(channel => channel.Evidence)], layers);
            notices[record.Key] = [.. found[k].SelectMany(channel => channel.Found.Notices.Select(notice =>
                result[k].Channels.Count > 1 ? notice with { Text = $"{channel.Evidence.Title}: {notice.Text}" }
                    : notice))];
            if (saved.IsShared)
            {
                Revise(site, record, saved, layers, tableEnding);
            }
        }

        site.Restate(LayerChecks.Kinds, notices);
        foreach (var (channel, notice) in AnchorReport.Of(
            sites, isComplete: site.Lines.Count == site.Catalog.Lines.Count))
        {
            site.Warn(lines[channels[channel].Line].Record.Key, notice);
        }

        return result;
    }

    private static SavedLayers? Read(SiteContext site, LineRecord line)
    {
        string name = SavedLayers.NameOf(line.Key);
        if (line.Result?.Previews.Any(file => file.Path == StateNames.Folder + name) != true)
        {
            return null;
        }

        SavedLayers? saved = site.ReadState(name) is { } bytes ? SavedLayersFile.Read(bytes) : null;
        if (saved is null)
        {
            site.Warn(line.Key, new(
                NoticeKinds.LeftOut,
                $"The saved horizons of {line.Name} cannot be read, so layers.csv and the report lack its layers. "
                + "Run again with -Force."));
        }

        return saved;
    }

    private static void Revise(
        SiteContext site, LineRecord line, SavedLayers saved, GprLayer[] layers, string tableEnding)
    {
        var (revision, wanted, result) = (site.Revise(line), SavedLayers.DigestOf(layers), line.Result!);
        if (line.FindOutput(tableEnding) is { } table)
        {
            revision.Revise(table, saved.Shown, wanted, stream => LayerTable.Write(stream, layers));
        }

        foreach (var (stem, file) in saved.Figures.Join(
            result.Outputs, stem => stem + ".png", file => file.Path, (stem, file) => (stem, file)))
        {
            revision.Revise(file, saved.Shown, wanted,
                stream => LineFigure.Redraw(stream, site, result, stem, new LayerOverlay(layers)));
        }

        revision.Save();
    }
}
