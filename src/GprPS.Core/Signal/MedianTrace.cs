namespace GprPS.Core.Signal;

/// <summary>What a run of traces has in common. Unlike their mean, it holds nothing of a hyperbola.</summary>
internal static class MedianTrace
{
    private const int MostTraces = 512;

    /// <summary>The median at each sample, of the traces from <paramref name="first"/> up to <paramref name="end"/>; of a spread of them when they are many.</summary>
    public static float[] Of(float[] traces, int sampleCount, int first, int end) => Of(traces, sampleCount, [.. Enumerable.Range(first, end - first)]);

    /// <summary>The same, of the traces with these indexes.</summary>
    public static float[] Of(float[] traces, int sampleCount, int[] chosen)
    {
        float[] median = new float[sampleCount], row = new float[Math.Min(MostTraces, chosen.Length)];
        for (int sample = 0; sample < sampleCount; sample++)
        {
            for (int i = 0; i < row.Length; i++)
            {
                row[i] = traces[(chosen[(long)i * chosen.Length / row.Length] * sampleCount) + sample];
            }

            Array.Sort(row);
            median[sample] = row[row.Length / 2];
        }

        return median;
    }
}
