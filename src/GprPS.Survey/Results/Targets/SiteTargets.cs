using GprPS.Core.Interpretation;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>The searched lines of one folder, with their final targets and pipes.</summary>
/// <param name="Name">With its final slash, or empty.</param>
/// <param name="Lines">In their order.</param>
/// <param name="Plan">Where they lie; null if they are not placed, and so have no pipes.</param>
/// <param name="Pipes">Numbered through the whole survey.</param>
internal sealed record TargetFolder(
    string Name, IReadOnlyList<SearchedLine> Lines, SitePlan? Plan, IReadOnlyList<GprPipe> Pipes);

/// <summary>
/// The final targets and pipes of a survey, which every table, figure and drawing shows. They follow from the saved
/// echoes and the corrections alone, so they are the same however often the site stage runs.
/// </summary>
/// <param name="Folders">Those in which a line was searched.</param>
/// <param name="Corrections">What became of each row of the user's table, in its order.</param>
internal sealed record SiteTargets(IReadOnlyList<TargetFolder> Folders, IReadOnlyList<LineCorrection> Corrections)
{
    /// <summary>In the survey's order. A target that a person added has an amplitude of NaN.</summary>
    public required SearchedLine[] Lines { get; init; }

    public GprPipe[] Pipes => [.. Folders.SelectMany(folder => folder.Pipes)];

    /// <summary>Works them out, and puts them into each line's table and figures.</summary>
    public static SiteTargets Resolve(SiteContext site, string tableEnding)
    {
        SavedLine[] saved =
            [.. site.Lines.ToList().Select(line => SavedLine.Read(site, line, tableEnding)).OfType<SavedLine>()];
        var rows = new CorrectionRows(site.Corrections, saved);
        var (catalog, known) = (site.Catalog.Lines.ToLookup(line => line.Folder), new KnownDepthReport());
        var (folders, keys, pipeCount) = (new List<TargetFolder>(), new Dictionary<string, string>(), 0);
        foreach (var folder in saved.GroupBy(line => line.Record.Folder))
        {
            // A line without a result keeps its row.
            var byKey = folder.ToLookup(line => line.Record.Key);
            SavedLine?[] lines = [.. catalog[folder.Key].Select(line => byKey[line.Key].FirstOrDefault())];
            SiteOptions options = SurveyGrid.OptionsOf(folder.Select(line => line.Record), StepContext.Silent);
            var corrected = new CorrectedSite(
                Array.ConvertAll(lines, line => line?.ToSiteLine() ?? SiteLine.Gap),
                k => rows.Of(lines[k]),
                given => new JoinedSite(
                    given, new(options.LineSpacing, Zigzag: options.Zigzag),
                    pipeCount + 1, new(null, site.Cancellation)));
            var searched = new List<SearchedLine>();
            for (int k = 0; k < lines.Length; k++)
            {
                if (lines[k] is not { Record: var record } line)
                {
                    continue;
                }

                foreach (SavedSearch search in line.Saved?.Searches ?? [])
                {
                    string title = record.Folder + search.Evidence.TitleAs(record.Name);
                    keys[title] = record.Key;
                    known.Add(title, corrected.Joined.UsesOf(search.Evidence) ?? search.Uses);
                }

                line.Revise(site, corrected.Targets[k]);
                searched.Add(new(record, corrected.Targets[k], site.FindOutput(record, ".npz"))
                {
                    Searches = line.ToSiteLine().Searches,
                    CorrectionName = rows.NameOf(line),
                });
            }

            rows.Add(corrected.Uses.Select(item => new LineCorrection(lines[item.Line]!.Record, item.Use)));
            folders.Add(new(folder.Key, searched, corrected.Joined.Plan, corrected.Joined.Pipes));
            pipeCount += corrected.Joined.Pipes.Count;
        }

        // While lines are to come, a row may yet find its own.
        bool isComplete = site.Lines.Count == site.Catalog.Lines.Count;
        foreach (var (title, notice) in known.Warnings(isComplete))
        {
            site.Warn(keys[title], notice);
        }

        site.Restate(
            [NoticeKinds.UnknownDepth, NoticeKinds.InSurface],
            folders.SelectMany(folder => folder.Lines).Where(line => line.Searches.Count > 0)
                .ToDictionary(line => line.Record.Key, EarlyEchoes));
        var final = folders.SelectMany(folder => folder.Lines).ToDictionary(line => line.Record.Key);
        return new(folders, rows.Finish(site, isComplete))
        {
            Lines = Array.ConvertAll(saved, line => final[line.Record.Key]),
        };
    }

    // Which targets are listed at 0 changes once the lines share their velocity.
    private static IReadOnlyList<Notice> EarlyEchoes(SearchedLine line) =>
    [
        .. from search in line.Searches
           let notice = DepthChecks.EarlyEchoes(
               search, [.. line.Targets.Where(target => TargetSource.Of(target)?.Search == search)])
           where notice is not null
           select line.Searches.Count > 1 ? notice with { Text = $"{search.Title}: {notice.Text}" } : notice,
    ];
}
