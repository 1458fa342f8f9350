using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>A searched line as the line stage left it, and the way to put its final targets into its files.</summary>
/// <param name="Record">Its record.</param>
/// <param name="Table">Its table of targets.</param>
/// <param name="Saved">Null if an earlier release processed it. It then keeps its depths and its files.</param>
/// <param name="Targets">As the recipe emitted them.</param>
internal sealed record SavedLine(
    LineRecord Record, OutputFile Table, SavedSearches? Saved, IReadOnlyList<GprTarget> Targets)
{
    /// <summary>Null if the recipe did not look for targets.</summary>
    public static SavedLine? Read(SiteContext site, LineRecord line, string tableEnding)
    {
        if (line.FindOutput(tableEnding) is not { } table)
        {
            return null;
        }

        string name = SavedSearches.NameOf(line.Key);
        bool hasEchoes = line.Result!.Previews.Any(file => file.Path == StateNames.Folder + name);
        SavedSearches? saved = hasEchoes && site.ReadState(name) is { } bytes ? SavedSearchesJson.Read(bytes) : null;
        if (hasEchoes && saved is null)
        {
            site.Warn(line.Key, new(
                NoticeKinds.LeftOut,
                $"The saved echoes of {line.Name} cannot be read, so it shares no velocity or known depth with the "
                + "other lines, and no angle corrects its depths. Run again with -Force."));
        }

        var context = new StepContext(null, site.Cancellation);
        return new(line, table, saved, saved?.Targets ?? TargetTableReader.Read(site.FullPath(table.Path), context));
    }

    public SiteLine ToSiteLine() => new(
        Record.Name, Targets, [.. (Saved?.Searches ?? []).Select(search => search.Evidence)], Saved?.IsShared ?? false);

    /// <summary>Writes its table and figures again where they would change.</summary>
    public void Revise(SiteContext site, IReadOnlyList<GprTarget> final)
    {
        if (Saved is null)
        {
            return;
        }

        LineResult result = Record.Result!;
        LineRevision revision = site.Revise(Record);
        revision.Revise(Table, Saved.Table, SavedSearches.TableOf(final), stream => TargetTable.Write(stream, final));
        foreach (var (figure, file) in Saved.Figures.Join(
            result.Outputs, figure => figure.Stem + ".png", file => file.Path, (figure, file) => (figure, file)))
        {
            // The line's own figure serves while its labels hold. Nothing here depends on what earlier runs drew.
            string labels = SavedSearches.LabelsOf(final, figure.Channel, site.Request.Unit);
            bool isOwn = labels == figure.Labels;
            string exact = Digest.Of([labels, .. final.Select(target => InvariantText.Of(
                $"{target.Time:R} {target.Velocity:R} {target.MinimumDepth:R} {target.MaximumDepth:R}"))]);
            revision.Revise(file, figure.Labels, isOwn ? figure.Labels : exact, stream =>
                LineFigure.Redraw(stream, site, result, figure.Stem, new TargetOverlay(isOwn ? Targets : final)));
        }

        revision.Save();
    }
}
