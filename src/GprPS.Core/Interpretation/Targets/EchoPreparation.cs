using System.Numerics;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Turns a line, raw or cleaned, into the section that is searched: no flat events, no wow, no noise outside the band.</summary>
internal static class EchoPreparation
{
    // Traces are averaged until there are about this many in a wavelength of ordinary ground. More add only work.
    private const double TracesPerWavelength = 8;

    // Many times wider than the top of a hyperbola, which a median therefore leaves alone.
    private const int BackgroundTraces = 256;

    /// <summary>The profile must be evenly spaced, by a signed <paramref name="spacing"/>, with its blank traces marked. Null when nothing but flat events is there.</summary>
    public static EchoSection? Prepare(GprProfile profile, double spacing, double nominalPeriod, StepContext context)
    {
        bool[] dead = profile.Table.Blanks ?? new bool[profile.TraceCount];
        int[] order = LiveStretch(dead, reverse: spacing < 0);
        if (order.Length == 0)
        {
            return null;
        }

        int group = (int)Math.Clamp(Physics.UsualVelocity * nominalPeriod / TracesPerWavelength / Math.Abs(spacing), 1, order.Length);
        int[][] groups = [.. Enumerable.Range(0, order.Length / group).Select(row => Array.FindAll(order.AsSpan(row * group, group).ToArray(), trace => !dead[trace]))];
        var along = new Sampling(profile.Table.Positions![order[0]] + ((group - 1) * Math.Abs(spacing) / 2), group * Math.Abs(spacing), groups.Length);
        var axis = profile.Axis with { Start = profile.SampleStart - (profile.WaveletDelay ?? 0) };
        int[] live = [.. Enumerable.Range(0, groups.Length).Where(row => groups[row].Length > 0)];
        float[] echoes = Average(profile, [.. live.Select(row => groups[row])]);
        double rounding = 1e-5 * Largest(echoes);
        RemoveBackground(echoes, axis.Count, context);
        float[] traces = live.Length == groups.Length ? echoes : WithDeadRows(echoes, live, groups.Length, axis.Count);

        // The ground takes the high frequencies, so echoes are often a third slower than the antenna's name says.
        return Analyse(traces, along, axis, nominalPeriod, rounding, context) is { } nominal
            ? Analyse(traces, along, axis, Math.Clamp(DominantPeriod(nominal), 0.7 * nominalPeriod, 2 * nominalPeriod), rounding, context)
            : null;
    }

    // Dead traces stay zero. A negative of the direct wave there would pass for the top of a shallow target.
    private static float[] WithDeadRows(float[] echoes, int[] live, int rows, int samples)
    {
        float[] traces = new float[rows * samples];
        for (int i = 0; i < live.Length; i++)
        {
            echoes.Row(i, samples).CopyTo(traces.Row(live[i], samples));
        }

        return traces;
    }

    // The traces from the first live pair to the last, by rising position. Many records open before the transmitter fires,
    // some after one stray trace, and a flank that ends there says nothing against its target.
    private static int[] LiveStretch(bool[] dead, bool reverse)
    {
        int[] pairs = [.. Enumerable.Range(0, dead.Length - 1).Where(trace => !dead[trace] && !dead[trace + 1])];
        return pairs is [] ? [] : [.. Enumerable.Range(0, pairs[^1] - pairs[0] + 2).Select(k => reverse ? pairs[^1] + 1 - k : pairs[0] + k)];
    }

    private static float[] Average(GprProfile profile, int[][] groups)
    {
        float[] traces = new float[groups.Length * profile.SampleCount];
        for (int row = 0; row < groups.Length; row++)
        {
            foreach (int trace in groups[row])
            {
                Kernel.AddScaled(traces.Row(row, profile.SampleCount), profile.Trace(trace), 1f / groups[row].Length);
            }
        }

        return traces;
    }

    // A mean would print a negative of each row of bars across the whole line.
    private static void RemoveBackground(float[] traces, int sampleCount, StepContext context)
    {
        int count = traces.Length / sampleCount, blocks = Math.Max(1, count / BackgroundTraces);
        float[][] medians = new float[blocks][];
        context.For(blocks, 1, (block, _) => medians[block] = MedianTrace.Of(traces, sampleCount, (int)((long)block * count / blocks), (int)((block + 1L) * count / blocks)));
        double[] middles = new Sampling(0.5 * count / blocks, (double)count / blocks, blocks).ToArray();
        for (int trace = 0; trace < count; trace++)
        {
            var between = Bracket.Find(middles, trace);
            Kernel.AddScaled(traces.Row(trace, sampleCount), medians[between.Lower], (float)(between.Fraction - 1));
            Kernel.AddScaled(traces.Row(trace, sampleCount), medians[between.Upper], (float)-between.Fraction);
        }
    }

    private static EchoSection? Analyse(float[] traces, Sampling along, Sampling axis, double period, double rounding, StepContext context)
    {
        double start = Math.Max(axis.Start, -period), interval = period / EchoSection.SamplesPerPeriod;
        var time = new Sampling(start, interval, (int)((axis.Last - start) / interval) + 1);
        if (time.Count < FlatEcho.Length)
        {
            return null;
        }

        float[] resampled = SincResampler.Resample(traces, axis, time, context);
        float[] real = Filter(Complex.One).Apply(resampled, context), imaginary = Filter(-Complex.ImaginaryOne).Apply(resampled, context);
        double largest = Largest(real);
        return largest > rounding ? new EchoSection(real, imaginary, along, time, Math.Max(1e-3 * largest, rounding)) : null;

        SpectralFilter Filter(Complex turn) =>
            new(time.Count, 4 * EchoSection.SamplesPerPeriod, mirrorEnds: true, cycles => turn * Band(cycles * EchoSection.SamplesPerPeriod));
    }

    // As wide as a Ricker wavelet's spectrum, with slopes gentle enough not to ring. The frequency is in dominant frequencies.
    private static double Band(double frequency) =>
        Math.Pow(Math.Sin(Math.PI / 2 * Math.Clamp((frequency - 0.15) / 0.4, 0, 1)) * Math.Sin(Math.PI / 2 * Math.Clamp(2.4 - frequency, 0, 1)), 2);

    // The turn of phase from one sample to the next, weighted towards the strong echoes so that noise drops out.
    private static double DominantPeriod(EchoSection section)
    {
        Complex turn = Complex.Zero;
        for (int trace = 0; trace < section.TraceCount; trace += 1 + (section.TraceCount / 1000))
        {
            for (int sample = 1; sample < section.SampleCount; sample++)
            {
                Complex product = section[trace, sample] * Complex.Conjugate(section[trace, sample - 1]);
                turn += product * Math.Sqrt(section[trace, sample].Power());
            }
        }

        return turn.Phase > 0 ? 2 * Math.PI * section.Interval / turn.Phase : section.Period;
    }

    private static double Largest(float[] values)
    {
        float largest = 0;
        foreach (float value in values)
        {
            largest = Math.Abs(value) > largest ? Math.Abs(value) : largest;
        }

        return largest;
    }
}
