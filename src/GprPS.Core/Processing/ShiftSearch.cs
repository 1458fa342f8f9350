using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Finds how far one survey of a line lies from another, along the line and in time, by cross-correlation.</summary>
/// <remarks>Amplitudes are compressed first, so that one strong new echo cannot outvote all that has stayed the same.</remarks>
internal sealed class ShiftSearch
{
    private const int MostTraces = 1500;

    // Larger lags are screened on fewer traces, so that the work grows only as the line does.
    private const int NearLags = 400;
    private const int ScreenedTraces = 100;
    private const int MostPeaks = 8;

    // Unrelated noise correlates to about 0.01.
    private const double LeastCorrelation = 0.1;

    private readonly int samples;
    private readonly int firstTrace;
    private readonly Parts reference;
    private readonly Parts repeat;
    private readonly StepContext context;

    /// <summary>Both hold evenly spaced traces on one axis. The repeat's first trace is nominally the reference's trace <paramref name="firstTrace"/>.</summary>
    public ShiftSearch(GprProfile reference, GprProfile repeat, int firstTrace, StepContext context)
    {
        (samples, this.firstTrace, this.context) = (reference.SampleCount, firstTrace, context);
        this.reference = Parts.Of(reference, context);
        this.repeat = Parts.Of(repeat, context);
    }

    /// <summary>The lags that are searched: those at which a third of the shorter survey, or more, meets the other.</summary>
    public (int Least, int Most) Range
    {
        get
        {
            int overlap = Math.Max(3, (Math.Min(reference.Count, repeat.Count) + 2) / 3);
            return (firstTrace - reference.Count + overlap, firstTrace + repeat.Count - overlap);
        }
    }

    /// <summary>How many traces and samples later the repeat shows the same things. Traces is null when nothing marks a place along the line.</summary>
    /// <remarks>Rival is another lag, in traces, that fits nearly as well.</remarks>
    public (double? Traces, double Samples, int? Rival) Find()
    {
        // The direct wave gives the time; where it has been removed, the rise and fall of energy does, roughly.
        int[] guesses = [BestLag(reference.Background, repeat.Background), 0, BestLag(reference.Energy, repeat.Energy)];
        var (traces, time, _, peaks) = guesses.Distinct().Select(Climb).OrderByDescending(found => found.Score).First();
        int whole = (int)Math.Round(traces), wholeTime = (int)Math.Round(time);
        double best = Correlation(whole, wholeTime);
        if (best < LeastCorrelation)
        {
            return (null, Maximise(guesses[0], 2, BackgroundCorrelation).Lag, null);
        }

        // Close both in what it explains and in what it leaves: 0.9 is no rival to a perfect match.
        bool IsClose(double other) => other > 0.8 * best && 1 - other < (2 * (1 - best)) + 0.01;
        return (traces, time, peaks.Skip(1).Where(lag => IsClose(Correlation(lag, wholeTime))).Cast<int?>().FirstOrDefault());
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

    private (double Traces, double Samples, double Score, int[] Peaks) Climb(int time)
    {
        int[] peaks = Peaks(time);
        int traces = peaks[0];
        var (exactTime, score) = Maximise(time, Math.Max(2, samples / 32), lag => Correlation(traces, lag) + BackgroundCorrelation(lag));
        return (Maximise(traces, 2, lag => Correlation(lag, (int)Math.Round(exactTime))).Lag, exactTime, score * Preference(traces), peaks);
    }

    /// <summary>The lags of the highest distinct peaks, the best first.</summary>
    private int[] Peaks(int time)
    {
        var (least, most) = Range;
        double[] scores = new double[most - least + 1];
        context.For(scores.Length, 32, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                scores[i] = Preference(least + i) * Correlation(least + i, time, Math.Abs(least + i) <= NearLags ? MostTraces : ScreenedTraces);
            }
        });

        // Peaks are distinct when a dip of a fifth parts them.
        List<int> peaks = [];
        bool[] isTaken = new bool[scores.Length];
        foreach (int top in Enumerable.Range(0, scores.Length).OrderByDescending(i => scores[i]).TakeWhile(i => scores[i] > 0 && peaks.Count < MostPeaks))
        {
            if (Side(top, -1).Concat(Side(top, 1)).All(i => !isTaken[i]))
            {
                peaks.Add(least + top);
            }

            isTaken[top] = true;
        }

        return [.. peaks.DefaultIfEmpty(0).OrderByDescending(lag => Preference(lag) * Correlation(lag, time))];

        IEnumerable<int> Side(int top, int direction) =>
            Enumerable.Range(1, scores.Length).Select(k => top + (direction * k)).TakeWhile(i => i >= 0 && i < scores.Length && scores[i] > 0.8 * scores[top]);
    }

    // Bars repeat, so of two equal matches the smaller shift wins.
    private double Preference(int lag) => 1 - (0.2 * Math.Abs(lag) / (reference.Count + repeat.Count));

    private double BackgroundCorrelation(int lag) =>
        Dot(reference.Background, repeat.Background, lag) * Math.Sqrt(reference.BackgroundShare * repeat.BackgroundShare);

    /// <summary>Over the traces that meet, and scaled by their energy alone, so that a small shift has no head start.</summary>
    private double Correlation(int traceLag, int sampleLag, int mostTraces = MostTraces)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        int offset = traceLag - firstTrace, first = Math.Max(0, -offset), end = Math.Min(reference.Count, repeat.Count - offset);
        int stride = 1 + (Math.Min(reference.Count, repeat.Count) / mostTraces);
        double sum = 0, own = 0, other = 0;
        for (int trace = (first + stride - 1) / stride * stride; trace < end; trace += stride)
        {
            sum += Dot(reference.Details.Row(trace, samples), repeat.Details.Row(trace + offset, samples), sampleLag);
            (own, other) = (own + reference.Powers[trace], other + repeat.Powers[trace + offset]);
        }

        return own * other > 0 ? sum / Math.Sqrt(own * other) : 0;
    }

    /// <summary>A survey as its flat part, the rest, and the level of the rest by time; each scaled to a norm of 1.</summary>
    private sealed record Parts(float[] Background, float[] Details, float[] Energy, double BackgroundShare)
    {
        public int Count => Powers.Length;

        /// <summary>Each trace's sum of squared details.</summary>
        public double[] Powers { get; } = [.. Enumerable.Range(0, Details.Length / Background.Length)
            .Select(trace => Dot(Details.Row(trace, Background.Length), Details.Row(trace, Background.Length), 0))];

        public static Parts Of(GprProfile survey, StepContext context)
        {
            int count = survey.TraceCount, samples = survey.SampleCount;
            int[] live = BlankTraces.Live(survey);
            float[] background = live is [] ? new float[samples] : MedianTrace.Of(survey.SelectTraces(live).Data, samples, 0, live.Length);
            float[] details = new float[survey.Data.Length], energy = new float[samples];
            foreach (int trace in live)
            {
                survey.Trace(trace).CopyTo(details.Row(trace, samples));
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
