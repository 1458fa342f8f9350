using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>Targets. The survey gets targets.csv and, for each folder that holds a grid, maps and slices.</summary>
internal sealed class TargetKind() : FindingKind<GprTarget>("targets")
{
    // Each takes a migration of all its lines, and some thirty pictures.
    private const int MostGrids = 10;

    public override IReportSection? Gather(SiteContext site)
    {
        SearchedLine[] lines =
        [
            .. from line in site.Lines
               let table = site.FindOutput(line, Ending)
               where table is not null
               select new SearchedLine(line, TargetTable.Read(table), site.FindOutput(line, ".npz")),
        ];
        if (lines.Length == 0)
        {
            return null;
        }

        string path = site.Save("targets.csv", stream => TargetTable.Write(stream, lines.SelectMany(line => line.Targets)));
        var grids = lines.SelectMany(line => line.Tracks(site)).GroupBy(line => line.Record.Folder)
            .Where(folder => SurveyGrid.IsGrid(folder)).ToList();
        SavedPlan[] plans = [.. grids.Take(MostGrids)
            .Select((grid, i) => SavedPlan.Save(site, InvariantText.Of($"grid{i + 1}"), [.. grid]))];
        return new TargetSection(lines, path, plans, grids.Count);
    }

    protected override IOverlay Overlay(GprTarget[] found) => new TargetOverlay(found);

    protected override void WriteTable(Stream stream, GprTarget[] found) => TargetTable.Write(stream, found);
}
