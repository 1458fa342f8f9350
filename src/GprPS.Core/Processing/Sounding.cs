namespace GprPS.Core.Processing;

/// <summary>A CMP or WARR record: one place, with the antennas moved apart from trace to trace.</summary>
internal static class Sounding
{
    // Further out, the air wave is too weak to pick beside the ground wave.
    private const int NearTraceLimit = 16;

    /// <summary>Whether the file says so, or the first arrival fades and falls behind with distance as only a sounding's does.</summary>
    public static bool Is(GprProfile profile, double periodInSamples)
    {
        if (profile.Header.IsSounding || profile.Table.Positions is not { Length: >= 8 } positions || profile.Header.PositionSource == PositionSource.Gps)
        {
            return profile.Header.IsSounding && profile.Table.Positions is not null;
        }

        int[] order = NearestFirst(profile);
        if (Swing(profile, order[1]) < 4 * Swing(profile, order[^2]))
        {
            return false;
        }

        var picks = order.Take(NearTraceLimit)
            .Select(i => (Distance: Math.Abs(positions[i] - positions[order[0]]), Wave: DirectWave.Find(profile.Trace(i), periodInSamples)))
            .Where(pick => pick.Wave is not null).ToArray();
        double[] slownesses = [.. picks.Zip(picks.Skip(1), (a, b) => (b.Wave!.FirstPeak - a.Wave!.FirstPeak) * profile.SampleInterval / (b.Distance - a.Distance))];

        // In ns/m: from a little faster than air to slower than water.
        return slownesses.Length >= 4 && slownesses.Count(slowness => slowness is > 2 and < 40) >= 0.7 * slownesses.Length;
    }

    /// <summary>The traces from the smallest offset on. That is the stronger end: some operators walk inward.</summary>
    public static int[] NearestFirst(GprProfile profile)
    {
        IEnumerable<int> order = Enumerable.Range(0, profile.TraceCount);
        int few = Math.Min(3, profile.TraceCount);
        bool isInward = order.Take(few).Sum(i => Swing(profile, profile.TraceCount - 1 - i)) > 2 * order.Take(few).Sum(i => Swing(profile, i));
        return [.. isInward ? order.Reverse() : order];
    }

    /// <summary>In m: the header's start where that could be a first offset, else its antenna separation.</summary>
    public static double? FirstOffset(GprProfile profile)
    {
        // A sounding starts with the antennas within about two wavelengths in air.
        double? start = profile.Header.HeaderStart ?? profile.Table.Positions?.Min();
        double largest = profile.AntennaMHz is { } megahertz ? 2 * Physics.SpeedOfLight * Physics.Period(megahertz) : 5;
        return start > 0 && start <= largest ? start : profile.AntennaSeparation;
    }

    /// <summary>The air wave on the three nearest traces that show it whole, each with its delay behind the nearest trace of all, in samples.</summary>
    public static (DirectWave Wave, double Delay)[] AirWaves(GprProfile profile, double periodInSamples, bool needsOnset)
    {
        int[] order = NearestFirst(profile);
        double[] positions = profile.Table.Positions!;
        var waves = order.Take(NearTraceLimit)
            .Select(i => (Wave: DirectWave.Find(profile.Trace(i), periodInSamples)!, Delay: Math.Abs(positions[i] - positions[order[0]]) / Physics.SpeedOfLight / profile.SampleInterval))
            .Where(pick => pick.Wave is not null);
        return [.. waves.OrderBy(pick => needsOnset && pick.Wave.StartsBeforeRecord).Take(3)];
    }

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
