using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Makes up for the loss of amplitude with offset (Angelis et al. 2022, Geophysics 87(4), figure 6).</summary>
internal static class TraceBalance
{
    // The paper's 10 ns at 500 MHz.
    private const double WindowInPeriods = 5;

    // Of a trace's mean power. It bounds the factor where a trace is muted or silent.
    private const float PowerFloor = 1e-6f;

    public static GprGather Apply(GprGather gather, StepContext context, GprBalanceMethod method = GprBalanceMethod.Sliding, double? window = null)
    {
        Step step = context.Begin("Invoke-GprTraceBalance", gather).With("Method", method);
        GprProfile section = gather.Section;
        int count = section.SampleCount, half = count;
        if (method == GprBalanceMethod.Sliding)
        {
            window ??= WindowInPeriods * Physics.Period(step.Frequency(section));
            step.With("Window", window);
            half = (int)Math.Clamp(Math.Round(window.Value / 4 / section.SampleInterval), 1, count);
        }

        // A window over the whole trace, with no moveout, is the single-window method.
        float[] data = (float[])section.Data.Clone(), scratch = new float[count], power = new float[count], wanted = new float[count];
        double referenceScale = 0, referenceOffset = 0;
        for (int i = 0; i < gather.Fold; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            Span<float> trace = data.Row(i, count);
            double scale = Power(trace, half, scratch, power);
            if (scale == 0)
            {
                continue;
            }

            if (referenceScale > 0)
            {
                int lag = (int)Math.Min(count, Math.Round((gather.Offsets[i] - referenceOffset) / Physics.SpeedOfLight / section.SampleInterval));
                Match(trace, power, wanted, lag, referenceScale / scale);
            }

            (referenceScale, referenceOffset) = (Power(trace, half, scratch, wanted), gather.Offsets[i]);
        }

        return gather.With(step.Finish(section.With(data)));
    }

    /// <summary>Local power under a triangular taper, in units of the largest sample, which is returned.</summary>
    [MethodImpl(Kernel.Hot)]
    private static float Power(ReadOnlySpan<float> trace, int half, float[] scratch, float[] power)
    {
        float largest = Kernel.LargestMagnitude(trace), total = 0;
        if (largest == 0)
        {
            return 0;
        }

        for (int i = 0; i < power.Length; i++)
        {
            float sample = trace[i] / largest;
            total += power[i] = sample * sample;
        }

        RunningWindow.Mean(power, half, scratch);
        RunningWindow.Mean(scratch, half, power);
        float floor = PowerFloor * total / power.Length;
        for (int i = 0; i < power.Length; i++)
        {
            power[i] = Math.Abs(power[i]) + floor;
        }

        return largest;
    }

    /// <summary>The lag is the air wave's, in samples: it lines up the same echo in both traces' windows.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void Match(Span<float> trace, float[] power, float[] wanted, int lag, double scale)
    {
        for (int i = 0; i < trace.Length; i++)
        {
            trace[i] = (float)(trace[i] * scale * Math.Sqrt(wanted[Math.Max(0, i - lag)] / power[i]));
        }
    }
}
