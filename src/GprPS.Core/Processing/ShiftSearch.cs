using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Finds how far one survey of a line lies from another, along the line and in time, by cross-correlation.</summary>
/// <remarks>Amplitudes are compressed first, so that one strong new echo cannot outvote all that has stayed the same.</remarks>
internal sealed class ShiftSearch
{
    private const int MostTraces = 1500;
    private const int MostTraceLag = 400;

    // Unrelated noise correlates to about 0.01.
    private const double LeastCorrelation = 0.1;

    private readonly int samples;
    private readonly int firstTrace;
    private readonly Parts reference;
    private readonly Parts repeat;
    private readonly StepContext context;

    /// <summary>Both blocks hold evenly spaced traces on one axis. The repeat's first trace is nominally the reference's trace <paramref name="firstTrace"/>.</summary>
    public ShiftSearch(float[] reference, float[] repeat, int samples, int firstTrace, StepContext context)
    {
        (this.samples, this.firstTrace, this.context) = (samples, firstTrace, context);
        this.reference = Parts.Of(reference, samples, context);
        this.repeat = Parts.Of(repeat, samples, context);
    }

    /// <summary>How many traces and samples later the repeat shows the same things. Traces is null when nothing marks a place along the line.</summary>
    public (double? Traces, double Samples) Find()
    {
        // The direct wave gives the time; where it has been removed, the rise and fall of energy does, roughly.
        int[] guesses = [BestLag(reference.Background, repeat.Background), 0, BestLag(reference.Energy, repeat.Energy)];
        int reach = Math.Min(MostTraceLag, Math.Min(reference.Details.Length, repeat.Details.Length) / samples / 3);
        var (traces, time, _) = guesses.Distinct().Select(guess => Climb(guess, reach)).OrderByDescending(found => found.Score).First();
        int whole = (int)Math.Round(traces), wholeTime = (int)Math.Round(time);
        return Correlation(whole, wholeTime) >= LeastCorrelation ? (traces, time) : (null, Maximise(guesses[0], 2, BackgroundCorrelation).Lag);
    }

    private static (double Lag, double Score) Maximise(int centre, int reach, Func<int, double> score)
    {
        float[] scores = [.. Enumerable.Range(centre - reach, (2 * reach) + 1).Select(lag => (float)score(lag))];
        int best = Peak.IndexOfMaximum(scores);
        return scores[best] > 0 ? (centre - reach + Peak.Refine(scores, best), scores[best]) : (centre, 0);
    }

    /// <summary>The sum of first[i] × second[i + lag].</summary>
    [MethodImpl(Kernel.Hot)]
    private static double Dot(ReadOnlySpan<float> first, ReadOnlySpan<float> second, int lag)
    {
        int count = Math.Max(0, first.Length - Math.Abs(lag));
        first = lag < 0 ? first[^count..] : first[..count];
        second = lag < 0 ? second[..count] : second[^count..];
        ReadOnlySpan<Vector<float>> left = first.Vectors(), right = second.Vectors();
        var sums = Vector<float>.Zero;
        for (int i = 0; i < left.Length; i++)
        {
            sums += left[i] * right[i];
        }

        double sum = Vector.Dot(sums, Vector<float>.One);
        for (int i = left.Length * Vector<float>.Count; i < count; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    private int BestLag(float[] first, float[] second) => (int)Math.Round(Maximise(0, samples / 2, lag => Dot(first, second, lag)).Lag);

    private (double Traces, double Samples, double Score) Climb(int time, int reach)
    {
        // Bars repeat, so of two equal matches the smaller shift wins.
        int traces = (int)Math.Round(Maximise(0, reach, lag => Correlation(lag, time) * (1 - (0.2 * Math.Abs(lag) / (reach + 1)))).Lag);
        var (exactTime, score) = Maximise(time, Math.Max(2, samples / 32), lag => Correlation(traces, lag) + BackgroundCorrelation(lag));
        return (Maximise(traces, 2, lag => Correlation(lag, (int)Math.Round(exactTime))).Lag, exactTime, score);
    }

    private double BackgroundCorrelation(int lag) =>
        Dot(reference.Background, repeat.Background, lag) * Math.Sqrt(reference.BackgroundShare * repeat.BackgroundShare);

    private double Correlation(int traceLag, int sampleLag)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        int count = reference.Details.Length / samples, stride = 1 + (count / MostTraces);
        double sum = 0;
        for (int trace = 0; trace < count; trace += stride)
        {
            int other = trace - firstTrace + traceLag;
            if (other >= 0 && other < repeat.Details.Length / samples)
            {
                sum += Dot(reference.Details.Row(trace, samples), repeat.Details.Row(other, samples), sampleLag);
            }
        }

        return sum * stride;
    }

    /// <summary>A survey as its flat part, the rest, and the level of the rest by time; each scaled to a norm of 1.</summary>
    private sealed record Parts(float[] Background, float[] Details, float[] Energy, double BackgroundShare)
    {
        public static Parts Of(float[] traces, int samples, StepContext context)
        {
            int count = traces.Length / samples;
            float[] background = MedianTrace.Of(traces, samples, 0, count), details = [.. traces], energy = new float[samples];
            for (int trace = 0; trace < count; trace++)
            {
                Kernel.AddScaled(details.Row(trace, samples), background, -1);
            }

            context.Cancellation.ThrowIfCancellationRequested();
            double flat = Normalise(Centre(background)), rest = Normalise(details) / Math.Sqrt(count);
            float level = (float)(1 / Math.Sqrt(details.Length));
            for (int i = 0; i < details.Length; i++)
            {
                // What is a millionth of the flat part is its rounding.
                details[i] = rest > 1e-6 * flat ? details[i] / (Math.Abs(details[i]) + level) : 0;
                energy[i % samples] += Math.Abs(details[i]);
            }

            Normalise(details);
            Normalise(Centre(energy));
            return new(background, details, energy, flat > 0 ? flat / (flat + rest) : 0);
        }

        private static float[] Centre(float[] values)
        {
            float mean = values.Average();
            for (int i = 0; i < values.Length; i++)
            {
                values[i] -= mean;
            }

            return values;
        }

        private static double Normalise(float[] values)
        {
            double norm = Math.Sqrt(values.Sum(value => (double)value * value));
            for (int i = 0; norm > 0 && i < values.Length; i++)
            {
                values[i] = (float)(values[i] / norm);
            }

            return norm;
        }
    }
}
