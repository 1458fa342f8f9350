using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Drops the traces that were recorded while standing still (Cook et al. 2022, section 5.1).</summary>
internal static class StaticRemoval
{
    public static GprProfile Apply(
        GprProfile profile,
        StepContext context,
        GprStaticMethod method = GprStaticMethod.Speed,
        double? minimumSpeed = null)
    {
        Step step = context.Begin("Remove-GprStatic", profile).With("Method", method)
            .With(new StepFacts { RemovesStops = true });
        if (minimumSpeed is not null && method != GprStaticMethod.Speed)
        {
            throw step.Fail(
                "SpeedWithOtherMethod",
                GprErrorKind.InvalidArgument,
                $"-Method {method} has no use for -MinimumSpeed.",
                "Leave out one of the two.");
        }

        if (profile.Header.TracesPerSecond is null && profile.EvenSpacing() is not null)
        {
            return step.Skip(profile, "the traces were taken at even distances, so there are no stops.");
        }

        var track = GpsTrack.Of(profile.Table);
        if (track is null && method != GprStaticMethod.Similarity)
        {
            return step.Skip(profile, "the line has no GPS. -Method Similarity finds stops from the traces alone.");
        }

        bool[] isStanding = method switch
        {
            GprStaticMethod.Speed => GpsStops.BySpeed(step, profile, track!, minimumSpeed),
            GprStaticMethod.Slope => GpsStops.BySlope(profile, track!),
            _ => SimilarityStops.Find(step, profile),
        };

        if (method != GprStaticMethod.Similarity)
        {
            GpsStops.KeepUnseen(step, profile, track!, isStanding);
            GpsStops.KeepUndecided(step, profile, isStanding);
        }

        // The channels of one line must keep the same traces, so there the GPS alone decides.
        if (method == GprStaticMethod.Speed && minimumSpeed is null && profile.Name == profile.Line
            && profile.Domain == GprDomain.Time)
        {
            isStanding = SimilarityStops.Sharpen(step, profile, isStanding);
        }

        int[] kept = [.. Enumerable.Range(0, profile.TraceCount).Where(i => !isStanding[i])];
        if (kept.Length < 2)
        {
            step.Warn(
                NoticeKinds.UncertainDistances,
                "The antenna seems never to move, so every trace was kept. Check the GPS log and any -MinimumSpeed.");
            return step.Finish(profile);
        }

        var stops = Runs.Of(isStanding);
        step.Note($"Removed {profile.TraceCount - kept.Length} of {profile.TraceCount} traces, in {stops.Count} stops.");
        if (stops.Count == 0)
        {
            return step.Finish(profile);
        }

        GprProfile moving = profile.SelectTraces(kept);
        TraceTable table = moving.Table with { Marks = KeepMarks(profile.Table.Marks, kept) };

        // The report's rule and a chosen speed also remove traces that moved, and the gaps that they leave are real.
        if (profile.Header.PositionSource == PositionSource.Gps && track is not null && method != GprStaticMethod.Slope
            && minimumSpeed is null)
        {
            table = table with { Positions = PositionsWithoutStops(profile, track, stops, kept) ?? table.Positions };
        }

        return step.Finish(moving.With(table: table));
    }

    /// <summary>The place in the result of a trace, or of the first one kept after it.</summary>
    private static int Successor(int[] kept, int trace) =>
        Array.BinarySearch(kept, trace) is var found && found >= 0 ? found : Math.Min(~found, kept.Length - 1);

    /// <summary>Operators often stop to set a mark.</summary>
    private static bool[]? KeepMarks(bool[]? marks, int[] kept)
    {
        bool[]? moved = marks is null ? null : new bool[kept.Length];
        for (int i = 0; i < marks?.Length; i++)
        {
            moved![Successor(kept, i)] |= marks[i];
        }

        return moved;
    }

    /// <summary>
    /// Measures the track again with each stop as one fix, at its mean, so that GPS drift while standing adds no
    /// length.
    /// </summary>
    private static double[]? PositionsWithoutStops(
        GprProfile profile, GpsTrack track, List<(int First, int End)> stops, int[] kept)
    {
        TraceTable all = profile.Table, table = all.Select(kept);
        bool[] fixes = table.Fixes ?? [.. kept.Select(_ => true)];
        foreach (var (first, end) in stops)
        {
            int[] inside = [.. track.Traces.Where(trace => trace >= first && trace < end)];
            if (inside.Length > 0)
            {
                int row = Successor(kept, first);
                double east = all.Longitudes![inside[0]];
                table.Latitudes![row] = inside.Average(trace => all.Latitudes![trace]);
                table.Longitudes![row] = east + inside.Average(trace => LocalPlane.Wrap(all.Longitudes[trace] - east));
                fixes[row] = true;
            }
        }

        double start = all.Positions![0];
        return GpsTrack.Of(table with { Fixes = fixes })?.Positions().Select(position => start + position).ToArray();
    }
}
