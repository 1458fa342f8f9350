namespace GprPS.Core.Steps;

/// <summary>Views of a profile, and the checks that many steps share.</summary>
internal static class ProfileExtensions
{
    public static ReadOnlySpan<float> Trace(this GprProfile profile, int index) =>
        profile.Data.Row(index, profile.SampleCount);

    public static Span<float> Row(this float[] block, int index, int length) => block.AsSpan(index * length, length);

    /// <summary>The indexes of at most this many traces, spread evenly along the line.</summary>
    public static int[] SpreadTraces(this GprProfile profile, int limit) => EvenSpread.Of(profile.TraceCount, limit);

    /// <summary>
    /// The signed step from trace to trace, in m; null unless every trace lies within 2% of a step of an even grid.
    /// </summary>
    public static double? EvenSpacing(this GprProfile profile)
    {
        if (profile.Table.Positions is not { Length: > 1 } positions)
        {
            return null;
        }

        var grid = new Sampling(positions[0], (positions[^1] - positions[0]) / (positions.Length - 1), positions.Length);
        for (int i = 0; i < positions.Length; i++)
        {
            if (!(Math.Abs(positions[i] - grid[i]) < 0.02 * Math.Abs(grid.Interval)))
            {
                return null;
            }
        }

        return grid.Interval;
    }

    public static void RequireTime(this Step step, GprProfile profile)
    {
        if (profile.Domain != GprDomain.Time)
        {
            throw step.Fail(
                "NotInTime",
                GprErrorKind.InvalidOperation,
                "The profile is already in depth, and this step works in time.",
                "Run it before ConvertTo-GprDepth.");
        }
    }

    public static double[] RequirePositions(this Step step, GprProfile profile) =>
        profile.Table.Positions ?? throw step.Fail(
            "NoPositions",
            GprErrorKind.InvalidOperation,
            "The line has no distances: it was recorded against time, without GPS.",
            "Give them with Set-GprTraceSpacing -MarkSpacing or Set-GprGeometry -Spacing.");

    public static double RequireEvenSpacing(this Step step, GprProfile profile)
    {
        step.RequirePositions(profile);
        return profile.EvenSpacing() ?? throw (profile.TraceCount == 1
            ? step.Fail(
                "SingleTrace",
                GprErrorKind.InvalidOperation,
                "The profile has a single trace.",
                "This step needs a line of traces.")
            : step.Fail(
                "UnevenSpacing",
                GprErrorKind.InvalidOperation,
                "The traces are not evenly spaced.",
                "Run Set-GprTraceSpacing first."));
    }
}
