using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Flattens reflections: each sample moves from t = √(t0² + x²/v²) to t0.</summary>
internal static class NormalMoveout
{
    public const double DefaultStretch = 0.5;

    /// <summary>The model must be of RMS velocities on the gather's axis.</summary>
    public static GprGather Apply(GprGather gather, GprVelocityModel rms, double maximumStretch, StepContext context)
    {
        Step step = context.Begin("Invoke-GprNmo", gather).With("Velocity", VelocityChoice.Describe(rms)).With("MaximumStretch", maximumStretch);
        step.RequireMoveout(gather);
        GprProfile section = gather.Section;
        return gather.With(step.Finish(section.With(Correct(gather, rms, maximumStretch), header: section.Header with { IsZeroOffset = true, Velocity = rms })));
    }

    public static void RequireMoveout(this Step step, GprGather gather)
    {
        if (gather.Section.Header.IsZeroOffset)
        {
            throw step.Fail("AlreadyCorrected", GprErrorKind.InvalidOperation, "The gather has had its moveout removed already.", "Give the gathers from before Invoke-GprNmo.");
        }
    }

    /// <summary>The corrected traces. Samples that are stretched too far, or come from beyond the record, are 0.</summary>
    [MethodImpl(Kernel.Hot)]
    public static float[] Correct(GprGather gather, GprVelocityModel rms, double maximumStretch)
    {
        Sampling axis = gather.Section.Axis;
        float[] velocities = new float[axis.Count], data = new float[gather.Section.Data.Length];
        VelocityGrid.Column(rms, gather.Position, axis, velocities);
        for (int trace = 0; trace < gather.Fold; trace++)
        {
            ReadOnlySpan<float> samples = gather.Section.Trace(trace);
            Span<float> corrected = data.Row(trace, axis.Count);
            double offset = gather.Offsets[trace];
            for (int i = 0; i < axis.Count; i++)
            {
                double vertical = axis[i], across = offset / velocities[i], time = Math.Sqrt((vertical * vertical) + (across * across));
                double index = axis.IndexOf(time);
                corrected[i] = time <= (1 + maximumStretch) * vertical && index <= axis.Count - 1 ? Cubic(samples, index) : 0;
            }
        }

        return data;
    }

    /// <summary>Catmull-Rom. Linear interpolation would lose 5% of the amplitude at ten samples a period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Cubic(ReadOnlySpan<float> samples, double index)
    {
        int i = (int)index, last = samples.Length - 1;
        double f = index - i, a = samples[Math.Max(i - 1, 0)], b = samples[i], c = samples[Math.Min(i + 1, last)], d = samples[Math.Min(i + 2, last)];
        return (float)(b + (0.5 * f * (c - a + (f * ((2 * a) - (5 * b) + (4 * c) - d + (f * ((3 * (b - c)) + d - a)))))));
    }
}
