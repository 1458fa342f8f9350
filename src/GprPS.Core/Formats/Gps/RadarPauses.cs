using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>
/// A GPS log can go on counting traces while the radar is paused. It then shows a stop that the radar never recorded, gives
/// every later trace a fix from too early on the track, and outlasts the radar by the length of the pause.
/// </summary>
internal static class RadarPauses
{
    /// <summary>The fixes without the pauses, numbered as the radar counted; null when no pause can be told.</summary>
    /// <param name="recording">A line that was recorded against time.</param>
    /// <param name="fixes">The whole log, in order, with at most one fix for a trace.</param>
    /// <param name="logName">How warnings name the log.</param>
    /// <param name="log">Receives a warning that names the pauses.</param>
    public static List<GpsFix>? Remove(Recording recording, List<GpsFix> fixes, string logName, ReadLog log)
    {
        // A trace number beyond the limit is damage.
        fixes = fixes.FindAll(fix => fix.Trace < FormatLimits.Traces);
        if (fixes.Count < 2)
        {
            return null;
        }

        var track = new GpsTrack([.. fixes.Select(fix => (fix.Trace, fix.Latitude, fix.Longitude))], fixes[^1].Trace + 1);
        var rate = TraceCoordinates.Rate(fixes) ?? recording.Header.TracesPerSecond;
        var stops = TrackStops.Find(track, rate, null).Stops;

        // The log ends up to an interval before the radar does, or stands at the end of the line for any time after it.
        var last = recording.Header.TraceCount - 1;
        var arrival = stops is [.., var final] && final.End == track.TraceCount ? final.First : fixes[^1].Trace;
        var excess = new Excess(arrival - last - 1, fixes[^1].Trace - last + track.Interval, track.Interval);
        stops.RemoveAll(stop => stop.End == track.TraceCount);
        if (stops.Count == 0 || fixes[^1].Trace - last <= track.Interval)
        {
            return null;
        }

        var traces = new StillTraces(recording.ToProfile(ChannelName.Of(logName, 0, 1), null), log.Context);
        var unrecorded = Unrecorded(stops, traces, track.Interval);
        if (Choose(unrecorded, excess) is not { } pauses)
        {
            if (unrecorded.Count > 0)
            {
                log.Warn(
                    NoticeKinds.UncertainDistances,
                    $"The GPS log {logName} stands still at trace {unrecorded[0].First}, and the traces do not show "
                    + $"whether the radar was paused there. If it was, later traces are misplaced, and Remove-GprStatic "
                    + $"needs -Method Similarity.");
            }

            return null;
        }

        var places = pauses
            .Select((pause, k) => InvariantText.Of($"{pause.First - pauses.Take(k).Sum(before => before.Length)}"));
        log.Warn(
            NoticeKinds.UncertainDistances,
            $"The radar seems to have been paused at trace {string.Join(" and ", places)}, while the GPS log {logName} "
            + $"counted {pauses.Sum(pause => pause.Length)} traces on. The fixes of each pause were left out. "
            + $"Check the line's length.");
        return Without(pauses, fixes, rate);
    }

    /// <summary>The part of each stop in the log for which the radar holds no traces that stand still.</summary>
    private static List<Pause> Unrecorded(List<(int First, int End)> stops, StillTraces traces, int interval)
    {
        var (pauses, shift) = (new List<Pause>(), 0);
        var still = Runs.Of(traces.IsStanding);
        foreach (var (first, end) in stops)
        {
            // Ground without features is still too, but does not begin to be so just where the GPS stops.
            var start = first - shift;
            var recorded = still.Where(run => Math.Abs(run.First - start) <= interval)
                .Select(run => run.End - start).FirstOrDefault();
            var length = end - first - Math.Max(0, recorded);
            if (start < traces.IsStanding.Length && length > (recorded > 0 ? interval : 0))
            {
                // Where the operator also stood for a while, the cut falls in the middle, so that both ends of the stop stay.
                pauses.Add(new(first + (Math.Max(0, recorded) / 2), length,
                    traces.IsMoving(start + recorded, start + recorded + length)));
                shift += length;
            }
        }

        return pauses;
    }

    /// <summary>
    /// Those that explain how far the log outlasts the radar. Failing that, those that the traces alone prove.
    /// </summary>
    private static List<Pause>? Choose(List<Pause> candidates, Excess excess)
    {
        var proven = candidates.FindAll(pause => pause.IsProven);
        var single = candidates.FindAll(pause => excess.IsExplainedBy([pause]));
        return excess.IsExplainedBy(candidates) ? excess.Fit(candidates)
            : excess.IsExplainedBy(proven) ? excess.Fit(proven)
            : single.Count == 1 ? excess.Fit(single)
            : proven.Count > 0 && proven.Sum(pause => pause.Length) <= excess.Most ? proven
            : null;
    }

    private static List<GpsFix> Without(List<Pause> pauses, List<GpsFix> fixes, double? rate) =>
    [
        .. from fix in fixes
           where !pauses.Any(pause => fix.Trace > pause.First && fix.Trace < pause.First + pause.Length)
           let skipped = pauses.Where(pause => fix.Trace > pause.First).Sum(pause => pause.Length)
           select fix with { Trace = fix.Trace - skipped, SecondsOfDay = fix.SecondsOfDay - (skipped / rate ?? 0) },
    ];

    /// <summary>
    /// A stretch of the log, in its own trace numbers. It is proven when the radar's traces there are plainly moving.
    /// </summary>
    private sealed record Pause(int First, int Length, bool IsProven);

    /// <summary>How many traces the pauses can add up to, and the traces from one fix to the next.</summary>
    private sealed record Excess(int Least, int Most, int Interval)
    {
        // The fixes give the length of each stop to about half an interval.
        public bool IsExplainedBy(List<Pause> pauses) =>
            pauses.Count > 0 && Math.Abs(Misfit(pauses)) <= pauses.Count * Interval / 2.0;

        /// <summary>Shares the misfit out, so that the log ends with the radar.</summary>
        public List<Pause> Fit(List<Pause> pauses)
        {
            var misfit = Misfit(pauses);
            Pause Stretched(Pause pause, int k)
            {
                var share = (misfit * (k + 1) / pauses.Count) - (misfit * k / pauses.Count);
                return pause with
                {
                    First = Math.Max(0, pause.First - (share / 2)),
                    Length = Math.Max(0, pause.Length + share),
                };
            }

            return [.. pauses.Select(Stretched)];
        }

        private int Misfit(List<Pause> pauses)
        {
            var total = pauses.Sum(pause => pause.Length);
            return Math.Clamp(total, Least, Most) - total;
        }
    }
}
