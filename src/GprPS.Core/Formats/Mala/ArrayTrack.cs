using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Moves the track of an array's GPS antenna to one of its channels.</summary>
internal static class ArrayTrack
{
    /// <summary>In m. No array reaches this far from its GPS antenna, so a larger offset is in another unit.</summary>
    public const double LargestOffset = 20;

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
        if (TrackShift.InDegrees(table, offset) is { } moved)
        {
            (recording.Latitudes, recording.Longitudes) = (moved.Latitudes, moved.Longitudes);
        }
        else
        {
            log.Warn(NoticeKinds.UncertainPlan, $"The GPS log {logName} shows no direction of travel, "
                + $"so all channels have the coordinates of the GPS antenna.");
        }
    }
}
