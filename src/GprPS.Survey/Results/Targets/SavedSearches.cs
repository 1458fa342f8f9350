using System.Text;
using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Lines;

namespace GprPS.Survey.Results;

/// <summary>One search of a line, with what became of the known depths on that line alone.</summary>
internal sealed record SavedSearch(TargetEvidence Evidence, IReadOnlyList<KnownDepthUse> Uses);

/// <summary>A figure that carries the targets of one channel.</summary>
/// <param name="Stem">The path of the figure and its profile, without the extension.</param>
/// <param name="Channel">Whose targets it shows.</param>
/// <param name="Labels">A digest of their labels.</param>
internal sealed record MarkedFigure(string Stem, int Channel, string Labels);

/// <summary>What the line stage leaves for the site stage to work out a line's depths again.</summary>
/// <param name="Searches">In the order of the line's table.</param>
/// <param name="Targets">As the recipe emitted them. The line's table may have been corrected since.</param>
/// <param name="IsShared">False where a recipe chose targets, or searched a channel twice.</param>
/// <param name="Table">A digest of the line's table.</param>
/// <param name="Figures">Those that show depths.</param>
internal sealed record SavedSearches(
    IReadOnlyList<SavedSearch> Searches, IReadOnlyList<GprTarget> Targets, bool IsShared, string Table,
    IReadOnlyList<MarkedFigure> Figures)
{
    /// <summary>Its name in the survey's state.</summary>
    public static string NameOf(string key) => $"echoes/{SurveyLine.IdOf(key)}.json";

    /// <summary>Stages it, after the line's figures, if the recipe searched for targets.</summary>
    public static void Stage(RecipeOutput emitted, LineOutputs outputs)
    {
        IReadOnlyList<TargetSearch> searches = emitted.Searches ?? [];
        GprTarget[] targets = [.. emitted.Items.Select(item => item.Value).OfType<GprTarget>()];
        if (searches.Count + targets.Length == 0)
        {
            return;
        }

        // A figure with other marks than targets could not be drawn again from this.
        bool isShared = targets.SequenceEqual(searches.SelectMany(search => search.Depths.Targets))
            && searches.Select(search => search.Evidence.Channel).Distinct().Count() == searches.Count
            && emitted.LayerSearches.Count == 0;
        var saved = new SavedSearches(
            [.. searches.Select(search => new SavedSearch(search.Evidence, search.Depths.Uses))],
            targets,
            isShared,
            TableOf(targets),
            [.. outputs.Marked.Select(item => new MarkedFigure(
                item.Stem, item.Profile.Channel, LabelsOf(targets, item.Profile.Channel, outputs.Unit)))]);
        outputs.AddState(NameOf, stream => SavedSearchesJson.Write(stream, saved));
    }

    public static string TableOf(IEnumerable<GprTarget> targets)
    {
        using var table = new MemoryStream();
        TargetTable.Write(table, targets);
        return Digest.Of(Encoding.UTF8.GetString(table.ToArray()));
    }

    public static string LabelsOf(IEnumerable<GprTarget> targets, int channel, GprUnit unit)
    {
        GprTarget[] own = [.. targets.Where(target => target.Channel == channel)];
        LengthUnit down = TargetLabel.UnitOf(own, unit);
        return Digest.Of(own.Select(
            target => InvariantText.Of($"{target.Position:R} {TargetLabel.Of(target, down)} {target.Label}")));
    }
}
