using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>
/// Targets. The survey gets targets.csv, pipes.csv, site.dxf, its mats and, for each folder with a grid, maps
/// and slices.
/// </summary>
internal sealed class TargetKind() : FindingKind<GprTarget>("targets")
{
    // Each takes a migration of all its lines, and some thirty pictures.
    private const int MostGrids = 10;

    public override IReportSection? Gather(SiteContext site)
    {
        // The final targets and pipes. All that follows only shows them.
        var found = SiteTargets.Resolve(site, Ending);
        SearchedLine[] lines = found.Lines;
        site.Settled.Add(found);
        if (lines.Length == 0)
        {
            return null;
        }

        foreach (TargetFolder folder in found.Folders)
        {
            PlanDoubts.Warn(site, folder);
        }

        Array.ForEach(lines, line => site.Mark(line.Record, new TargetOverlay(line.Targets)));
        site.Recount("targets", lines.ToDictionary(line => line.Record.Key, line => line.Targets.Count));
        string path = site.Save("targets.csv", stream => TargetTable.Write(stream, lines.SelectMany(line => line.Targets)));
        string? pipes = found.Folders.Any(folder => folder.Plan is not null)
            ? site.Save("pipes.csv", stream => PipeTable.Write(stream, found.Pipes))
            : null;
        var grids = lines.SelectMany(line => line.Tracks(site)).GroupBy(line => line.Record.Folder)
            .Where(folder => SurveyGrid.IsGrid(folder)).ToList();
        SavedPlan[] plans = [.. grids.Take(MostGrids)
            .Select((grid, i) => SavedPlan.Save(
                site,
                InvariantText.Of($"grid{i + 1}"),
                [.. grid],
                found.Folders.First(folder => folder.Name == grid.Key).Pipes))];
        return new SectionList(
            new TargetFindings(lines),
            new PipeSection(found, pipes),
            new MatSection(SavedMat.Save(site, found.Folders), lines),
            new ReachSummary(lines),
            new TargetSection(lines, path, plans, grids.Count),
            new DrawingSection(SiteDrawings.Save(site, found.Folders)),
            new CorrectionSection(found));
    }

    protected override IOverlay Overlay(GprTarget[] found) => new TargetOverlay(found);

    protected override void WriteTable(Stream stream, GprTarget[] found) => TargetTable.Write(stream, found);
}
