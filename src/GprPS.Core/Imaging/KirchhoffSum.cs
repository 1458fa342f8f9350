using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;

namespace GprPS.Core.Imaging;

/// <summary>
/// Kirchhoff time migration of one common-offset section, a tile of image traces at a time, so that time and memory
/// follow the line's length.
/// </summary>
internal sealed class KirchhoffSum
{
    private const int TileTraces = 256;

    // So many image traces and their inputs stay in the second-level cache.
    private const int RunTraces = 64;

    private readonly GprProfile section;
    private readonly GprVelocityModel rms;
    private readonly SummationAperture aperture;
    private readonly KirchhoffPlan plan;
    private readonly int traceStride;

    /// <param name="section">The input. The image has its positions and times.</param>
    /// <param name="rms">RMS velocities on the section's time axis.</param>
    /// <param name="aperture">Which traces add to which.</param>
    /// <param name="offset">The antenna separation, in m.</param>
    /// <param name="waveletDelay">The time on the axis at which the wave leaves.</param>
    public KirchhoffSum(
        GprProfile section, GprVelocityModel rms, SummationAperture aperture, double offset, double waveletDelay)
    {
        this.section = section;
        this.rms = rms;
        this.aperture = aperture;
        double steepestStep = 2 * KirchhoffPlan.SineOfSteepestDip * aperture.Widths.Max() / rms.MinimumVelocity;
        Sampling travelTimes = section.Axis with { Start = section.SampleStart - waveletDelay };
        plan = new KirchhoffPlan(travelTimes, offset / 2, section.KnownMHz(), steepestStep)
        {
            Period = AntennaFrequency.Of(section, StepContext.Silent) is { } megahertz ? Physics.Period(megahertz) : 0,
        };
        traceStride = plan.FineCount + (2 * plan.Margin);
    }

    public float[] Run(StepContext context)
    {
        float[] image = Kernel.Uninitialized(section.Data.Length);
        context.For(section.TraceCount, TileTraces, (first, end) => SumTile(first, end, image, context.Cancellation));
        return image;
    }

    private void SumTile(int first, int end, float[] image, CancellationToken cancellation)
    {
        (int firstInput, int endInput) = aperture.InputsOf(first, end);
        Limits.RequireProfileFits(
            section.Subject,
            endInput - firstInput,
            (double)traceStride * plan.LevelCount,
            "Give a smaller -Aperture, or thin the line with Set-GprTraceSpacing.");
        int levelStride = (endInput - firstInput) * traceStride;
        float[] bank = ArrayPool<float>.Shared.Rent(levelStride * plan.LevelCount);
        FillFirstLevel(bank.AsSpan(0, levelStride), firstInput, endInput, cancellation);
        AliasFilterBank.Fill(bank.AsSpan(0, levelStride * plan.LevelCount), plan.LevelCount);

        var curve = new SummationCurve(plan, levelStride);
        float[] sums = new float[RunTraces * plan.PaddedCount], slowness = new float[plan.PaddedCount];
        for (int start = first, count; start < end; start += count)
        {
            count = RunFrom(start, aperture.IsEven ? Math.Min(RunTraces, end - start) : 1, slowness, out double least);
            sums.AsSpan(0, count * plan.PaddedCount).Clear();
            if (aperture.IsEven)
            {
                SumEven(bank, start - firstInput, count, curve, slowness, least, sums, cancellation);
            }
            else
            {
                cancellation.ThrowIfCancellationRequested();
                SumUneven(bank, start, firstInput, curve, slowness, least, sums);
            }

            for (int i = 0; i < count; i++)
            {
                sums.AsSpan(i * plan.PaddedCount, plan.SampleCount).CopyTo(image.Row(start + i, plan.SampleCount));
            }
        }

        ArrayPool<float>.Shared.Return(bank);
    }

    /// <summary>One curve serves both sides, and every trace of the run.</summary>
    private void SumEven(
        float[] bank, int row, int count, SummationCurve curve, float[] slowness, double least, float[] sums,
        CancellationToken cancellation)
    {
        for (int lag = 0; lag <= aperture.Lags; lag++)
        {
            cancellation.ThrowIfCancellationRequested();
            double distance = lag * aperture.Spacing;
            curve.Lay(slowness, least, distance, aperture.Spacing, lag == 0 ? 0.5 : aperture.Taper(distance));
            for (int i = 0; i < count; i++)
            {
                curve.Add(bank, (row + i - lag) * traceStride, (row + i + lag) * traceStride, sums.Row(i, plan.PaddedCount));
            }
        }
    }

    private void SumUneven(
        float[] bank, int trace, int firstInput, SummationCurve curve, float[] slowness, double least, float[] sums)
    {
        (int first, int end) = aperture.InputsOf(trace, trace + 1);
        for (int input = first; input < end; input++)
        {
            // The trace stands on both sides, at half its weight.
            double distance = aperture.Distance(trace, input);
            int at = (input - firstInput) * traceStride;
            curve.Lay(slowness, least, distance, aperture.Widths[input], 0.5 * aperture.Taper(distance));
            curve.Add(bank, at, at, sums);
        }
    }

    /// <summary>
    /// The half derivative of the inputs, finely sampled, with zeros around each and beyond the line's ends.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private void FillFirstLevel(Span<float> level, int firstInput, int endInput, CancellationToken cancellation)
    {
        const int Batch = 32;
        int samples = plan.SampleCount, phases = plan.Phases.Length, end = Math.Min(endInput, section.TraceCount);
        float[] filtered = ArrayPool<float>.Shared.Rent(Batch * samples);
        level.Clear();
        for (int first = Math.Max(firstInput, 0); first < end; first += Batch)
        {
            cancellation.ThrowIfCancellationRequested();
            int count = Math.Min(Batch, end - first);
            for (int phase = 0; phase < phases; phase++)
            {
                plan.Phases[phase].Apply(section.Data.AsSpan(first * samples, count * samples), filtered);
                for (int i = 0; i < count; i++)
                {
                    var from = filtered.Row(i, samples);
                    var to = level[(((first + i - firstInput) * traceStride) + plan.Margin + phase)..];
                    for (int j = 0; j < from.Length; j++)
                    {
                        to[j * phases] = from[j];
                    }
                }
            }
        }

        ArrayPool<float>.Shared.Return(filtered);
    }

    /// <summary>
    /// Finds how many traces have all but the same velocities as the first, and the slowness halfway between their
    /// extremes.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    private int RunFrom(int first, int most, float[] slowness, out double leastSlowness)
    {
        double[] positions = section.Table.Positions!;
        float[] buffer = ArrayPool<float>.Shared.Rent(3 * plan.PaddedCount);
        Span<float> low = buffer.Row(0, plan.PaddedCount), high = buffer.Row(1, plan.PaddedCount),
            next = buffer.Row(2, plan.PaddedCount);
        next.Clear();
        VelocityGrid.Column(rms, positions[first], section.Axis, next);
        next.CopyTo(low);
        next.CopyTo(high);
        int count = 1;
        for (; count < most; count++)
        {
            if (Bracket.Find(rms.PositionKnots, positions[first + count]) != Bracket.Find(
                rms.PositionKnots, positions[first + count - 1]))
            {
                VelocityGrid.Column(rms, positions[first + count], section.Axis, next);
                if (!TryWiden(low.Vectors(), high.Vectors(), next.Vectors()))
                {
                    break;
                }
            }
        }

        leastSlowness = double.MaxValue;
        for (int i = 0; i < plan.SampleCount; i++)
        {
            slowness[i] = 2 / (low[i] + high[i]);
            leastSlowness = slowness[i] < leastSlowness ? slowness[i] : leastSlowness;
        }

        ArrayPool<float>.Shared.Return(buffer);
        return count;
    }

    [MethodImpl(Kernel.Hot)]
    private bool TryWiden(Span<Vector<float>> low, Span<Vector<float>> high, Span<Vector<float>> next)
    {
        float ratio = (float)(1 + (2 * plan.VelocityTolerance));
        for (int i = 0; i < next.Length; i++)
        {
            if (Vector.GreaterThanAny(next[i], low[i] * ratio) || Vector.GreaterThanAny(high[i], next[i] * ratio))
            {
                return false;
            }
        }

        for (int i = 0; i < next.Length; i++)
        {
            (low[i], high[i]) = (Vector.Min(low[i], next[i]), Vector.Max(high[i], next[i]));
        }

        return true;
    }
}
