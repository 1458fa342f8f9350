using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Finds how far one survey of a line lies from another, along the line and in time, by cross-correlation.</summary>
/// <remarks>
/// Amplitudes are compressed first, so that one strong new echo cannot outvote all that has stayed the same.
/// </remarks>
internal sealed class ShiftSearch
{
    private const int MostTraces = 1500;

    // Larger lags are screened on fewer traces, so that the work grows only as the line does.
    private const int NearLags = 400;
    private const int ScreenedTraces = 100;
    private const int MostPeaks = 8;
    private const double Tie = 0.95;

    // Unrelated noise correlates to about 0.01.
    private const double LeastCorrelation = 0.1;

    private readonly int samples;
    private readonly int firstTrace;
    private readonly SurveyParts reference;
    private readonly SurveyParts repeat;
    private readonly StepContext context;

    /// <summary>
    /// Both hold evenly spaced traces on one axis. The repeat's first trace is nominally the reference's trace
    /// <paramref name="firstTrace"/>.
    /// </summary>
    public ShiftSearch(GprProfile reference, GprProfile repeat, int firstTrace, StepContext context)
    {
        (samples, this.firstTrace, this.context) = (reference.SampleCount, firstTrace, context);
        this.reference = SurveyParts.Of(reference, context);
        this.repeat = SurveyParts.Of(repeat, context);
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

    private double BackgroundWeight => Math.Sqrt(reference.BackgroundShare * repeat.BackgroundShare);

    /// <summary>
    /// How many traces and samples later the repeat shows the same things. Traces is null when nothing marks a place
    /// along the line.
    /// </summary>
    /// <remarks>Rival is another lag, in traces, that fits nearly as well.</remarks>
    public (double? Traces, double Samples, int? Rival) Find()
    {
        // The direct wave gives the time; where it has been removed, the rise and fall of energy does, roughly.
        int[] guesses = [BestLag(reference.Background, repeat.Background), 0, BestLag(reference.Energy, repeat.Energy)];
        var (traces, time, _, peaks) = guesses.Distinct().Select(Climb).OrderByDescending(found => found.Score).First();
        int whole = (int)Math.Round(traces), wholeTime = (int)Math.Round(time);
        return Correlation(whole, wholeTime) < LeastCorrelation
            ? (null, Maximise(guesses[0], 2, BackgroundCorrelation).Lag, null)
            : (traces, RefineTime(whole, wholeTime), peaks.Skip(1).Where(lag => Duel(peaks[0], lag, wholeTime).Any(fit => IsClose(fit, Math.Abs(lag) < Math.Abs(whole)))).Cast<int?>().FirstOrDefault());
    }

    // Close both in what it explains and in what it leaves: 0.9 is no rival to a perfect match.
    // Surveys mostly start alike, so a smaller shift gets twice the leeway.
    private static bool IsClose((double Best, double Other) fit, bool isSmaller)
    {
        int leeway = isSmaller ? 2 : 1;
        return fit.Other > (1 - (0.2 * leeway)) * fit.Best && 1 - fit.Other < ((1 + leeway) * (1 - fit.Best)) + 0.01;
    }

    private static (double Lag, double Score) Maximise(int centre, int reach, Func<int, double> score)
    {
        float[] scores = [.. Enumerable.Range(centre - reach, (2 * reach) + 1).Select(lag => (float)score(lag))];
        int best = Peak.IndexOfMaximum(scores);
        return scores[best] > 0 ? (centre - reach + Peak.Refine(scores, best), scores[best]) : (centre, 0);
    }

    private int BestLag(float[] first, float[] second) =>
        (int)Math.Round(Maximise(0, samples / 2, lag => Kernel.Dot(first, second, lag)).Lag);

    private (double Traces, double Samples, double Score, int[] Peaks) Climb(int time)
    {
        int[] peaks = Peaks(time);
        int traces = peaks[0];
        var (exactTime, score) = Maximise(
            time, Math.Max(2, samples / 32), lag => Correlation(traces, lag) + BackgroundCorrelation(lag));
        return (Maximise(traces, 2, lag => Correlation(lag, (int)Math.Round(exactTime))).Lag, exactTime, score
            * Preference(traces), peaks);
    }

    // The direct wave drifts along a line, so the exact time must come from the ground that both cover.
    private double RefineTime(int traceLag, int time)
    {
        var (first, end) = Overlap(traceLag);
        float[] own = reference.BackgroundOf(first, end),
            other = repeat.BackgroundOf(first + traceLag - firstTrace, end + traceLag - firstTrace);
        return Maximise(time, 2, lag => Correlation(traceLag, lag) + (Kernel.Dot(own, other, lag) * BackgroundWeight)).Lag;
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
                scores[i] = Preference(least + i)
                    * Correlation(least + i, time, null, Math.Abs(least + i) <= NearLags ? MostTraces : ScreenedTraces);
            }
        });

        // Peaks are distinct when a dip of a fifth parts them.
        List<int> peaks = [];
        bool[] isTaken = new bool[scores.Length];
        foreach (int top in Enumerable.Range(0, scores.Length).OrderByDescending(i => scores[i])
            .TakeWhile(i => scores[i] > 0 && peaks.Count < MostPeaks))
        {
            if (Side(top, -1).Concat(Side(top, 1)).All(i => !isTaken[i]))
            {
                peaks.Add(least + top);
            }

            isTaken[top] = true;
        }

        // A large shift may lay a new pipe on an old one, and so push the change out of the overlap.
        // It must beat each smaller shift on the traces that both cover.
        int[] ranked = [.. peaks.DefaultIfEmpty(0).OrderByDescending(lag => Preference(lag) * Correlation(lag, time))];
        int best = ranked.Aggregate((leader, lag) =>
            Math.Abs(lag) < Math.Abs(leader) && Duel(leader, lag, time).Any(
                fit => fit.Other > Tie * fit.Best && fit.Other > LeastCorrelation) ? lag : leader);
        return [best, .. ranked.Where(lag => lag != best)];

        IEnumerable<int> Side(int top, int direction) =>
            Enumerable.Range(1, scores.Length).Select(k => top + (direction * k))
                .TakeWhile(i => i >= 0 && i < scores.Length && scores[i] > 0.8 * scores[top]);
    }

    /// <summary>
    /// The correlations of two lags on the same traces: those of the reference that both cover, then those of the
    /// repeat.
    /// </summary>
    private IEnumerable<(double Best, double Other)> Duel(int best, int other, int time)
    {
        var (a, b) = (Overlap(best), Overlap(other));
        foreach (int move in new[] { 0, best - other })
        {
            int first = Math.Max(a.First, b.First - move), end = Math.Min(a.End, b.End - move);
            if (2 * (end - first) >= a.End - a.First)
            {
                yield return (Correlation(best, time, (first, end)), Correlation(other, time, (first + move, end + move)));
            }
        }
    }

    /// <summary>The traces of the reference that the repeat meets at a lag.</summary>
    private (int First, int End) Overlap(int lag) =>
        (Math.Max(0, firstTrace - lag), Math.Min(reference.Count, repeat.Count + firstTrace - lag));

    // Bars repeat, so of two equal matches the smaller shift wins.
    private double Preference(int lag) => 1 - (0.2 * Math.Abs(lag) / (reference.Count + repeat.Count));

    private double BackgroundCorrelation(int lag) =>
        Kernel.Dot(reference.Background, repeat.Background, lag) * BackgroundWeight;

    /// <summary>
    /// Over the traces that meet, and scaled by their energy alone, so that a small shift has no head start.
    /// </summary>
    private double Correlation(int traceLag, int sampleLag, (int First, int End)? traces = null, int mostTraces = MostTraces)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var (first, end) = traces ?? Overlap(traceLag);
        int offset = traceLag - firstTrace, stride = 1 + (Math.Min(reference.Count, repeat.Count) / mostTraces);
        double sum = 0, own = 0, other = 0;
        for (int trace = (first + stride - 1) / stride * stride; trace < end; trace += stride)
        {
            sum += Kernel.Dot(reference.Details.Row(trace, samples), repeat.Details.Row(trace + offset, samples), sampleLag);
            (own, other) = (own + reference.Powers[trace], other + repeat.Powers[trace + offset]);
        }

        return own * other > 0 ? sum / Math.Sqrt(own * other) : 0;
    }
}
