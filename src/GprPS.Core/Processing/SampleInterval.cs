using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Resamples the traces in time.</summary>
internal static class SampleInterval
{
    // With this many samples a period, a straight line between two of them errs by about 1%.
    private const int DefaultSamplesPerPeriod = 20;

    public static GprProfile Apply(GprProfile profile, StepContext context, double? intervalNs = null)
    {
        Step step = context.Begin("Set-GprSampleInterval", profile);
        step.RequireTime(profile);
        double old = profile.SampleInterval;
        double interval = intervalNs
            ?? (old / Math.Ceiling((DefaultSamplesPerPeriod / step.PeriodInSamples(profile)) - 1e-6));
        step.With("Interval", interval);
        if (Math.Abs(interval - old) < 1e-9 * old)
        {
            return step.Skip(profile, "the traces have this interval already.");
        }

        double count = Math.Floor(((profile.SampleCount - 1) * old / interval) + 1e-6) + 1;
        Limits.RequireProfileFits(
            profile.Subject, Math.Max(profile.TraceCount, 32), count, "Give a larger -Interval, in ns.");
        if (count < 2)
        {
            throw step.Fail(
                "IntervalTooLong",
                GprErrorKind.InvalidArgument,
                $"An interval of {interval} ns is longer than the traces.",
                "Give -Interval in ns.");
        }

        if (interval > old && profile.KnownMHz() is { } antenna && 500 / interval < 1.5 * antenna)
        {
            step.Warn(
                NoticeKinds.UnsuitedInput,
                $"An interval of {interval} ns keeps only frequencies below {500 / interval} MHz, and so cuts into "
                + $"the antenna's band.");
        }

        var axis = new Sampling(profile.SampleStart, interval, (int)count);
        return step.Finish(profile.With(SincResampler.Resample(profile.Data, profile.Axis, axis, context), axis));
    }
}
