namespace GprPS.Core;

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

        Step step = context.Begin("ConvertTo-GprProfile", owner);
        step.Note($"{rows.Length} of {owner.TraceCount} traces, from index {rows[0]} to {rows[^1]}.");
        return step.Finish(owner.SelectTraces(rows));
    }
}
