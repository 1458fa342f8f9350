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

    // In m/ns: a little below that of water, for the error of a measurement.
    private const double Slowest = 0.8 * VelocityLimits.Water;

    private readonly EchoPath path;

    public DepthMarks(EchoPath path, IEnumerable<GprTarget> targets, IEnumerable<GprLayer> layers)
    {
        this.path = path;
        GprTarget[] own = [.. targets.Where(target => IsPossible((path.ApexTime(target), target.Depth)))];
        GprLayer[] floors = [.. layers];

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
        IsAssumed = hasFloors ? isLayerAssumed : Array.TrueForAll(found, target => target.IsEstimated);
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
        // Where two levels cannot both be right, the one with more marks stays.
        List<Level> kept = [];
        foreach (Level level in Levels().OrderByDescending(level => level.Marks))
        {
            if (kept.TrueForAll(other => 2 * (level.Depth - other.Depth) / (level.Vertical - other.Vertical)
                is >= Slowest and <= Physics.SpeedOfLight))
            {
                kept.Add(level);
            }
        }

        double[] depths = [.. kept.Select(level => level.Depth).OrderBy(depth => depth)];
        double[] verticals = [.. kept.Select(level => level.Vertical).OrderBy(time => time)];
        return depth =>
        {
            double held = Math.Clamp(depth, depths[0], depths[^1]);
            return path.Time(depth, 2 * held / Bracket.Find(depths, held).Of(verticals));
        };
    }

    private static IEnumerable<(double Time, double Depth)> FloorOf(GprLayer layer)
    {
        int[] traced = [.. Enumerable.Range(0, layer.Table.Count).Where(layer.Columns.IsTraced)];
        return traced.Where((_, k) => k % (1 + (traced.Length / FloorPlaces)) == 0)
            .Select(trace => ((double)layer.Columns.Times[trace], (double)layer.Columns.Depths[trace]));
    }

    private IEnumerable<Level> Levels()
    {
        (double Time, double Depth)[] sorted = [.. Points.OrderBy(point => point.Time)];
        for (int first = 0; first < sorted.Length;)
        {
            double end = SameLevel * (sorted[first].Time - path.Surface);
            var level = sorted.Skip(first).TakeWhile(point => point.Time - path.Surface <= end).ToArray();
            first += level.Length;
            double depth = Quantile.Median(level.Select(point => point.Depth));
            double velocity = Quantile.Median(level.Select(point => path.Velocity(point.Time, point.Depth)));
            yield return new(depth, 2 * depth / velocity, level.Length);
        }
    }

    private bool IsPossible((double Time, double Depth) point) => point.Depth > 0
        && path.Velocity(point.Time, point.Depth) is >= Slowest and <= VelocityLimits.FastestMeasured;

    /// <summary>The median of some marks: its depth in m, and its two-way vertical time in ns.</summary>
    private sealed record Level(double Depth, double Vertical, int Marks);
}
