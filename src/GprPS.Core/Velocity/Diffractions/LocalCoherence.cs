using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>C2 coherence (equation 6 of Liu et al.): the highest semblance along a short straight line, and that line's slope.</summary>
internal sealed class LocalCoherence
{
    /// <summary>In ns/m: the flank of a diffraction in ground of 0.05 m/ns.</summary>
    public const double SteepestSlope = 40;

    private const int FewestNeighbours = 3;
    private const int MostNeighbours = 8;
    private const int MostSlopesEachWay = 40;

    private readonly float[] section;
    private readonly Sampling axis;
    private readonly double spacing;
    private readonly int neighbours;
    private readonly int stride;
    private readonly int halfWindow;
    private readonly Sampling trials;
    private readonly float scale;

    /// <param name="section">The samples, trace after trace.</param>
    /// <param name="axis">Their times.</param>
    /// <param name="spacing">The signed step from trace to trace, in m.</param>
    /// <param name="period">The echoes' period, in ns.</param>
    /// <param name="window">The length of the sums in time, in ns; null for a period.</param>
    /// <param name="width">Their width along the line, in m; null for a wavelength, and at least seven traces.</param>
    public LocalCoherence(float[] section, Sampling axis, double spacing, double period, double? window = null, double? width = null)
    {
        (this.section, this.axis, this.spacing) = (section, axis, spacing);
        double half = Math.Min((width ?? EchoBand.Wavelength(period)) / 2 / Math.Abs(spacing), section.Length / axis.Count);
        int reach = Math.Max((int)Math.Round(half), width is null ? FewestNeighbours : 1);

        // On a dense line, every few traces tell as much as all.
        stride = ((reach - 1) / MostNeighbours) + 1;
        neighbours = reach / stride;
        Window = window ?? period;
        Width = 2 * neighbours * stride * Math.Abs(spacing);
        halfWindow = (int)Math.Min(Math.Round(Window / 2 / axis.Interval), axis.Count);

        // From one trial to the next, the outermost trace moves by an eighth of a period.
        int each = (int)Math.Clamp(Math.Ceiling(SteepestSlope * Width / 2 / (period / 8)), 2, MostSlopesEachWay);
        trials = new Sampling(-SteepestSlope, SteepestSlope / each, (2 * each) + 1);
        scale = EchoBand.UnitScale(section);
    }

    public double Window { get; }

    public double Width { get; }

    /// <summary>For every sample, the coherence from 0 to 1 and the slope in ns/m.</summary>
    public (float[] Coherence, float[] Slope) Measure(StepContext context)
    {
        float[] coherence = new float[section.Length], slope = new float[section.Length];
        context.For(section.Length / axis.Count, 16, (first, end) => Measure(first, end, coherence, slope));
        return (coherence, slope);
    }

    [MethodImpl(Kernel.Hot)]
    private void Measure(int first, int end, float[] coherence, float[] slope)
    {
        int samples = axis.Count, traces = section.Length / samples;
        float[] shifted = new float[samples], stack = new float[samples], energy = new float[samples];
        float[] above = new float[samples], below = new float[samples], semblances = new float[samples * trials.Count];
        for (int trace = first; trace < end; trace++)
        {
            int from = -Math.Min(neighbours, trace / stride), to = Math.Min(neighbours, (traces - 1 - trace) / stride);
            for (int trial = 0; trial < trials.Count; trial++)
            {
                stack.AsSpan().Clear();
                energy.AsSpan().Clear();
                for (int k = from; k <= to; k++)
                {
                    Shift(section.Row(trace + (k * stride), samples), trials[trial] * k * stride * spacing / axis.Interval, shifted);
                    Kernel.AddScaled(stack, shifted, 1);
                    Kernel.Multiply(shifted, shifted, shifted);
                    Kernel.AddScaled(energy, shifted, to - from + 1);
                }

                Kernel.Multiply(stack, stack, stack);
                RunningWindow.Mean(stack, halfWindow, above);
                RunningWindow.Mean(energy, halfWindow, below);
                for (int i = 0; i < samples; i++)
                {
                    semblances[(i * trials.Count) + trial] = above[i] / (below[i] + 1e-12f);
                }
            }

            for (int i = 0; i < samples; i++)
            {
                var row = semblances.Row(i, trials.Count);
                int best = Peak.IndexOfMaximum(row);
                bool silent = row[best] < 1e-3f;
                coherence[(trace * samples) + i] = silent ? 0 : Math.Min(row[best], 1);
                slope[(trace * samples) + i] = silent ? 0 : (float)trials[Peak.Refine(row, best)];
            }
        }
    }

    /// <summary>result[i] = trace[i + shift], linear between samples and 0 beyond them.</summary>
    private void Shift(ReadOnlySpan<float> trace, double shift, Span<float> result)
    {
        result.Clear();
        int whole = (int)Math.Floor(Math.Clamp(shift, -trace.Length - 1, trace.Length));
        int first = Math.Max(-whole, 0), count = Math.Min(trace.Length - 1 - whole, trace.Length) - first;
        if (count > 0)
        {
            float share = (float)(shift - whole);
            Kernel.AddScaled(result.Slice(first, count), trace.Slice(first + whole, count), scale * (1 - share));
            Kernel.AddScaled(result.Slice(first, count), trace.Slice(first + whole + 1, count), scale * share);
        }
    }
}
