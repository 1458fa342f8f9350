using GprPS.Core.Signal;
using static GprPS.Core.Formats.PauseSearch;

namespace GprPS.Core.Formats;

/// <summary>
/// A GPS log can go on counting traces while the radar is paused. It then shows a stop that the radar never recorded, gives
/// every later trace a fix from too early on the track, and outlasts the radar by the length of the pause.
/// </summary>
internal static class RadarPauses
{
    /// <summary>
    /// The fixes without the pauses, numbered as the radar counted; null when no pause can be told. A stop that may or
    /// may not be one is noted in each channel.
    /// </summary>
    /// <param name="channels">What was recorded together.</param>
    /// <param name="fixes">The whole log, in order, with at most one fix for a trace.</param>
    /// <param name="logName">How warnings name the log.</param>
    /// <param name="log">Receives warnings that name the pauses and the doubts.</param>
    public static List<GpsFix>? Remove(IReadOnlyList<Recording> channels, List<GpsFix> fixes, string logName, ReadLog log)
    {
        // A trace number beyond the limit is damage.
        fixes = fixes.FindAll(fix => fix.Trace < FormatLimits.Traces);
        if (fixes.Count < 2)
        {
            return null;
        }

        var (recording, track) = (channels[0], Track(fixes));
        var rate = TraceCoordinates.Rate(fixes) ?? recording.Header.TracesPerSecond;
        var stops = TrackStops.Find(track, rate, null).Stops;
        if (stops.All(stop => stop.End == track.TraceCount)
            || track.TraceCount - recording.Header.TraceCount <= track.Interval)
        {
            return null;
        }

        var traces = new CoarseTraces(recording.ToProfile(ChannelName.Of(logName, 0, 1), null), log.Context);
        var (pauses, undecided, restsOnLog) = PauseSearch.Run(track, stops, traces, recording.Positions);
        var matched = pauses.Count > 0 ? Without(pauses, fixes, rate) : null;
        if (matched is not null)
        {
            int[] places = [.. pauses.Select((pause, k) => pause.First - pauses.Take(k).Sum(before => before.Length))];
            var caveat = restsOnLog
                ? " Only the log's length shows this. If instead the radar file was cut short, those places are wrong."
                : "";
            log.Warn(
                NoticeKinds.GpsGaps,
                $"The radar seems to have been paused at trace {string.Join(" and ", places)}, while the GPS log {logName} "
                + $"counted {pauses.Sum(pause => pause.Length)} traces on. The fixes of each pause were left out, which "
                + $"moved the places after trace {places[0]} by up to {LargestMove(track, pauses, traces.Count):0.0} m "
                + $"along the track.{caveat} Check the line's length.");
        }

        if (undecided is not null)
        {
            log.Warn(
                NoticeKinds.GpsGaps,
                $"The GPS log {logName} stands still at trace {undecided}, and the traces do not show whether the radar "
                + $"was paused there. If it was, later traces are misplaced, and the line may be too short. Check its "
                + $"length and its end.");
        }

        foreach (var channel in channels)
        {
            channel.UndecidedStop = undecided;
        }

        return matched;
    }

    private static GpsTrack Track(List<GpsFix> fixes) =>
        new([.. fixes.Select(fix => (fix.Trace, fix.Latitude, fix.Longitude))], fixes[^1].Trace + 1);

    /// <summary>In m: how much further along the track any trace lies once the pauses are cut.</summary>
    private static double LargestMove(GpsTrack track, List<Pause> pauses, int count)
    {
        var along = Polyline.Sample(track.Traces, track.FixDistances(), count + pauses.Sum(pause => pause.Length));
        return Enumerable.Range(0, count).Max(trace =>
            along[pauses.Aggregate(trace, (logged, pause) => logged > pause.First ? logged + pause.Length : logged)]
            - along[trace]);
    }

    private static List<GpsFix> Without(List<Pause> pauses, List<GpsFix> fixes, double? rate) =>
    [
        .. from fix in fixes
           where !pauses.Any(pause => fix.Trace > pause.First && fix.Trace < pause.First + pause.Length)
           let skipped = pauses.Where(pause => fix.Trace > pause.First).Sum(pause => pause.Length)
           select fix with { Trace = fix.Trace - skipped, SecondsOfDay = fix.SecondsOfDay - (skipped / rate ?? 0) },
    ];
}
