using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Tells from the GPS track which traces were recorded while standing.</summary>
internal static class GpsStops
{
    private const double SparseSeconds = 2.5;

    public static bool[] BySpeed(Step step, GprProfile profile, GpsTrack track, double? minimumSpeed)
    {
        double? knownRate = profile.Header.TracesPerSecond;
        if (knownRate is null && minimumSpeed is not null)
        {
            throw step.Fail(
                "NoTraceRate",
                GprErrorKind.InvalidOperation,
                "The file does not say how many traces were taken each second, so speeds are unknown.",
                "Leave out -MinimumSpeed.");
        }

        var (stops, limit) = TrackStops.Find(track, knownRate, minimumSpeed);
        step.With("MinimumSpeed", minimumSpeed);
        if (minimumSpeed is null && knownRate is not null)
        {
            step.Note($"Below {limit:0.###} m/s counts as standing.");
        }

        bool[] isStanding = new bool[profile.TraceCount];
        stops.ForEach(stop => isStanding.AsSpan(stop.First, stop.End - stop.First).Fill(true));
        return isStanding;
    }

    /// <summary>
    /// Equation 1 of the report, on each second of the track. Its steady "theoretical" distance cancels out.
    /// </summary>
    public static bool[] BySlope(GprProfile profile, GpsTrack track)
    {
        var legs = TrackStops.Legs(track, track.FixDistances(),
            profile.Header.TracesPerSecond ?? TrackStops.NominalTracesPerSecond, 1);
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

    /// <summary>Where the log may run ahead of the radar, its stops can lie over traces that moved.</summary>
    public static void KeepUndecided(Step step, GprProfile profile, bool[] isStanding)
    {
        int? from = profile.Header.UndecidedStop;
        var stops = Runs.Of(isStanding).FindAll(stop =>
            Math.Max(profile.Table.SourceIndexes[stop.First], profile.Table.SourceIndexes[stop.End - 1]) >= from);
        stops.ForEach(stop => isStanding.AsSpan(stop.First, stop.End - stop.First).Clear());
        if (stops.Count > 0)
        {
            step.Warn(
                NoticeKinds.GpsGaps,
                $"{stops.Sum(stop => stop.End - stop.First)} traces were kept although the GPS log stands still, because "
                + $"the radar may have been paused at trace {from}. If the figure shows stops, use -Method Similarity.");
        }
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
            step.Warn(
                NoticeKinds.GpsGaps,
                $"The GPS log has gaps of {seconds:0.#} s between fixes, so short stops are missed and bends are cut "
                + $"short. Use -Method Similarity, and check the line's length.");
        }
    }
}
