using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Tells from the GPS track which traces were recorded while standing.</summary>
internal static class GpsStops
{
    // In m/s: well below a slow walk, and above the jitter of a survey-grade receiver.
    private const double LargestDefaultSpeed = 0.2;

    // Stands in where the file has no trace rate; the limit is then relative to the line's own pace alone.
    private const double NominalTracesPerSecond = 24;

    public static bool[] BySpeed(Step step, GprProfile profile, GpsTrack track, double? minimumSpeed)
    {
        double? knownRate = profile.Header.TracesPerSecond;
        if (knownRate is null && minimumSpeed is not null)
        {
            throw step.Fail("NoTraceRate", GprErrorKind.InvalidOperation, "The file does not say how many traces were taken each second, so speeds are unknown.", "Leave out -MinimumSpeed.");
        }

        double rate = knownRate ?? NominalTracesPerSecond;
        double[] distances = track.FixDistances();
        double limit = minimumSpeed ?? Math.Min(knownRate is null ? double.MaxValue : LargestDefaultSpeed, Pace(Legs(track, distances, rate, 1)) / 3);
        step.With("MinimumSpeed", knownRate is null ? null : limit);
        bool[] isStanding = new bool[profile.TraceCount];
        if (distances[^1] - distances[0] <= 8 * track.Jitter)
        {
            Array.Fill(isStanding, true);
            return isStanding;
        }

        // Two fixes err by √2 jitter between them. Poor GPS needs longer legs, or its noise would pass for stops.
        Leg[] legs = Legs(track, distances, rate, Math.Max(0.5, 2 * Math.Sqrt(2) * track.Jitter / limit));
        for (int k = 0; k < legs.Length; k++)
        {
            bool isAlone = (k == 0 || legs[k - 1].Speed >= limit) && (k == legs.Length - 1 || legs[k + 1].Speed >= limit);
            if (legs[k].Speed < (isAlone && minimumSpeed is null ? limit / 2 : limit))
            {
                int first = k == 0 ? 0 : legs[k].First - StandingPart(legs, k - 1, -1, limit);
                int end = k == legs.Length - 1 ? isStanding.Length : legs[k].End + StandingPart(legs, k + 1, 1, limit);
                isStanding.AsSpan(first, end - first).Fill(true);
            }
        }

        return isStanding;
    }

    /// <summary>Equation 1 of the report, on each second of the track. Its steady "theoretical" distance cancels out.</summary>
    public static bool[] BySlope(GprProfile profile, GpsTrack track)
    {
        Leg[] legs = Legs(track, track.FixDistances(), profile.Header.TracesPerSecond ?? NominalTracesPerSecond, 1);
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

        return [.. cuts.Zip(cuts.Skip(1), (a, b) => new Leg(track.Traces[a], track.Traces[b], (distances[b] - distances[a]) * rate / (track.Traces[b] - track.Traces[a])))];
    }

    /// <summary>The mean speed over distance, not time, so that stops do not count.</summary>
    private static double Pace(Leg[] legs) =>
        legs.Sum(leg => leg.Speed * leg.Speed * leg.Traces) / Math.Max(legs.Sum(leg => leg.Speed * leg.Traces), double.Epsilon);

    /// <summary>A leg beside a stop is slower than the next by the share of it that was spent standing.</summary>
    private static int StandingPart(Leg[] legs, int beside, int direction, double limit)
    {
        int beyond = beside + direction;
        return beyond < 0 || beyond >= legs.Length || legs[beside].Speed < limit || legs[beyond].Speed <= legs[beside].Speed
            ? 0
            : (int)(legs[beside].Traces * (1 - (legs[beside].Speed / legs[beyond].Speed)));
    }

    private sealed record Leg(int First, int End, double Speed)
    {
        public int Traces => End - First;
    }
}
