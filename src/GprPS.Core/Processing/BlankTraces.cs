using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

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

        bool[] dead = new TraceSwing(profile).FindDead();
        return Array.IndexOf(dead, false) < 0 ? profile : Add(profile, dead);
    }

    public static GprProfile Add(GprProfile profile, bool[] blanks) => Array.IndexOf(blanks, true) < 0
        ? profile
        : profile.With(table: profile.Table with { Blanks = [.. blanks.Select((isBlank, trace) => isBlank || profile.IsBlank(trace))] });

    public static bool IsBlank(this GprProfile profile, int trace) => profile.Table.Blanks?[trace] ?? false;

    /// <summary>The indexes of the traces that are not marked.</summary>
    public static int[] Live(GprProfile profile) => [.. Enumerable.Range(0, profile.TraceCount).Where(trace => !profile.IsBlank(trace))];
}
