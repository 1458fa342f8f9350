namespace GprPS.Core.Signal;

/// <summary>
/// Tells how much of a stop in a GPS log the radar recorded. A stack of traces from the stop's start is compared with later
/// stacks, and with those of the walk on either side. Stacks see through noise, and a swaying handle changes them far less
/// than new ground does.
/// </summary>
internal static class RecordedStop
{
    /// <summary>In stacks, the shallowest of which take a third of a second: a shorter stop looks like a slow step.</summary>
    public const int Shortest = 4;

    // Noise alone makes stacks differ by its expected amount, give or take 15%. The ground must stand well out of that.
    private const double LeastContrast = 1.75;

    // Of the change that walking brings. A sway of 2 cm at 400 MHz brings about a tenth.
    private const double ShareOfWalking = 0.3;

    // In stacks: how far on either side of the stop the walk is looked at, and how long a walker can stay alike.
    private const int Walk = 6, LongestStep = 2;

    // Two seconds: deeper stacks would blur a stop's end by more than the GPS does.
    private const int MostLags = 6;

    /// <summary>
    /// How many traces stand still from the first on: 0 when the ground passes at once. Null when walking changes the
    /// traces too little to tell; they may then still hint at a stop.
    /// </summary>
    /// <param name="traces">The line.</param>
    /// <param name="first">Where the stop begins, at least <see cref="Shortest"/> stacks before the end.</param>
    /// <param name="end">Where it ends if all of it was recorded; no further than the line does.</param>
    public static (int? Length, bool IsHinted) Find(CoarseTraces traces, int first, int end)
    {
        bool isHinted = false;

        // Stacks grow until the ground stands out of the noise.
        for (int size = traces.Lag; size <= Math.Min(MostLags * traces.Lag, (end - first) / Shortest); size += traces.Lag)
        {
            // The log gives a stop's start only roughly, so two places a little way into it must both tell.
            int?[] ends = [.. Enumerable.Range(1, 2)
                .Select(k => Departure(traces, first + (k * traces.Lag), size, first, end))];
            if (ends.All(last => last is not null))
            {
                return (ends.Max() - first, false);
            }

            isHinted |= ends.Max() > first;
        }

        return (null, isHinted);
    }

    /// <summary>The trace at which the antenna leaves the place of the anchor; the first, if it never stood there.</summary>
    private static int? Departure(CoarseTraces traces, int anchor, int size, int first, int end)
    {
        float[] here = traces.Stack(anchor, size), nothing = new float[here.Length];
        double Strength(float[] stack) => Math.Sqrt(CoarseTraces.Difference(stack, nothing));
        double strength = Strength(here);

        // A drifting gain changes a stack's strength but not its shape, and is left out.
        double Change(int trace) => traces.Stack(trace, size) is var there
            ? CoarseTraces.Difference(here, there) - Math.Pow(Strength(there) - strength, 2)
            : 0;
        double? Usual(int from, int direction) =>
            Enumerable.Range(0, Walk).Select(k => from + (direction * k * size))
                .Where(trace => trace >= 0 && trace + size <= traces.Count).Select(Change).ToList() is { Count: > 1 } changes
                ? Quantile.Median(changes)
                : null;

        double noise = Quantile.Median(Enumerable.Range(anchor, size).Select(i => traces.Difference(i, i + 1))) / size;
        if (new[] { Usual(first - size, -1), Usual(end, 1) }.Min() is not { } walking || walking <= LeastContrast * noise)
        {
            return null;
        }

        // The stop ends where stacks that are alike lead those that differ by the most, so a jolt does not end it.
        double limit = noise + (ShareOfWalking * (walking - noise));
        int last = anchor, lastStack = Math.Min(end, traces.Count - size);
        for (int i = anchor + 1, lead = 0, best = 0; i <= lastStack; i++)
        {
            lead += Change(i) <= limit ? 1 : -1;
            (last, best) = lead > best ? (i, lead) : (last, best);
        }

        if (last < lastStack && last - anchor < LongestStep * size)
        {
            return first;
        }

        // On faint ground a walk can stay under the limit too. A stop must be plainly calmer than the walk about it.
        int apart = Math.Min(anchor + size, last);
        double standing = Quantile.Median(Enumerable.Range(apart, last - apart + 1).Select(Change));
        return walking <= LeastContrast * standing ? null : last == lastStack ? end : Math.Min(end, last + (size / 2));
    }
}
