using GprPS.Core.Hyperbolas;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// The final targets and pipes of one site. Its targets are linked by their places and times, which no velocity
/// touches. The angles of the pipes then enter the model of the depths, which starts from the echoes, so nothing is
/// corrected twice, and a given velocity or a known depth stays as it is.
/// </summary>
internal sealed class JoinedSite
{
    private readonly Dictionary<TargetEvidence, TargetDepths> depths = [];

    /// <param name="lines">In their order on the site.</param>
    /// <param name="options">How lines without coordinates lie.</param>
    /// <param name="firstNumber">That of the first pipe.</param>
    /// <param name="context">For threads and Ctrl+C.</param>
    public JoinedSite(IReadOnlyList<SiteLine> lines, SliceOptions options, int firstNumber, StepContext context)
    {
        Plan = SitePlan.Of(lines, options, context.Cancellation);
        Routes = Plan is null ? null : new SiteRoutes(lines, Plan, context);
        Dictionary<TargetSource, GprTarget> solved = Solve(lines, context);
        var numbers = new Dictionary<GprTarget, int>();
        for (int k = 0; k < Routes?.Routes.Count; k++)
        {
            Array.ForEach(Routes.Routes[k].Targets, target => numbers[target] = firstNumber + k);
        }

        GprTarget Finish(GprTarget target)
        {
            GprTarget found = TargetSource.Of(target) is { } source && solved.TryGetValue(source, out GprTarget? again)
                ? again
                : target;
            PlanVector? inRow =
                Plan?.Layout.RowSpacing is not null && Routes!.Places.TryGetValue(target, out PlanVector place)
                ? place
                : null;
            return new(found)
            {
                X = inRow?.X ?? target.X,
                Y = inRow?.Y ?? target.Y,
                Label = target.Label,
                Pipe = numbers.TryGetValue(target, out int number) ? number : null,
            };
        }

        Final = lines.SelectMany(line => line.Targets).Distinct().ToDictionary(target => target, Finish);
        Pipes = [.. (Routes?.Routes ?? []).Select((pipe, k) =>
            new GprPipe(firstNumber + k, Array.ConvertAll(pipe.Targets, target => Final[target]))
            {
                Site = Final.Values,
                Length = pipe.Route.Length,
                Bearing = pipe.Route.Bearing,
                Basis = Plan!.Layout.Basis,
                Depth = Quantile.Median(pipe.Targets.Select(target => Final[target].Depth)),
            })];
    }

    /// <summary>Null if the lines have no places. They then have no pipes, but still share their velocity.</summary>
    public SitePlan? Plan { get; }

    public SiteRoutes? Routes { get; }

    /// <summary>What became of each target that was given.</summary>
    public IReadOnlyDictionary<GprTarget, GprTarget> Final { get; }

    public IReadOnlyList<GprPipe> Pipes { get; }

    /// <summary>What became of the known depths of a search; null if its velocity was given.</summary>
    public IReadOnlyList<KnownDepthUse>? UsesOf(TargetEvidence search) =>
        depths.TryGetValue(search, out TargetDepths? found) ? found.Uses : null;

    private Dictionary<TargetSource, GprTarget> Solve(IReadOnlyList<SiteLine> lines, StepContext context)
    {
        var angles = new Dictionary<TargetSource, CrossingAngle>();
        foreach (var pair in Routes?.Angles ?? [])
        {
            if (TargetSource.Of(pair.Key) is { } source)
            {
                angles[source] = pair.Value;
            }
        }

        var groups = from line in lines
                     from search in line.Searches
                     where !search.IsVelocityGiven
                     group search by line.IsShared ? search.Instrument : (object)search;
        foreach (TargetEvidence[] alike in groups.Select(searches => searches.ToArray()))
        {
            TargetDepths[] found = TargetDepths.Of(alike, context.Cancellation, angles);
            for (int k = 0; k < alike.Length; k++)
            {
                depths[alike[k]] = found[k];
            }
        }

        return depths.Values.SelectMany(line => line.Targets).ToDictionary(target => TargetSource.Of(target)!);
    }
}
