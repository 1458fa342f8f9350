using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Tells from the GPS track which traces were recorded while standing.</summary>
internal static class GpsStops
{
    // In m/s: well below a slow walk, and above the jitter of a survey-grade receiver.
    private const double LargestDefaultSpeed = 0.2;

    private const double SparseSeconds = 2.5;

    public static bool[] BySpeed(Step step, GprProfile profile, GpsTrack track, double? minimumSpeed)
    {
        double? knownRate = profile.Header.TracesPerSecond;
        if (knownRate is null && minimumSpeed is not null)
        {
            throw step.Fail("NoTraceRate", GprErrorKind.InvalidOperation, "The file does not say how many traces were taken each second, so speeds are unknown.", "Leave out -MinimumSpeed.");
        }

        double rate = knownRate ?? StaticRemoval.NominalTracesPerSecond;
        double[] distances = track.FixDistances();
        double limit = minimumSpeed ?? Math.Min(knownRate is null ? double.MaxValue : LargestDefaultSpeed, Pace(Legs(track, distances, rate, 1)) / 3);
        step.With("MinimumSpeed", minimumSpeed);
        if (minimumSpeed is null && knownRate is not null)
        {
            step.Note($"Below {limit:0.###} m/s counts as standing.");
        }

        bool[] isStanding = new bool[profile.TraceCount];
        if (distances[^1] - distances[0] <= 8 * track.Jitter)
        {
            Array.Fill(isStanding, true);
            return isStanding;
        }

        // Two fixes err by √2 jitter between them. Poor GPS needs longer legs, or its noise would pass for stops.
        Leg[] legs = Legs(track, distances, rate, Math.Max(0.5, 2 * Math.Sqrt(2) * track.Jitter / limit));
        bool[] isSlow = [.. legs.Select(leg => leg.Speed < limit)];
        foreach (var (first, end) in Runs.Of(minimumSpeed is null ? WithoutFlukes(isSlow, legs, limit) : isSlow))
        {
            // A stop begins and ends between fixes: where the motion on either side meets the stop's own place.
            double place = Quantile.Median(legs.Skip(first).Take(end - first).SelectMany(leg => new[] { leg.From, leg.To }));
            bool refines = minimumSpeed is null;
            int from = first == 0 ? 0 : refines ? Arrival(legs, first - 1, place, rate) : legs[first].First;
            int to = end == legs.Length ? isStanding.Length : refines ? Departure(legs, end, place, rate) : legs[end].First;
            isStanding.AsSpan(from, Math.Max(0, to - from)).Fill(true);
        }

        return isStanding;
    }

    /// <summary>Equation 1 of the report, on each second of the track. Its steady "theoretical" distance cancels out.</summary>
    public static bool[] BySlope(GprProfile profile, GpsTrack track)
    {
        Leg[] legs = Legs(track, track.FixDistances(), profile.Header.TracesPerSecond ?? StaticRemoval.NominalTracesPerSecond, 1);
        double mean = legs.Average(leg => leg.Speed);
        double deviation = Math.Sqrt(legs.Sum(leg => Math.Pow(leg.Speed - mean, 2)) / Math.Max(1, legs.Length - 1));
        bool[] isStanding = new bool[profile.TraceCount];
        for (int k = 0; k < legs.Length && deviation > 1e-9; k++)
        {
            int first = k == 0 ? 0 : legs[k].First, end = k == legs.Length - 1 ? isStanding.Length : legs[k].End;
            isStanding.AsSpan(first, end - first).Fill(legs[k].Speed <= mean - deviation);
        }

        return isStanding;
    }

    /// <summary>What the GPS did not see is never taken for a stop.</summary>
    public static void KeepUnseen(Step step, GprProfile profile, GpsTrack track, bool[] isStanding)
    {
        foreach (var (first, end) in track.BlindStretches())
        {
            isStanding.AsSpan(first, end - first).Clear();
        }

        if (track.Interval / profile.Header.TracesPerSecond is > SparseSeconds and var seconds)
        {
            step.Warn(NoticeKinds.GpsGaps, $"The GPS log has gaps of {seconds:0.#} s between fixes, so short stops are missed and bends are cut short. Use -Method Similarity, and check the line's length.");
        }
    }

    /// <summary>The track cut at fixes, into pieces of about this many seconds or more.</summary>
    private static Leg[] Legs(GpsTrack track, double[] distances, double rate, double seconds)
    {
        List<int> cuts = [0];
        for (int k = 1; k < distances.Length; k++)
        {
            if (track.Traces[k] - track.Traces[cuts[^1]] >= 0.9 * seconds * rate)
            {
                cuts.Add(k);
            }
        }

        if (cuts.Count == 1)
        {
            cuts.Add(distances.Length - 1);
        }

        return [.. cuts.Zip(cuts.Skip(1), (a, b) =>
        {
            // While standing, jitter lengthens the way along the track and the straight way at different times.
            double moved = Math.Min(distances[b] - distances[a], GpsTrack.Length(track.Points[a], track.Points[b]));
            return new Leg(track.Traces[a], track.Traces[b], distances[a], distances[b], moved * rate / (track.Traces[b] - track.Traces[a]));
        })];
    }

    /// <summary>The mean speed over distance, not time, so that stops do not count.</summary>
    private static double Pace(Leg[] legs) =>
        legs.Sum(leg => leg.Speed * leg.Speed * leg.Traces) / Math.Max(legs.Sum(leg => leg.Speed * leg.Traces), double.Epsilon);

    /// <summary>A single leg that differs from both neighbours is taken for jitter, unless it is far from the limit.</summary>
    private static bool[] WithoutFlukes(bool[] isSlow, Leg[] legs, double limit) =>
        [.. isSlow.Select((slow, k) =>
        {
            bool isAlone = (k == 0 || isSlow[k - 1] != slow) && (k == legs.Length - 1 || isSlow[k + 1] != slow);
            return isAlone ? legs[k].Speed < (slow ? limit / 2 : 1.5 * limit) : slow;
        })];

    /// <summary>The trace at which the last moving leg, kept up at full pace, reaches a place.</summary>
    private static int Arrival(Leg[] legs, int last, double place, double rate)
    {
        double speed = Math.Max(legs[last].Speed, legs[Math.Max(0, last - 1)].Speed);
        return (int)Math.Ceiling(Math.Min(legs[last].First + ((place - legs[last].From) / speed * rate), legs[last + 1].End));
    }

    private static int Departure(Leg[] legs, int next, double place, double rate)
    {
        double speed = Math.Max(legs[next].Speed, legs[Math.Min(legs.Length - 1, next + 1)].Speed);
        return (int)Math.Max(legs[next].End - ((legs[next].To - place) / speed * rate), legs[next - 1].First);
    }

    /// <summary>From one fix to a later one: their traces, their distances along the track in m, and the speed in m/s.</summary>
    private sealed record Leg(int First, int End, double From, double To, double Speed)
    {
        public int Traces => End - First;
    }
}
