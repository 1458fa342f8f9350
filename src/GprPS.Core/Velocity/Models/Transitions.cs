namespace GprPS.Core.Velocity;

/// <summary>Linear changes from one zone to the next, given as a start and an end for each.</summary>
internal static class Transitions
{
    public static void Require(Step step, double[] edges, int zoneCount, string zones)
    {
        if (edges.Length != 2 * (zoneCount - 1))
        {
            throw step.Fail(
                "TransitionCount",
                GprErrorKind.InvalidArgument,
                $"{zoneCount} {zones} need {2 * (zoneCount - 1)} values of -Position or -Time, not {edges.Length}.",
                "Give a start and an end for each transition, as in -Position 0.9, 1.1; "
                + "the same value twice makes a sharp change.");
        }

        RequireOrder(step, edges);
    }

    public static void RequireOrder(Step step, double[] edges)
    {
        for (int i = 1; i < edges.Length; i++)
        {
            if (edges[i] < edges[i - 1])
            {
                throw step.Fail(
                    "TransitionsOverlap",
                    GprErrorKind.InvalidArgument,
                    $"The transitions overlap or run backwards: {edges[i]} follows {edges[i - 1]}.",
                    "Give them in rising order, each ending before the next starts.");
            }
        }
    }

    /// <summary>The two zones around a place among the edges, and the share of the later one.</summary>
    public static Bracket Zones(Bracket amongEdges)
    {
        int lower = (amongEdges.Lower + 1) / 2, upper = (amongEdges.Upper + 1) / 2;
        return new(lower, upper, lower == upper ? 0 : amongEdges.Fraction);
    }
}
