using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Signal;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.Report;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>
/// The plans of a survey. Folders share one only if they share their coordinates, and lie close together.
/// </summary>
internal static class SitePlans
{
    // A report of more would be mostly plans.
    private const int MostPlans = 24;

    // In m. Folders share a plan if the gap between them is no wider than this, or than the larger of them.
    private const double NarrowGap = 30;

    /// <summary>Lays them out, and saves the places of all their targets for the page's links.</summary>
    public static PlanSection Save(SiteContext site)
    {
        SiteTargets? targets = site.Settled.OfType<SiteTargets>().FirstOrDefault();
        var found = (targets?.Folders ?? []).ToLookup(folder => folder.Name);
        var rows = site.Catalog.Lines.ToLookup(line => line.Folder, line => line.Key);
        var plans = new List<GroundPlan>();
        foreach (GroundPlan own in site.Lines.Where(line => line.Result is not null).GroupBy(line => line.Folder)
            .SelectMany(folder =>
                new FolderPlans(site, [.. folder], found[folder.Key].FirstOrDefault()).Make([.. rows[folder.Key]])))
        {
            int host = plans.FindIndex(plan => ShiftInto(plan, own) is { } shift && IsNear(plan, own, shift));
            if (host < 0)
            {
                plans.Add(own);
            }
            else
            {
                plans[host] = plans[host].With(own, ShiftInto(plans[host], own)!.Value);
            }
        }

        DrawnPlan[] drawn = [.. plans.Take(MostPlans).Select((plan, k) =>
            new DrawnPlan(plan with { Name = InvariantText.Of($"plan{k + 1}") }, site.Request.Unit))];
        Array.ForEach(drawn, plan => SaveTargets(site, plan));
        return new(drawn, plans.Count, targets?.Lines.Sum(line => line.Targets.Count) ?? 0);
    }

    // Where the other's origin lies on a plan. X and Y count from each folder's own corner, unless they are projected.
    private static (double X, double Y)? ShiftInto(GroundPlan plan, GroundPlan other)
    {
        static bool IsProjected(GroundPlan each) =>
            each.Up == PlanUp.Y && DrawingFrame.SeemsProjected(each.Tracks[0].Points[0]);
        return (plan.Origin, other.Origin) is ({ } here, { } there)
            ? new LocalPlane(here.Latitude, here.Longitude).ToMetres(there.Latitude, there.Longitude)
            : IsProjected(plan) && IsProjected(other) ? (0, 0) : null;
    }

    private static bool IsNear(GroundPlan plan, GroundPlan other, (double X, double Y) shift)
    {
        static double Gap(Extent one, Extent next, double by) =>
            Math.Max(next.Low + by - one.High, one.Low - next.High - by);
        var ((x, y), (otherX, otherY)) = (plan.Bounds, other.Bounds);
        return Math.Max(Gap(x, otherX, shift.X), Gap(y, otherY, shift.Y))
            <= new[] { NarrowGap, x.Length, y.Length, otherX.Length, otherY.Length }.Max();
    }

    // Each target is its index on its line, its place in pixels, its band of depth, and what is said of it.
    private static void SaveTargets(SiteContext site, DrawnPlan drawn)
    {
        var (plan, picture, along) = (drawn.Plan, drawn.Picture, LengthUnit.Along(site.Request.Unit));
        LengthUnit down = TargetLabel.UnitOf(plan.Targets.Select(placed => placed.Target), site.Request.Unit);
        site.Save(DataScript.PathOf(plan.Name), DataScript.Writer(DataScript.Of(plan.Name, json =>
        {
            json.WriteValues(
                ("symbol", along.Symbol), ("unitsPerPixel", along.From(1 / picture.PixelsPerMetre)),
                ("longestBar", (double)PlanKey.LongestBar), ("cell", (double)PlanPicture.Cell));
            var byLine = plan.Targets.GroupBy(placed => placed.Line.Key);
            json.WriteList("lines", byLine, line => json.WriteObject(null, () =>
            {
                json.WriteValues(("id", SurveyLine.IdOf(line.Key)), ("title", line.First().Line.Title));
                json.WriteList("targets", line, placed =>
                {
                    var (target, at) = (placed.Target, picture.PixelOf(placed.X, placed.Y));
                    json.WriteItems(
                        placed.Index, Math.Round(at.X, 3), Math.Round(at.Y, 3), picture.Depths!.BandOf(target.Depth),
                        $"at {along.Print(target.Position, LengthUnit.Centimetre)}, "
                        + $"{TargetLabel.Of(target, down).Depth} deep"
                        + (target.Pipe is { } pipe ? InvariantText.Of($", pipe {pipe}") : "")
                        + (target.Label is { } label ? $", “{label}”" : ""));
                });
            }));
        })));
    }
}
