using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// Subtracts the mean trace, and with it whatever is level: the direct wave, ringing, and flat layers too.
/// </summary>
internal static class Background
{
    // The direct wave and its ringing last about this many periods, and the removal fades out over as many again.
    private const double DirectWavePeriods = 2;

    // Where the file gives no frequency, a record is taken to be this many periods long, as most are.
    private const double PeriodsInRecord = 25;

    /// <summary>
    /// Only down to where the direct wave through the ground has passed, so that level layers below it stay.
    /// </summary>
    public static GprProfile OfDirectWave(GprProfile profile, StepContext context, int? count = null)
    {
        double period = profile.KnownMHz() is { } megahertz
            ? Physics.Period(megahertz)
            : profile.SampleCount * profile.SampleInterval / PeriodsInRecord;
        double end = (DirectWavePeriods * period) + ((profile.AntennaSeparation ?? 0) / Physics.UsualVelocity);
        return Apply(profile, context, count, [profile.SampleStart, end], DirectWavePeriods * period);
    }

    /// <summary>
    /// Without a count the mean is the whole line's. Times are pairs of from and to; without them all samples change.
    /// </summary>
    /// <remarks>
    /// Outside each range the removal fades out over the taper, in ns. Blank traces stay out of the mean, and become
    /// zero.
    /// </remarks>
    public static GprProfile Apply(
        GprProfile profile, StepContext context, int? count = null, IReadOnlyList<double>? times = null,
        double? taper = null)
    {
        Step step = context.Begin("Remove-GprBackground", profile).With("Count", count).With("Time", times)
            .With("Taper", taper);
        float[] chosen = ChosenSamples(step, profile, times, taper ?? 0);
        if (profile.TraceCount == 1)
        {
            return step.Skip(profile, "a single trace is its own background.");
        }

        profile = BlankTraces.Mark(Surface.Kept(profile));
        int[] live = BlankTraces.Live(profile);
        int samples = profile.SampleCount, traces = profile.TraceCount;
        bool isSliding = count < live.Length;
        float[] means = isSliding
            ? SlidingMeans(live.Length < traces ? profile.SelectTraces(live) : profile, count!.Value, context)
            : LineMean(profile, live);
        float[] result = (float[])profile.Data.Clone();
        context.ForTraces(traces, samples, (first, end) =>
        {
            float[] background = new float[samples];
            for (int i = first; i < end; i++)
            {
                Kernel.Multiply(
                    profile.IsBlank(i) ? profile.Trace(i) : means.Row(
                        isSliding ? Array.BinarySearch(live, i) : 0, samples), chosen, background);
                Kernel.AddScaled(result.Row(i, samples), background, -1);
            }
        });
        return step.With(new StepFacts { RemovesBackground = true })
            .Finish(profile.With(EmptyEnds.Restore(profile, result)));
    }

    /// <summary>1 for each sample inside a range, half a cosine through its tapers, 0 for the rest.</summary>
    private static float[] ChosenSamples(Step step, GprProfile profile, IReadOnlyList<double>? times, double taper)
    {
        float[] chosen = new float[profile.SampleCount];
        if (times is null)
        {
            Array.Fill(chosen, 1);
            return chosen;
        }

        step.RequireTime(profile);
        if (times.Count % 2 == 1)
        {
            throw step.Fail(
                "UnpairedTime",
                GprErrorKind.InvalidArgument,
                $"-Time has {times.Count} values.",
                "Give pairs of from and to, as in -Time 0,5,20,25.");
        }

        for (int pair = 0; pair < times.Count; pair += 2)
        {
            var (first, count) = step.SamplesBetween(profile, times[pair], times[pair + 1]);
            chosen.AsSpan(first, count).Fill(1);
            for (int k = 0; k < chosen.Length; k++)
            {
                double outside = Math.Max(first - k, k - (first + count - 1)) * profile.SampleInterval;
                if (outside > 0 && outside < taper)
                {
                    chosen[k] = Math.Max(chosen[k], (float)(0.5 + (0.5 * Math.Cos(Math.PI * outside / taper))));
                }
            }
        }

        return chosen;
    }

    private static float[] LineMean(GprProfile profile, int[] live)
    {
        double[] sums = new double[profile.SampleCount];
        foreach (int i in live)
        {
            TraceWindows.Accumulate(sums, profile.Trace(i), 1);
        }

        return [.. sums.Select(sum => (float)(sum / Math.Max(1, live.Length)))];
    }

    private static float[] SlidingMeans(GprProfile profile, int count, StepContext context)
    {
        // Near an end the window stops moving instead of shrinking, or it would take the targets there with it.
        (int, int) Window(int trace)
        {
            int first = Math.Clamp(trace - (count / 2), 0, profile.TraceCount - count);
            return (first, first + count);
        }

        return TraceWindows.Mean(profile.Data, profile.SampleCount, count, Window, context);
    }
}
