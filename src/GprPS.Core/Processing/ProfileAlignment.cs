using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Brings a repeat survey onto its reference: the same start, time zero and gain.</summary>
internal static class ProfileAlignment
{
    /// <summary>The repeat on the reference's traces and samples. Where the repeat does not reach it equals the reference, so the difference is 0.</summary>
    public static float[] Match(Step step, GprProfile repeat, GprProfile reference)
    {
        StepContext context = step.Context.Muted;
        if (repeat.Domain != reference.Domain)
        {
            throw step.Fail("ShapeMismatch", GprErrorKind.InvalidArgument, $"It is in {repeat.Domain}, but the reference {reference.Name} in {reference.Domain}.", "Convert both, or neither.");
        }

        bool byTrace = repeat.Table.Positions is null || reference.Table.Positions is null;
        (repeat, reference) = byTrace ? (Numbered(repeat), Numbered(reference)) : (repeat, reference);
        var (along, down) = FindShift(step, repeat, reference, context);
        string unit = reference.Domain == GprDomain.Time ? "ns" : "m";
        step.Note($"It shows things {along} {(byTrace ? "traces" : "m")} farther along and {down} {unit} later than the reference.");

        double[] own = repeat.Table.Positions!, wanted = [.. reference.Table.Positions!.Select(position => position + along)];
        double least = own.Min(), most = own.Max(), slack = 0.25 * (most - least) / own.Length;
        int[] traces = [.. Enumerable.Range(0, wanted.Length).Where(trace => wanted[trace] >= least - slack && wanted[trace] <= most + slack)];
        var (firstSample, samples) = reference.Axis.Between(repeat.Axis[-0.25] - down, repeat.Axis[repeat.SampleCount - 0.75] - down);
        if (traces.Length == 0 || samples == 0)
        {
            throw NoOverlap(step, reference);
        }

        float[] moved = Resample(repeat, [.. traces.Select(trace => wanted[trace])], new(reference.Axis[firstSample] + down, reference.SampleInterval, samples), context);
        float[] shared = new float[moved.Length], matched = [.. reference.Data];
        for (int i = 0; i < traces.Length; i++)
        {
            reference.Trace(traces[i]).Slice(firstSample, samples).CopyTo(shared.Row(i, samples));
        }

        float[] gain = FindGain(step, shared, moved, samples);
        for (int i = 0; i < traces.Length; i++)
        {
            Kernel.Multiply(moved.Row(i, samples), gain, matched.Row(traces[i], reference.SampleCount).Slice(firstSample, samples));
        }

        ReportCover(step, reference, traces);
        return matched;
    }

    private static GprProfile Numbered(GprProfile profile) =>
        profile.With(table: profile.Table with { Positions = new Sampling(0, 1, profile.TraceCount).ToArray() });

    private static GprException NoOverlap(Step step, GprProfile reference) => step.Fail(
        "NoOverlap", GprErrorKind.InvalidArgument, $"It shares too few positions or samples with the reference {reference.Name} to be aligned.", "Check that both are surveys of one line.");

    private static float[] Resample(GprProfile profile, double[] positions, Sampling axis, StepContext context) =>
        SincResampler.Resample(TraceResampler.At(profile, positions, context).Data, profile.Axis, axis, context);

    private static (double Along, double Down) FindShift(Step step, GprProfile repeat, GprProfile reference, StepContext context)
    {
        const int FewestTraces = 4;
        double[] known = reference.Table.Positions!, own = repeat.Table.Positions!;
        var grid = new Sampling(known.Min(), (known.Max() - known.Min()) / (known.Length - 1), known.Length);
        var (first, count) = known.Length >= FewestTraces && grid.Interval > 0 ? grid.Between(own.Min(), own.Max()) : default;
        if (count < FewestTraces)
        {
            throw NoOverlap(step, reference);
        }

        // An axis that holds both records, since another time zero could move one's direct wave off the other's.
        int length = reference.SampleCount;
        int top = (int)Math.Clamp(reference.Axis.IndexOf(repeat.SampleStart), -length, 0);
        var axis = new Sampling(reference.Axis[top], reference.SampleInterval, length - top);
        var search = new ShiftSearch(
            Resample(reference, grid.ToArray(), axis, context),
            Resample(repeat, (grid with { Start = grid[first], Count = count }).ToArray(), axis, context),
            axis.Count,
            first,
            context);
        var (traces, samples) = search.Find();
        if (traces is null)
        {
            step.Warn($"Nothing marks the same place in it and in {reference.Name}, so both are assumed to start alike. If it was walked the other way, turn it with Set-GprGeometry -Reverse.");
        }

        return ((traces ?? 0) * grid.Interval, samples * reference.SampleInterval);
    }

    private static float[] FindGain(Step step, float[] reference, float[] repeat, int samples)
    {
        if (GainMatch.Find(reference, repeat, samples) is { } gain)
        {
            step.Note($"Its gain was matched by a factor of {gain[0]} at the top and {gain[^1]} at the bottom.");
            return gain;
        }

        step.Warn("No echo looks alike in both surveys, so the gain was not matched. Check that both are of one line, walked the same way.");
        return [.. Enumerable.Repeat(1f, samples)];
    }

    private static void ReportCover(Step step, GprProfile reference, int[] traces)
    {
        if (traces.Length < reference.TraceCount)
        {
            double[] positions = reference.Table.Positions!;
            string text = InvariantText.Of($"Both surveys cover only positions {positions[traces[0]]} to {positions[traces[^1]]}; elsewhere the difference is 0, which does not mean unchanged.");
            if (traces.Length < 0.9 * reference.TraceCount)
            {
                step.Warn(text);
            }
            else
            {
                step.Note(text);
            }
        }
    }
}
