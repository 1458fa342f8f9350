using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Moves a line's track from the GPS antenna, or a prism, to the middle of the radar's antennas.</summary>
internal static class LeverArm
{
    /// <summary>
    /// The offset is where the GPS antenna sits, in m: ahead, and optionally to the left and above. It moves all
    /// coordinates that are not yet the radar's own.
    /// </summary>
    public static GprProfile Apply(GprProfile profile, StepContext context, double[] offset)
    {
        Step step = context.Begin("Set-GprGeometry", profile).With("GpsOffset", offset);
        ArrayOffset back = LinePlacement.AlongTraces(profile, new(-offset[0], -offset.ElementAtOrDefault(1)));
        var (table, header) = (profile.Table, profile.Header);
        var (done, left) = (new List<string>(), new List<(string Reason, bool IsWrong)>());
        if (table.Latitudes is not null)
        {
            if (header.IsGpsMoved)
            {
                left.Add(("the GPS was moved to the radar before", false));
            }
            else if (TrackShift.InDegrees(table, back) is { } moved)
            {
                (table, header) = (moved, header with { IsGpsMoved = true });
                done.Add("the GPS");
            }
            else
            {
                left.Add(("the GPS shows no direction of travel", true));
            }
        }

        if (profile.IsInSitePlane)
        {
            if (header.PlaneSource != PlaneSource.Tracked)
            {
                left.Add((header.PlaneSource == PlaneSource.Moved
                    ? "X and Y were moved to the radar before"
                    : "X and Y come from the line's ends, which are the radar's own", false));
            }
            else if (TrackShift.InPlane(table, back) is { } moved)
            {
                (table, header) = (moved, header with { PlaneSource = PlaneSource.Moved });
                done.Add("X and Y");
            }
            else
            {
                left.Add(("X and Y show no direction of travel", true));
            }
        }

        string why = string.Join(", and ", left.Select(part => part.Reason).DefaultIfEmpty("the line has no track"));
        if (done.Count == 0)
        {
            step.Warn(NoticeKinds.NoEffect, $"-GpsOffset has no effect: {why}.");
            return step.Finish(profile);
        }

        if (left.Exists(part => part.IsWrong))
        {
            step.Warn(NoticeKinds.UncertainPlan, $"-GpsOffset moves only {done[0]}: {why}.");
        }
        else
        {
            step.Note($"Moved {string.Join(", and ", done)}{(left.Count > 0 ? $" only: {why}" : "")}.");
        }

        return step.Finish(profile.With(table: Lowered(step, profile, table, offset), header: header));
    }

    private static TraceTable Lowered(Step step, GprProfile profile, TraceTable table, double[] offset)
    {
        if (offset is not [_, _, not 0 and var above])
        {
            return table;
        }

        if (table.Elevations is { } heights && profile.Domain != GprDomain.Elevation)
        {
            return table with { Elevations = [.. heights.Select(height => height - above)] };
        }

        step.Warn(NoticeKinds.NoEffect, "The height in -GpsOffset has no effect: the line has no heights to move.");
        return table;
    }
}
