namespace GprPS.Core.Processing;

/// <summary>Cuts a part out of a profile. Positions, times and depths keep their values.</summary>
internal static class Window
{
    /// <summary>Each range is a pair of from and to, both included.</summary>
    public static GprProfile Apply(
        GprProfile profile, StepContext context, double[]? position = null, double[]? time = null,
        double[]? depth = null)
    {
        Step step = context.Begin("Select-GprWindow", profile).With("Position", position).With("Time", time)
            .With("Depth", depth)
            .With(new StepFacts { Cut = position is null ? null : (position.Min(), position.Max()) });
        if (position is null && time is null && depth is null)
        {
            return step.Skip(profile, "no range was given.");
        }

        if ((profile.Domain == GprDomain.Time ? depth : time) is not null)
        {
            var (axis, parameter) = profile.Domain == GprDomain.Time ? ("time", "-Time") : ("metres", "-Depth");
            throw step.Fail(
                "WrongDomain",
                GprErrorKind.InvalidOperation,
                $"The profile's vertical axis is in {axis}.",
                $"Use {parameter}.");
        }

        int[] traces = position is null
            ? [.. Enumerable.Range(0, profile.TraceCount)]
            : TracesBetween(step, profile, position.Min(), position.Max());
        var (first, count) = (time ?? depth) is { } range
            ? step.SamplesBetween(profile, range[0], range[1])
            : (0, profile.SampleCount);
        float[] data = new float[traces.Length * count];
        for (int i = 0; i < traces.Length; i++)
        {
            profile.Trace(traces[i]).Slice(first, count).CopyTo(data.Row(i, count));
        }

        return step.Finish(
            Sounding.WithOrigin(profile).With(
                data, new Sampling(profile.Axis[first], profile.SampleInterval, count), profile.Table.Select(traces)));
    }

    private static int[] TracesBetween(Step step, GprProfile profile, double from, double to)
    {
        // In m. Instruments store positions as floats, so a trace "at" the limit can lie a hair beyond it.
        const double Slack = 1e-5;
        double[] positions = step.RequirePositions(profile);
        int[] traces = [.. Enumerable.Range(0, positions.Length)
            .Where(i => positions[i] >= from - Slack && positions[i] <= to + Slack)];
        return traces.Length > 0 ? traces : throw step.Fail(
            "EmptyRange",
            GprErrorKind.InvalidArgument,
            $"No trace lies from {from} to {to} m; the line runs from {positions.Min()} to {positions.Max()} m.",
            "Give a range inside that, in m.");
    }
}
