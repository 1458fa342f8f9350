using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Moves a line's track from the GPS antenna, or a prism, to the middle of the radar's antennas.</summary>
internal static class LeverArm
{
    /// <summary>The offset is where the GPS antenna sits, in m: ahead, and optionally to the left and above.</summary>
    public static GprProfile Apply(GprProfile profile, StepContext context, double[] offset)
    {
        Step step = context.Begin("Set-GprGeometry", profile).With("GpsOffset", offset);
        ArrayOffset back = LinePlacement.AlongTraces(profile, new(-offset[0], -offset.ElementAtOrDefault(1)));
        TraceTable? moved = profile.Table.Latitudes is not null ? TrackShift.InDegrees(profile.Table, back)
            : profile.IsInSitePlane ? TrackShift.InPlane(profile.Table, back)
            : null;
        if (moved is null)
        {
            step.Warn(NoticeKinds.NoEffect, "-GpsOffset has no effect: the line has no track that shows a direction.");
            return step.Finish(profile);
        }

        if (offset is [_, _, not 0 and var above])
        {
            if (moved.Elevations is { } heights && profile.Domain != GprDomain.Elevation)
            {
                moved = moved with { Elevations = [.. heights.Select(height => height - above)] };
            }
            else
            {
                step.Warn(
                    NoticeKinds.NoEffect, "The height in -GpsOffset has no effect: the line has no heights to move.");
            }
        }

        return step.Finish(profile.With(table: moved));
    }
}
