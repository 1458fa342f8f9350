namespace GprPS.Core.Signal;

/// <summary>Finds where a GPS track stands still, by its speed.</summary>
internal static class TrackStops
{
    /// <summary>Sizes the windows where the file has no trace rate. No speed is ever derived from it.</summary>
    public const double NominalTracesPerSecond = 24;

    // In m/s: well below a slow walk, and above the jitter of a survey-grade receiver.
    private const double LargestDefaultSpeed = 0.2;

    /// <summary>
    /// The traces of each stop, from First up to, but without, End; and the speed in m/s below which it counts as one.
    /// </summary>
    public static (List<(int First, int End)> Stops, double Limit) Find(
        GpsTrack track, double? knownRate, double? minimumSpeed)
    {
        double rate = knownRate ?? NominalTracesPerSecond;
        double[] distances = track.FixDistances();
        double fastest = knownRate is null ? double.MaxValue : LargestDefaultSpeed;
        double limit = minimumSpeed ?? Math.Min(fastest, Pace(Legs(track, distances, rate, 1)) / 3);
        if (distances[^1] - distances[0] <= 8 * track.Jitter)
        {
            return ([(0, track.TraceCount)], limit);
        }

        // Two fixes err by √2 jitter between them. Poor GPS needs longer legs, or its noise would pass for stops.
        Leg[] legs = Legs(track, distances, rate, Math.Max(0.5, 2 * Math.Sqrt(2) * track.Jitter / limit));
        bool[] isSlow = [.. legs.Select(leg => leg.Speed < limit)];
        List<(int First, int End)> stops = [];
        foreach (var (first, end) in Runs.Of(minimumSpeed is null ? WithoutFlukes(isSlow, legs, limit) : isSlow))
        {
            // A stop begins and ends between fixes: where the motion on either side meets the stop's own place.
            double place = Quantile.Median(legs.Skip(first).Take(end - first).SelectMany(leg => new[] { leg.From, leg.To }));
            bool refines = minimumSpeed is null;
            int from = first == 0 ? 0 : refines ? Arrival(legs, first - 1, place, rate) : legs[first].First;
            int to = end == legs.Length ? track.TraceCount : refines ? Departure(legs, end, place, rate) : legs[end].First;
            if (to > from)
            {
                stops.Add((from, to));
            }
        }

        return (stops, limit);
    }

    /// <summary>The track cut at fixes, into pieces of about this many seconds or more.</summary>
    public static Leg[] Legs(GpsTrack track, double[] distances, double rate, double seconds)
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
            return new Leg(
                track.Traces[a], track.Traces[b], distances[a], distances[b],
                moved * rate / (track.Traces[b] - track.Traces[a]));
        })];
    }

    /// <summary>The mean speed over distance, not time, so that stops do not count.</summary>
    private static double Pace(Leg[] legs) =>
        legs.Sum(leg => leg.Speed * leg.Speed * leg.Traces)
            / Math.Max(legs.Sum(leg => leg.Speed * leg.Traces), double.Epsilon);

    /// <summary>
    /// A single leg that differs from both neighbours is taken for jitter, unless it is far from the limit.
    /// </summary>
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

    /// <summary>
    /// From one fix to a later one: their traces, their distances along the track in m, and the speed in m/s.
    /// </summary>
    public sealed record Leg(int First, int End, double From, double To, double Speed)
    {
        public int Traces => End - First;
    }
}
