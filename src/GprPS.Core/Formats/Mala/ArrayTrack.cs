using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Moves the track of an array's GPS antenna to one of its channels.</summary>
internal static class ArrayTrack
{
    // In m. No array reaches this far from its GPS antenna, so a larger offset is in another unit.
    private const double LargestOffset = 20;

    // The heading is that of a chord, from this far behind to this far ahead: in m, and in jitters of the GPS.
    // Twenty jitters each way keep its error near 2°.
    private const double LeastReach = 1, JittersReached = 20;

    public static bool IsOffset(double metres) => Math.Abs(metres) <= LargestOffset;

    public static void Shift(Recording recording, string logName, ReadLog log)
    {
        if (recording is not { Header.ArrayOffset: { } offset, Latitudes: { } latitudes, Longitudes: { } longitudes })
        {
            return;
        }

        var table = TraceTable.Numbered(latitudes.Length) with
        {
            Latitudes = latitudes,
            Longitudes = longitudes,
            Fixes = recording.Fixes,
        };
        int[] placed =
            [.. Enumerable.Range(0, latitudes.Length).Where(trace => double.IsFinite(latitudes[trace] + longitudes[trace]))];
        var track = GpsTrack.Of(table);
        if (track?.Positions() is not { } walked || !(walked[placed[^1]] > walked[placed[0]]))
        {
            log.Warn(NoticeKinds.UncertainPlan, $"The GPS log {logName} shows no direction of travel, "
                + $"so all channels have the coordinates of the GPS antenna.");
            return;
        }

        double[] distances = [.. placed.Select(trace => walked[trace])];
        var reach = Math.Max(LeastReach, JittersReached * track.Jitter);
        (recording.Latitudes, recording.Longitudes) = ([.. latitudes], [.. longitudes]);
        (double East, double North) heading = (0, 0);
        foreach (var trace in placed)
        {
            var plane = new LocalPlane(latitudes[trace], longitudes[trace]);
            var behind = placed[Bracket.Find(distances, walked[trace] - reach).Lower];
            var ahead = placed[Bracket.Find(distances, walked[trace] + reach).Upper];
            var (from, to) =
                (plane.ToMetres(latitudes[behind], longitudes[behind]), plane.ToMetres(latitudes[ahead], longitudes[ahead]));
            if (GpsTrack.Length(from, to) is > 0 and var length)
            {
                heading = ((to.East - from.East) / length, (to.North - from.North) / length);
            }

            var (latitude, longitude) = plane.ToDegrees(
                (offset.Ahead * heading.East) - (offset.Left * heading.North),
                (offset.Ahead * heading.North) + (offset.Left * heading.East));
            (recording.Latitudes[trace], recording.Longitudes[trace]) = (Math.Clamp(latitude, -90, 90), longitude);
        }
    }
}
