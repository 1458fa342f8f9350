using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Removes the DC bias and the slow drift of each trace by subtracting its running mean.</summary>
internal static class Wow
{
    // A whole number of periods averages the antenna frequency to zero, so that is left untouched.
    private const int DefaultPeriods = 2;

    public static GprProfile Apply(GprProfile profile, StepContext context, double? windowNs = null)
    {
        Step step = context.Begin("Remove-GprWow", profile);
        step.RequireTime(profile);
        int half = step.HalfWindow(profile, "Window", windowNs ?? (DefaultPeriods * Physics.Period(step.Frequency(profile))));
        int samples = profile.SampleCount;
        float[] result = (float[])profile.Data.Clone();
        context.ForTraces(profile.TraceCount, samples, (first, end) =>
        {
            float[] drift = new float[samples];
            for (int i = first; i < end; i++)
            {
                RunningWindow.Mean(profile.Trace(i), half, drift);
                Kernel.AddScaled(result.Row(i, samples), drift, -1);
            }
        });
        return step.Finish(profile.With(result));
    }
}
