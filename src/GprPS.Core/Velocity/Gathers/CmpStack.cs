namespace GprPS.Core.Velocity;

/// <summary>Stacks the gathers of one line into a zero-offset section, keeping one trace for each.</summary>
internal sealed class CmpStack
{
    private readonly List<(double Position, TraceTable Table, int Fold, float[] Samples)> traces = [];
    private readonly Step step;
    private readonly GprProfile first;
    private readonly GprVelocityModel? rms;
    private readonly double maximumStretch;

    /// <summary>Without a model, the gathers must be corrected already.</summary>
    public CmpStack(GprGather first, GprVelocityModel? rms, double maximumStretch, StepContext context)
    {
        step = context.Begin("Invoke-GprCmpStack", first.Line);
        (this.first, this.rms, this.maximumStretch) = (first.Section, rms, maximumStretch);
        if (rms is not null)
        {
            step.With("Velocity", VelocityChoice.Describe(rms)).With("MaximumStretch", maximumStretch);
            PickedGeometry.Check(step, first.Section, rms);
        }
    }

    public static GprProfile Of(IReadOnlyList<GprGather> gathers, GprVelocityModel rms, StepContext context)
    {
        var stack = new CmpStack(gathers[0], rms, NormalMoveout.DefaultStretch, context);
        foreach (GprGather gather in gathers)
        {
            stack.Add(gather);
        }

        return stack.Finish();
    }

    public void Add(GprGather gather)
    {
        step.Context.Cancellation.ThrowIfCancellationRequested();
        float[] corrected = gather.Section.Header.IsZeroOffset ? gather.Section.Data : NormalMoveout.Correct(gather, rms!, maximumStretch);
        float[] mean = new float[gather.SampleCount];
        for (int i = 0; i < mean.Length; i++)
        {
            // Muted samples do not count, or the section would fade toward its top.
            double sum = 0;
            int live = 0;
            for (int at = i; at < corrected.Length; at += mean.Length)
            {
                sum += corrected[at];
                live += corrected[at] == 0 ? 0 : 1;
            }

            mean[i] = (float)(sum / Math.Max(live, 1));
        }

        traces.Add((gather.Position, gather.Section.Table.Select([0]), gather.Fold, mean));
    }

    public GprProfile Finish()
    {
        var sorted = traces.OrderBy(trace => trace.Position).ToArray();
        float[] data = new float[checked(sorted.Length * first.SampleCount)];
        for (int i = 0; i < sorted.Length; i++)
        {
            sorted[i].Samples.CopyTo(data, i * first.SampleCount);
        }

        TraceTable table =
            TraceTable.Join([.. sorted.Select(trace => trace.Table)], [.. sorted.Select(trace => trace.Position)]);
        table = table with { Offsets = null, Blanks = null };
        int fullFold = sorted.Max(trace => trace.Fold);
        step.Note($"{sorted.Length} gathers, of which {sorted.Count(trace => trace.Fold < fullFold)} have less than the full fold of {fullFold}.");
        ProfileHeader header = first.Header with { AntennaSeparation = 0, IsZeroOffset = true, IsSounding = false, SoundingOrigin = null, TimeZeroOffset = null, Velocity = rms ?? first.Velocity };
        return step.Finish(first.With(data, table: table, header: header));
    }
}
