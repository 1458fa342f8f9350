using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>A target on the plan, in m.</summary>
internal sealed record PlanTarget(GprTarget Target, double X, double Y);

/// <summary>Puts the targets of a line into the plan that its slices have.</summary>
internal static class TargetPlaces
{
    private const int MostTrackPoints = 200;

    /// <summary>A track with few enough points to draw.</summary>
    public static IReadOnlyList<(double X, double Y)> Outline(PlanTrack track)
    {
        int[] traces = [.. track.Placed];
        return [.. traces.Where((_, i) => i % (1 + (traces.Length / MostTrackPoints)) == 0 || i == traces.Length - 1)
            .Select(trace => (track.X[trace], track.Y[trace]))];
    }

    public static PlanTarget[] Of(IReadOnlyList<GprTarget> targets, PlanLayout layout, TraceTable table, PlanTrack track)
    {
        if (layout.IsInSitePlane)
        {
            return [.. from target in targets
                       let place = target is { X: { } x, Y: { } y }
                           ? (X: x, Y: y)
                           : track.At(table.Positions!, target.Position)
                       select new PlanTarget(target, place.X, place.Y)];
        }

        if (layout.Origin is not var (latitude, longitude))
        {
            // By spacing, x is the position, or the position counted from the far end.
            double[] along = table.Positions!;
            int direction = Math.Sign((track.X[^1] - track.X[0]) * (along[^1] - along[0]));
            return [.. targets.Select(
                target => new PlanTarget(
                    target, track.X[0] + (direction * (target.Position - along[0])), track.Y[0]))];
        }

        var plane = new LocalPlane(latitude, longitude);
        return [.. from target in targets
                   where target is { Latitude: not null, Longitude: not null }
                   let place = plane.ToMetres(target.Latitude!.Value, target.Longitude!.Value)
                   select new PlanTarget(target, place.East, place.North)];
    }
}
