using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Brings a repeat survey onto its reference: the same start, time zero and gain.</summary>
internal static class ProfileAlignment
{
    /// <summary>
    /// The repeat on the reference's traces and samples. Where either has no measurement it equals the reference, so
    /// the difference is 0.
    /// </summary>
    public static float[] Match(Step step, GprProfile repeat, GprProfile reference)
    {
        StepContext context = step.Context.Muted;
        if (repeat.Domain != reference.Domain)
        {
            throw step.Fail(
                "ShapeMismatch",
                GprErrorKind.InvalidArgument,
                $"It is in {repeat.Domain}, but the reference {reference.Name} in {reference.Domain}.",
                "Convert both, or neither.");
        }

        bool byTrace = repeat.Table.Positions is null || reference.Table.Positions is null;
        (repeat, reference) = byTrace ? (Numbered(repeat), Numbered(reference)) : (repeat, reference);
        (repeat, reference) = (BlankTraces.Mark(repeat), BlankTraces.Mark(reference));
        var (along, down) = FindShift(step, repeat, reference, byTrace ? "traces" : "m", context);
        string unit = reference.Domain == GprDomain.Time ? "ns" : "m";
        step.Note(
            $"It shows things {along} {(byTrace ? "traces" : "m")} farther along and {down} {unit} later than the "
            + $"reference.");

        double[] own = repeat.Table.Positions!, wanted = [.. reference.Table.Positions!.Select(position => position + along)];
        double least = own.Min(), most = own.Max(), slack = 0.25 * (most - least) / own.Length;
        int[] traces = [.. Enumerable.Range(0, wanted.Length)
            .Where(trace => wanted[trace] >= least - slack && wanted[trace] <= most + slack)];
        var (firstSample, samples) = reference.Axis.Between(
            repeat.Axis[-0.25] - down, repeat.Axis[repeat.SampleCount - 0.75] - down);
        if (traces.Length == 0 || samples == 0)
        {
            throw NoOverlap(step, reference);
        }

        GprProfile resampled = Resample(
            repeat,
            [.. traces.Select(trace => wanted[trace])],
            new(reference.Axis[firstSample] + down, reference.SampleInterval, samples),
            context);
        float[] moved = resampled.Data, shared = new float[moved.Length], matched = [.. reference.Data];
        int[] measured = [.. BlankTraces.Live(resampled).Where(i => !reference.IsBlank(traces[i]))];
        foreach (int i in measured)
        {
            reference.Trace(traces[i]).Slice(firstSample, samples).CopyTo(shared.Row(i, samples));
        }

        float[] gain = FindGain(step, shared, moved, samples);
        foreach (int i in measured)
        {
            Kernel.Multiply(
                moved.Row(i, samples), gain, matched.Row(traces[i], reference.SampleCount).Slice(firstSample, samples));
        }

        ReportCover(step, reference, traces);
        foreach (GprProfile survey in new[] { repeat, reference })
        {
            if (LineGaps.Unmeasured(survey) is { Count: > 0 } gaps)
            {
                step.Warn(
                    NoticeKinds.Unmeasured,
                    $"Traces of {(survey == repeat ? "this survey" : "the reference")} are missing or dead {gaps}; "
                    + $"the difference there is 0, which does not mean unchanged.");
            }
        }

        return matched;
    }

    private static GprProfile Numbered(GprProfile profile) =>
        profile.With(table: profile.Table with { Positions = new Sampling(0, 1, profile.TraceCount).ToArray() });

    private static GprException NoOverlap(Step step, GprProfile reference) => step.Fail(
        "NoOverlap",
        GprErrorKind.InvalidArgument,
        $"It shares too few positions or samples with the reference {reference.Name} to be aligned.",
        "Check that both are surveys of one line.");

    private static GprProfile Resample(GprProfile profile, double[] positions, Sampling axis, StepContext context)
    {
        GprProfile placed = LineGaps.Missing(profile).Resample(profile, positions, context);
        return placed.With(SincResampler.Resample(placed.Data, profile.Axis, axis, context), axis);
    }

    private static (double Along, double Down) FindShift(
        Step step, GprProfile repeat, GprProfile reference, string unit, StepContext context)
    {
        const int FewestTraces = 4;
        double[] known = reference.Table.Positions!, own = repeat.Table.Positions!;
        var grid = new Sampling(known.Min(), (known.Max() - known.Min()) / (known.Length - 1), known.Length);
        if (known.Length < FewestTraces || grid.Interval <= 0 || grid.Between(own.Min(), own.Max()).Count < FewestTraces)
        {
            throw NoOverlap(step, reference);
        }

        // An axis that holds both records, since another time zero could move one's direct wave off the other's.
        int length = reference.SampleCount;
        int top = (int)Math.Clamp(reference.Axis.IndexOf(repeat.SampleStart), -length, 0);
        var axis = new Sampling(reference.Axis[top], reference.SampleInterval, length - top);

        // A repeat that started early has the reference's ground beyond the reference's last position.
        var wide = new Sampling(grid[-grid.Count], grid.Interval, 3 * grid.Count);
        var (first, count) = wide.Between(own.Min(), own.Max());
        var search = new ShiftSearch(
            Resample(reference, grid.ToArray(), axis, context),
            Resample(repeat, (grid with { Start = wide[first], Count = count }).ToArray(), axis, context),
            first - grid.Count,
            context);
        var (traces, samples, rival) = search.Find();
        step.Note(
            $"Shifts from {search.Range.Least * grid.Interval} to {search.Range.Most * grid.Interval} {unit} were "
            + $"tried.");
        if (rival is not null)
        {
            step.Warn(
                NoticeKinds.UncertainMatch,
                $"It was shifted by {traces * grid.Interval:G3} {unit}, but {rival * grid.Interval:G3} {unit} fits "
                + $"{reference.Name} nearly as well, as over a row of like bars. Check the shift against a known "
                + $"point, and that both were walked the same way. "
                + $"If it is wrong, trim both to the same ground with Select-GprWindow.");
        }

        if (traces is null)
        {
            step.Warn(
                NoticeKinds.UncertainMatch,
                $"Nothing marks the same place in it and in {reference.Name}, so both are assumed to start alike. "
                + $"If it was walked the other way, turn it with Set-GprGeometry -Reverse.");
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

        step.Warn(
            NoticeKinds.UncertainMatch,
            "No echo looks alike in both surveys, so the gain was not matched. "
            + "Check that both are of one line, walked the same way.");
        return [.. Enumerable.Repeat(1f, samples)];
    }

    private static void ReportCover(Step step, GprProfile reference, int[] traces)
    {
        if (traces.Length < reference.TraceCount)
        {
            double[] positions = reference.Table.Positions!;
            string text = InvariantText.Of(
                $"Both surveys cover only positions {positions[traces[0]]} to {positions[traces[^1]]}; "
                + $"elsewhere the difference is 0, which does not mean unchanged.");
            if (traces.Length < 0.9 * reference.TraceCount)
            {
                step.Warn(NoticeKinds.Unmeasured, text);
            }
            else
            {
                step.Note(text);
            }
        }
    }
}
