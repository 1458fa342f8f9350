using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>A survey as its flat part, the rest, and the level of the rest by time; each scaled to a norm of 1.</summary>
internal sealed record SurveyParts(
    GprProfile Survey, float[] Background, float[] Details, float[] Energy, double BackgroundShare)
{
    public int Count => Powers.Length;

    /// <summary>Each trace's sum of squared details.</summary>
    public double[] Powers { get; } = [.. Enumerable.Range(0, Details.Length / Background.Length)
        .Select(trace => Kernel.Dot(Details.Row(trace, Background.Length), Details.Row(trace, Background.Length), 0))];

    public static SurveyParts Of(GprProfile survey, StepContext context)
    {
        int count = survey.TraceCount, samples = survey.SampleCount;
        float[] background = Median(survey, 0, count), details = new float[survey.Data.Length], energy = new float[samples];
        foreach (int trace in BlankTraces.Live(survey))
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
        return new(survey, background, details, energy, flat > 0 ? flat / (flat + rest) : 0);
    }

    public float[] BackgroundOf(int first, int end)
    {
        float[] background = Centre(Median(Survey, first, end));
        Normalise(background);
        return background;
    }

    private static float[] Median(GprProfile survey, int first, int end) =>
        Array.FindAll(BlankTraces.Live(survey), trace => trace >= first && trace < end) is { Length: > 0 } live
            ? MedianTrace.Of(survey.Data, survey.SampleCount, live)
            : new float[survey.SampleCount];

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
