using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>The smooth field of slopes that best destroys a section (Fomel 2002), by Gauss-Newton steps.</summary>
/// <remarks>
/// Each step is a least-squares fit in a sliding window. From the second on, samples that the slopes fail to destroy count less,
/// so the field follows the reflectors and not the diffractions that cross them.
/// </remarks>
internal sealed class LocalSlopes
{
    private const int Iterations = 5;

    // Enough for the band, and it keeps slopes within the few samples a trace that the filter is accurate for.
    private const int SamplesPerPeriod = 8;
    private const float SteepestSlope = 4;

    private readonly StepContext context;
    private readonly int traces;
    private readonly int length;
    private readonly float decay;
    private readonly int halfWindow;
    private readonly float[] slopes;

    private LocalSlopes(int traces, int length, float decay, int halfWindow, StepContext context)
    {
        (this.traces, this.length, this.decay, this.halfWindow, this.context) = (traces, length, decay, halfWindow, context);
        slopes = new float[traces * length];
    }

    /// <summary>The slope from each sample to the next trace, in samples a trace.</summary>
    /// <param name="profile">The section, with nothing above the echo band.</param>
    /// <param name="period">The antenna's, in ns.</param>
    /// <param name="decay">The weight of each trace in the window, as a share of that of its inner neighbour.</param>
    /// <param name="context">For threads and Ctrl+C.</param>
    public static float[] Of(GprProfile profile, double period, float decay, StepContext context)
    {
        int samples = profile.SampleCount, every = Math.Max((int)(period / profile.SampleInterval / SamplesPerPeriod), 1);
        int kept = ((samples - 1) / every) + 1, length = Math.Max(kept + 1, Vector<float>.Count + (2 * PlaneWaveFilter.Reach));
        float scale = EchoBand.UnitScale(profile.Data);
        float[] coarse = new float[profile.TraceCount * length];
        for (int trace = 0; trace < profile.TraceCount; trace++)
        {
            for (int i = 0; i < kept; i++)
            {
                coarse[(trace * length) + i] = scale * profile.Data[(trace * samples) + (i * every)];
            }
        }

        var field = new LocalSlopes(profile.TraceCount, length, decay, (int)(period / 2 / profile.SampleInterval / every), context);
        field.Fit(coarse);
        float[] result = Kernel.Uninitialized(profile.Data.Length);
        context.ForTraces(profile.TraceCount, samples, (first, end) => field.Expand(first, end, every, samples, result));
        return result;
    }

    private void Fit(float[] section)
    {
        float[] residual = new float[slopes.Length], derivative = new float[slopes.Length];
        float[] numerator = new float[slopes.Length], denominator = new float[slopes.Length], usual = new float[slopes.Length];
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            context.ForTraces(traces, length, (first, end) =>
            {
                for (int trace = first; trace < end; trace++)
                {
                    int left = Math.Min(trace, traces - 2);
                    PlaneWaveFilter.Destroy(
                        section.Row(left, length), section.Row(left + 1, length), slopes.Row(trace, length), residual.Row(trace, length), derivative.Row(trace, length));
                    Kernel.Multiply(residual.Row(trace, length), residual.Row(trace, length), usual.Row(trace, length));
                }
            });
            Smooth(usual);
            bool robust = iteration > 0;
            context.ForTraces(traces, length, (first, end) => Linearise(first, end, residual, derivative, robust ? usual : null, numerator, denominator));
            Smooth(numerator);
            Smooth(denominator);
            Solve(numerator, denominator);
        }
    }

    /// <summary>Each sample asks for the slope σ − r / r′, with the weight r′².</summary>
    [MethodImpl(Kernel.Hot)]
    private void Linearise(int first, int end, float[] residual, float[] derivative, float[]? usual, float[] numerator, float[] denominator)
    {
        float[] squares = new float[length], misfit = new float[length];
        for (int trace = first; trace < end; trace++)
        {
            Kernel.Multiply(residual.Row(trace, length), residual.Row(trace, length), squares);
            RunningWindow.Mean(squares, halfWindow, misfit);
            for (int i = 0, k = trace * length; i < length; i++, k++)
            {
                float trust = usual is null ? 1 : 1 / (1 + (2 * Math.Abs(misfit[i]) / (Math.Abs(usual[k]) + 1e-20f)));
                float weighted = derivative[k] * trust * trust;
                numerator[k] = weighted * ((derivative[k] * slopes[k]) - residual[k]);
                denominator[k] = weighted * derivative[k];
            }
        }
    }

    /// <summary>Where a time is far quieter than elsewhere on the line, the slope falls to 0.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Solve(float[] numerator, float[] denominator)
    {
        float[] damping = new float[length];
        for (int trace = 0; trace < traces; trace++)
        {
            Kernel.AddScaled(damping, denominator.Row(trace, length), 1e-3f / traces);
        }

        for (int trace = 0, k = 0; trace < traces; trace++)
        {
            for (int i = 0; i < length; i++, k++)
            {
                float slope = numerator[k] / (Math.Abs(denominator[k] + damping[i]) + 1e-16f);
                slopes[k] = slope > SteepestSlope ? SteepestSlope : slope < -SteepestSlope ? -SteepestSlope : slope;
            }
        }
    }

    /// <summary>A triangle in time, and a two-sided exponential along the line.</summary>
    private void Smooth(float[] field)
    {
        context.ForTraces(traces, length, (first, end) =>
        {
            float[] once = new float[length];
            for (int trace = first; trace < end; trace++)
            {
                RunningWindow.Mean(field.Row(trace, length), halfWindow, once);
                RunningWindow.Mean(once, halfWindow, field.Row(trace, length));
            }
        });
        SmoothAlong(field);
    }

    [MethodImpl(Kernel.Hot)]
    private void SmoothAlong(float[] field)
    {
        float[] mean = new float[length];
        for (int visit = 0; visit < 2 * traces; visit++)
        {
            var row = field.Row(visit < traces ? visit : (2 * traces) - 1 - visit, length);
            Kernel.AddScaled(mean, mean, decay - 1);
            Kernel.AddScaled(mean, row, 1 - decay);
            mean.CopyTo(row);
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Expand(int first, int end, int every, int samples, float[] result)
    {
        for (int trace = first; trace < end; trace++)
        {
            Span<float> coarse = slopes.Row(trace, length), fine = result.Row(trace, samples);
            for (int i = 0, knot = 0; i < samples; knot++)
            {
                for (int past = 0; past < every && i < samples; past++)
                {
                    fine[i++] = (coarse[knot] * (every - past)) + (coarse[knot + 1] * past);
                }
            }
        }
    }
}
