namespace GprPS.Core.Signal;

/// <summary>
/// A line's traces, made ready to be compared. Sums over a quarter period keep the signal and lose most of the noise.
/// </summary>
internal sealed class CoarseTraces
{
    private readonly int length;
    private readonly float[] sums;

    public CoarseTraces(GprProfile profile, StepContext context)
    {
        Count = profile.TraceCount;
        Lag = (int)Math.Clamp((profile.Header.TracesPerSecond ?? TrackStops.NominalTracesPerSecond) / 3, 4, 64);
        double quarter = AntennaFrequency.Of(profile, context) is { } megahertz ? Physics.Period(megahertz) / 4 : 0;
        int group = (int)Math.Max(1, Math.Min(quarter / profile.SampleInterval, profile.SampleCount / 64));
        length = profile.SampleCount / group;
        sums = new float[Count * length];
        context.ForTraces(Count, profile.SampleCount, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                var trace = profile.Trace(i);
                for (int k = 0; k < length * group; k++)
                {
                    sums[(i * length) + (k / group)] += trace[k];
                }
            }
        });
    }

    public int Count { get; }

    /// <summary>The traces in a third of a second.</summary>
    public int Lag { get; }

    /// <summary>The sum of squared differences.</summary>
    public static double Difference(ReadOnlySpan<float> one, ReadOnlySpan<float> other)
    {
        double sum = 0;
        for (int k = 0; k < one.Length; k++)
        {
            double difference = one[k] - other[k];
            sum += difference * difference;
        }

        return sum;
    }

    public double Difference(int one, int other) => Difference(sums.Row(one, length), sums.Row(other, length));

    /// <summary>The mean of a run of traces.</summary>
    public float[] Stack(int first, int size)
    {
        float[] stack = new float[length];
        for (int i = first; i < first + size; i++)
        {
            Kernel.AddScaled(stack, sums.Row(i, length), 1f / size);
        }

        return stack;
    }
}
