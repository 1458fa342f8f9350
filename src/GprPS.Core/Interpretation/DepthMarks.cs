using GprPS.Core.Signal;
using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>The times and depths of a line's targets and layers, and one curve that runs through them.</summary>
internal sealed class DepthMarks
{
    // Marks within this ratio of time share a velocity, so that their scatter does not make the curve wobble.
    private const double SameLevel = 1.5;

    // A layer's floor is read at about this many places.
    private const int FloorPlaces = 64;

    private readonly EchoPath path;

    public DepthMarks(GprProfile profile, EchoPath path, IEnumerable<GprTarget> targets, IEnumerable<GprLayer> layers)
    {
        this.path = path;
        GprTarget[] own = [.. targets.Where(target => target.Line == profile.Line && target.Channel == profile.Channel
            && IsPossible((path.ApexTime(target), target.Depth)))];
        GprLayer[] floors = [.. layers.Where(layer => layer.Line == profile.Line && layer.Channel == profile.Channel)];

        // A target that a person added has no amplitude. Its velocity is borrowed or assumed.
        GprTarget[] found = Array.FindAll(own, target => !double.IsNaN(target.Amplitude));
        bool isLayerAssumed = floors.Any(layer => layer.VelocitySource == GprVelocitySource.Assumed);
        if (!isLayerAssumed || found.Length == 0)
        {
            Points.AddRange(floors.SelectMany(FloorOf).Where(IsPossible));
        }

        bool hasFloors = Points.Count > 0;
        Points.AddRange(
            (found.Length > 0 || hasFloors ? found : own).Select(target => (path.ApexTime(target), target.Depth)));
        IsAssumed = hasFloors ? isLayerAssumed : found.Length == 0;
        bool isGiven = hasFloors
            ? floors.All(layer => layer.VelocitySource == GprVelocitySource.Given)
            : found.All(target => TargetSource.Of(target) is { Search.IsVelocityGiven: true });
        Source = isGiven && !IsAssumed ? DepthSource.Given : hasFloors ? DepthSource.Layers : DepthSource.Targets;
    }

    /// <summary>The time of each echo on the line's axis, and the depth that is listed for it.</summary>
    public List<(double Time, double Depth)> Points { get; } = [];

    public DepthSource Source { get; }

    public bool IsAssumed { get; }

    /// <summary>
    /// The time of the echo from each depth. The velocity is steady from one level of marks to the next, and below the
    /// last their mean holds. There must be points.
    /// </summary>
    public Func<double, double> Curve()
    {
        List<double> depths = [0], verticals = [0];
        (double Time, double Depth)[] sorted = [.. Points.OrderBy(point => point.Time)];
        for (int first = 0; first < sorted.Length;)
        {
            double end = SameLevel * (sorted[first].Time - path.Surface);
            var level = sorted.Skip(first).TakeWhile(point => point.Time - path.Surface <= end).ToArray();
            first += level.Length;
            double depth = Quantile.Median(level.Select(point => point.Depth));
            double vertical = 2 * depth / Quantile.Median(level.Select(at => path.Velocity(at.Time, at.Depth)));
            if (depths.Count == 1 || (depth > depths[^1] && 2 * (depth - depths[^1]) / (vertical - verticals[^1])
                is >= VelocityLimits.Water / 2 and <= Physics.SpeedOfLight))
            {
                depths.Add(depth);
                verticals.Add(vertical);
            }
        }

        double[] knots = [.. depths], times = [.. verticals];
        return depth => Math.Clamp(depth, knots[1], knots[^1]) is var held
            ? path.Time(depth, 2 * held / Bracket.Find(knots, held).Of(times))
            : 0;
    }

    private static IEnumerable<(double Time, double Depth)> FloorOf(GprLayer layer)
    {
        int[] traced = [.. Enumerable.Range(0, layer.Table.Count).Where(layer.Columns.IsTraced)];
        return traced.Where((_, k) => k % (1 + (traced.Length / FloorPlaces)) == 0)
            .Select(trace => ((double)layer.Columns.Times[trace], (double)layer.Columns.Depths[trace]));
    }

    private bool IsPossible((double Time, double Depth) point) => point.Depth > 0
        && path.Velocity(point.Time, point.Depth) is >= VelocityLimits.Water / 2 and <= VelocityLimits.FastestMeasured;
}
