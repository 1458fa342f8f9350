using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Traces that hold no measurement. A step that would hide or spread dead ones marks them first.</summary>
internal static class BlankTraces
{
    /// <summary>The profile, with its dead traces added to <see cref="TraceTable.Blanks"/>.</summary>
    public static GprProfile Mark(GprProfile profile)
    {
        // An image or an attribute has no direct wave, so a quiet trace there is quiet ground.
        if (profile.Header is not { IsMigrated: false, Quantity: null })
        {
            return profile;
        }

        var swing = new TraceSwing(profile);
        bool[] dead = swing.FindDead();
        if (Array.IndexOf(dead, false) < 0 || Array.IndexOf(dead, true) < 0)
        {
            return profile;
        }

        // Nor has a line whose background is gone. There only a stretch with no signal at all is dead.
        if (!HasDirectWave(profile, swing, dead))
        {
            foreach (var (first, end) in Runs.Of(dead))
            {
                dead.AsSpan(first, end - first)
                    .Fill(Enumerable.Range(first, end - first).All(trace => swing.Lows[trace] == swing.Highs[trace]));
            }
        }

        return Add(profile, dead);
    }

    public static GprProfile Add(GprProfile profile, bool[] blanks) => Array.IndexOf(blanks, true) < 0
        ? profile
        : profile.With(
            table: profile.Table with { Blanks = [.. blanks.Select((isBlank, trace) => isBlank || profile.IsBlank(trace))] });

    public static bool IsBlank(this GprProfile profile, int trace) => profile.Table.Blanks?[trace] ?? false;

    /// <summary>The indexes of the traces that are not marked.</summary>
    public static int[] Live(GprProfile profile) =>
        [.. Enumerable.Range(0, profile.TraceCount).Where(trace => !profile.IsBlank(trace))];

    // What all traces share survives in their mean.
    private static bool HasDirectWave(GprProfile profile, TraceSwing swing, bool[] dead)
    {
        int[] live = [.. Enumerable.Range(0, dead.Length).Where(trace => !dead[trace])];
        int[] some = [.. live.Where((_, i) => i % (1 + (live.Length / 64)) == 0)];
        float[] mean = new float[profile.SampleCount];
        Array.ForEach(some, trace => Kernel.AddScaled(mean, profile.Trace(trace), 1f / some.Length));
        return mean.Max()
            - mean.Min() > 0.5 * Quantile.Median(some.Select(trace => (double)swing.Highs[trace] - swing.Lows[trace]));
    }
}
