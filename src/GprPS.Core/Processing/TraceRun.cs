using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

internal static class TraceRun
{
    /// <summary>Makes a profile from traces that all belong to one.</summary>
    public static GprProfile ToProfile(IReadOnlyList<GprTrace> traces, StepContext context)
    {
        GprProfile owner = traces[0].Owner;
        int[] rows = [.. traces.Select(trace => trace.Index)];
        if (rows.SequenceEqual(Enumerable.Range(0, owner.TraceCount)))
        {
            return owner;
        }

        Step step = context.Begin("ConvertTo-GprProfile", owner).With(new StepFacts { SelectsTraces = true });
        step.Note($"{rows.Length} of {owner.TraceCount} traces, from index {rows[0]} to {rows[^1]}.");
        GprProfile chosen = Sounding.WithOrigin(owner).SelectTraces(rows);
        int stride = rows.Length < 3 ? 1 : (int)Quantile.Median(rows.Zip(rows.Skip(1), (a, b) => (double)(b - a)));
        return step.Finish(stride > 1 ? Thinned(chosen, owner, rows, stride) : chosen);
    }

    /// <summary>
    /// Every nth trace comes at an nth of the rate, and stands for the GPS fixes of those left out before it.
    /// </summary>
    private static GprProfile Thinned(GprProfile chosen, GprProfile owner, int[] rows, int stride) => chosen.With(
        header: chosen.Header with { TracesPerSecond = chosen.Header.TracesPerSecond / stride },
        table: chosen.Table with
        {
            Fixes = owner.Table.Fixes is { } fixes
                ? [.. rows.Select(row => Array.LastIndexOf(fixes, true, row, Math.Min(stride, row + 1)) >= 0)]
                : null,
        });
}
