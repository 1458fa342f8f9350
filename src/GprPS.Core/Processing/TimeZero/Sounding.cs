using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>A CMP or WARR record: one place, with the antennas moved apart from trace to trace.</summary>
internal static class Sounding
{
    // Further out, the air wave is too weak to pick beside the ground wave.
    private const int NearTraceLimit = 16;

    /// <summary>
    /// Whether the file says so, or the first arrival fades and falls behind with distance as only a sounding's does.
    /// </summary>
    public static bool Is(GprProfile profile, double periodInSamples)
    {
        if (profile.Header.IsSounding || profile.Table.Positions is not { Length: >= 8 }
            || profile.Header.PositionSource == PositionSource.Gps)
        {
            return profile.Header.IsSounding && profile.Table.Positions is not null;
        }

        double second = Swing(profile, 1), lastButOne = Swing(profile, profile.TraceCount - 2);
        if (profile.Header.SoundingOrigin is null && Math.Max(second, lastButOne) < 4 * Math.Min(second, lastButOne))
        {
            return false;
        }

        var picks = NearestFirst(profile).Take(NearTraceLimit)
            .Select(near => (near.Distance, Wave: DirectWave.Find(profile.Trace(near.Index), periodInSamples)))
            .Where(pick => pick.Wave is not null).ToArray();
        double[] slownesses = [.. picks.Zip(picks.Skip(1), (a, b) => (b.Wave!.FirstPeak - a.Wave!.FirstPeak)
            * profile.SampleInterval / (b.Distance - a.Distance))];

        // In ns/m: from a little faster than air to slower than water.
        return slownesses.Length >= 4 && slownesses.Count(slowness => slowness is > 2 and < 40) >= 0.7 * slownesses.Length;
    }

    /// <summary>Notes a sounding's origin, before a step crops its near traces or evens out their strength.</summary>
    public static GprProfile WithOrigin(GprProfile profile)
    {
        bool isKnown = profile.Header.IsSounding
            || (profile is { Header.TimeZero: null, Domain: GprDomain.Time, AntennaMHz: not null } && Is(profile, Period(profile)));
        return isKnown && profile.Table is { Offsets: null, Positions: { } positions } && positions[0] != positions[^1]
            ? profile.With(header: profile.Header with { SoundingOrigin = Origin(profile), HeaderStart = Start(profile) })
            : profile;
    }

    /// <summary>The position of the nearest trace as recorded, in m. Some operators walk inward.</summary>
    public static double Origin(GprProfile profile) =>
        profile.Header.SoundingOrigin ?? profile.Table.Positions![IsInward(profile) ? profile.TraceCount - 1 : 0];

    /// <summary>
    /// The traces from the smallest offset on, each with how far its offset exceeds that at the origin, in m.
    /// </summary>
    public static (int Index, double Distance)[] NearestFirst(GprProfile profile)
    {
        double origin = Origin(profile);
        return [.. profile.Table.Positions!.Select((position, i) => (Index: i, Distance: Math.Abs(position - origin)))
            .OrderBy(trace => trace.Distance)];
    }

    /// <summary>
    /// The offset at the origin, in m: the header's start where that could be a first offset, else its antenna
    /// separation.
    /// </summary>
    public static double? FirstOffset(GprProfile profile)
    {
        // A sounding starts with the antennas within about two wavelengths in air.
        double start = Start(profile);
        double largest = profile.KnownMHz() is { } megahertz ? 2 * Physics.SpeedOfLight * Physics.Period(megahertz) : 5;
        return start > 0 && start <= largest ? start : profile.AntennaSeparation;
    }

    /// <summary>The first position by the header, or else by the traces, in m.</summary>
    public static double Start(GprProfile profile) => profile.Header.HeaderStart ?? profile.Table.Positions!.Min();

    /// <summary>
    /// The air wave on the three nearest traces that show it whole, each with its delay behind that at the origin, in
    /// samples.
    /// </summary>
    public static (DirectWave Wave, double Delay)[] AirWaves(GprProfile profile, double periodInSamples, bool needsOnset)
    {
        var waves = NearestFirst(profile).Take(NearTraceLimit)
            .Select(
                near =>
                    (Wave: DirectWave.Find(profile.Trace(near.Index), periodInSamples)!,
                        Delay: near.Distance / Physics.SpeedOfLight / profile.SampleInterval))
            .Where(pick => pick.Wave is not null);
        return [.. waves.OrderBy(pick => needsOnset && pick.Wave.StartsBeforeRecord).Take(3)];
    }

    /// <summary>
    /// The near end is the stronger. Where an instrument's gain has evened them out, it is the one whose first arrival
    /// is earlier.
    /// </summary>
    private static bool IsInward(GprProfile profile)
    {
        int[] head = [.. Enumerable.Range(0, Math.Min(3, profile.TraceCount))],
            tail = [.. head.Select(i => profile.TraceCount - 1 - i)];
        double first = head.Sum(i => Swing(profile, i)), last = tail.Sum(i => Swing(profile, i));
        if (Math.Max(first, last) > 2 * Math.Min(first, last) || profile.AntennaMHz is null)
        {
            return last > 2 * first;
        }

        double Arrival(int[] end) => Quantile.Median(
            end.Select(i => DirectWave.Find(profile.Trace(i), Period(profile)) is { IsClear: true } wave
                ? wave.FirstPeak
                : profile.SampleCount));
        return Arrival(tail) < Arrival(head) - (Period(profile) / 4);
    }

    private static double Period(GprProfile profile) => Physics.Period(profile.KnownMHz()!.Value) / profile.SampleInterval;

    private static double Swing(GprProfile profile, int index)
    {
        float low = float.MaxValue, high = float.MinValue;
        foreach (float sample in profile.Trace(index))
        {
            (low, high) = (Math.Min(low, sample), Math.Max(high, sample));
        }

        return (double)high - low;
    }
}
