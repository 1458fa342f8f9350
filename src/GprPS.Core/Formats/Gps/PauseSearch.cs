using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>
/// Decides which stops of a GPS log that outlasts the radar were pauses. A pause needs evidence: traces or a wheel that show
/// the ground passing or, where they show nothing, a log that walks on after the radar's end for just as long. A log that
/// only stands there is no evidence, as it may have been switched off late.
/// </summary>
internal sealed class PauseSearch
{
    // Each stop that the traces leave open doubles the readings. Among more, one would fit the log by chance.
    private const int MostReadings = 32;

    // In thirds of a second: for how long a walk over real ground can leave the traces much alike.
    private const int QuietGround = 6;

    private readonly GpsTrack track;
    private readonly CoarseTraces traces;
    private readonly double[]? wheel;

    // In traces: how far the log goes on after the radar's end, and how much of that passes before its last stop.
    private readonly int excess, walkedOn;

    private PauseSearch(GpsTrack track, CoarseTraces traces, double[]? wheel, int arrival)
    {
        (this.track, this.traces, this.wheel) = (track, traces, wheel);
        (excess, walkedOn) = (track.TraceCount - traces.Count, arrival - traces.Count);
    }

    /// <summary>Weighs each stop.</summary>
    /// <param name="track">The whole log.</param>
    /// <param name="stops">Its stops.</param>
    /// <param name="traces">What the radar recorded.</param>
    /// <param name="wheel">The traces' distances in m, where the instrument gave them.</param>
    public static Verdict Run(
        GpsTrack track, List<(int First, int End)> stops, CoarseTraces traces, double[]? wheel)
    {
        var arrival = stops is [.., var final] && final.End == track.TraceCount ? final.First : track.Traces[^1];
        return new PauseSearch(track, traces, wheel, arrival).Decide(stops.Where(stop => stop.End < track.TraceCount));
    }

    private Verdict Decide(IEnumerable<(int First, int End)> stops)
    {
        // The first reading guesses no pause.
        List<Reading> readings = [new([], null, IsGuess: false)];
        var isComplete = true;
        foreach (var stop in stops)
        {
            readings = [.. readings.SelectMany(reading => Continue(reading, stop.First, stop.End))
                .Where(reading => !reading.IsGuess || IsWithinLog(reading.Pauses))];
            isComplete &= readings.Count <= MostReadings;
            readings = [.. readings.Take(MostReadings)];
        }

        var fitting = readings.Where(reading => WalksOnFor(reading.Pauses)).OrderBy(reading => reading.IsGuess)
            .ThenBy(reading => Math.Abs(Misfit(reading.Pauses, walkedOn, walkedOn + track.Interval))).ToList();
        if (fitting is [var best, ..] && (!best.IsGuess || (isComplete && fitting.Count == 1)))
        {
            var isExplained = excess - best.Pauses.Sum(pause => pause.Length) <= track.Interval;
            return new(Stretched(best.Pauses), isExplained ? null : best.Open?.Trace, best.IsGuess);
        }

        // After an open stop it is unknown which traces to look at, so nothing there is proven.
        var (all, open, _) = readings[0];
        var proven = all.FindAll(pause => open is null || pause.First < open.Fix);
        return proven.Count == 0 || (IsWithinLog(proven) && !MovesAtLastStop(proven))
            ? new(Stretched(proven), open?.Trace, RestsOnLog: false)
            : new([], proven[0].First, RestsOnLog: false);
    }

    /// <summary>The ways in which a reading can go on through one more stop, the surest first.</summary>
    private IEnumerable<Reading> Continue(Reading reading, int first, int end)
    {
        var start = first - reading.Pauses.Sum(pause => pause.Length);
        var (length, shown) = (end - first, Math.Min(end - first, traces.Count - start));

        // Where the operator also stood for a while, the cut falls in the middle, so that both ends of the stop stay.
        Reading Cut(int stood) =>
            reading with { Pauses = [.. reading.Pauses, new(first + (stood / 2), length - stood, IsPartial: stood > 0)] };
        if (shown < RecordedStop.Shortest * traces.Lag)
        {
            return [reading];
        }

        var (standing, isHinted) = RecordedStop.Find(traces, start, start + shown);
        if (wheel is not null)
        {
            // Some timed files give a step that no wheel measured, so traces that stand still overrule it.
            var step = Math.Abs(wheel[start + shown - 1] - wheel[start]) / (shown - 1);
            standing = standing > shown / 2 || KeepsUp(step, first, end) ? shown : 0;
        }

        var open = reading with { Open = reading.Open ?? new(first, start) };

        // A short stand before a pause may be only a quiet stretch of ground. The log's length decides, if it can.
        return standing switch
        {
            null when isHinted => [open],
            null => [open, Cut(0) with { IsGuess = true }],
            0 => [Cut(0)],
            { } stood when shown - stood <= Math.Max(track.Interval, 2 * traces.Lag) => [reading],
            { } stood when stood <= QuietGround * traces.Lag => [Cut(0), Cut(stood)],
            { } stood => [Cut(stood)],
        };
    }

    /// <summary>
    /// Whether the GPS goes as far across a stop as a wheel with this step in m, as a frozen receiver does when it wakes.
    /// </summary>
    private bool KeepsUp(double step, int first, int end)
    {
        var before = Math.Max(0, Array.FindLastIndex(track.Traces, trace => trace <= first));
        var after = Array.FindIndex(track.Traces, trace => trace >= Math.Min(end + track.Interval, track.Traces[^1]));
        var missing = (step * (track.Traces[after] - track.Traces[before]))
            - GpsTrack.Length(track.Points[before], track.Points[after]);
        return missing <= step * (end - first) / 2;
    }

    // The log ends up to an interval before the radar does.
    private bool WalksOnFor(List<Pause> pauses) => pauses.Count > 0 && Fits(pauses, walkedOn, walkedOn + track.Interval);

    private bool IsWithinLog(List<Pause> pauses) => Fits(pauses, 0, excess + track.Interval);

    // The fixes give the length of each stop to about half an interval, and the traces its recorded part to a second.
    private bool Fits(List<Pause> pauses, int least, int most) => Math.Abs(Misfit(pauses, least, most))
        <= pauses.Sum(pause => Math.Max(track.Interval / 2.0, traces.Lag) + (pause.IsPartial ? 3 * traces.Lag : 0));

    private static int Misfit(List<Pause> pauses, int least, int most) =>
        pauses.Sum(pause => pause.Length) is var total ? Math.Clamp(total, least, most) - total : 0;

    /// <summary>Pauses that are longer than the log walks on bring its last stop into the line, where it must show.</summary>
    private bool MovesAtLastStop(List<Pause> pauses)
    {
        // Its later half is asked too, as the log gives its start only roughly.
        var shown = Math.Min(pauses.Sum(pause => pause.Length) - walkedOn, traces.Count);
        bool Moves(int last) => RecordedStop.Find(traces, traces.Count - last, traces.Count).Length == 0;
        return shown / 2 >= RecordedStop.Shortest * traces.Lag && Moves(shown) && Moves(shown / 2);
    }

    /// <summary>Shares a small misfit out, so that the log ends with the radar.</summary>
    private List<Pause> Stretched(List<Pause> pauses)
    {
        var most = excess + track.Interval;
        var misfit = Fits(pauses, walkedOn, most) ? Misfit(pauses, walkedOn, most) : 0;
        return [.. pauses.Select((pause, k) =>
        {
            var share = (misfit * (k + 1) / pauses.Count) - (misfit * k / pauses.Count);
            return pause with { First = Math.Max(0, pause.First - (share / 2)), Length = Math.Max(0, pause.Length + share) };
        })];
    }

    /// <param name="Pauses">What to cut.</param>
    /// <param name="Undecided">The radar's trace at the first stop that may or may not be a pause.</param>
    /// <param name="RestsOnLog">Whether the only evidence of some pause is that the log walks on.</param>
    public sealed record Verdict(List<Pause> Pauses, int? Undecided, bool RestsOnLog);

    /// <summary>A stretch of the log, in its own trace numbers. It is partial if the rest of its stop was recorded.</summary>
    public sealed record Pause(int First, int Length, bool IsPartial);

    /// <summary>Where a stop begins that the traces say nothing of, as the log and as the radar counted.</summary>
    private sealed record OpenStop(int Fix, int Trace);

    /// <summary>One way to read the stops: its pauses, the first open stop that it takes as recorded, and whether any
    /// pause lacks proof from the traces.</summary>
    private sealed record Reading(List<Pause> Pauses, OpenStop? Open, bool IsGuess);
}
