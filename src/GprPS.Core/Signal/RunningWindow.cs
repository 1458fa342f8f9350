using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

internal static class RunningWindow
{
    /// <summary>The mean of the samples within <paramref name="half"/> of each; the window shrinks at the ends. Not in place.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void Mean(ReadOnlySpan<float> values, int half, Span<float> means)
    {
        half = Math.Min(half, values.Length);
        double sum = 0;
        int low = 0, high = 0;
        for (int i = 0; i < values.Length; i++)
        {
            for (; high <= i + half && high < values.Length; high++)
            {
                sum += values[high];
            }

            for (; low < i - half; low++)
            {
                sum -= values[low];
            }

            means[i] = (float)(sum / (high - low));
        }
    }

    public static float[] Mean(ReadOnlySpan<float> values, int half)
    {
        float[] means = new float[values.Length];
        Mean(values, half, means);
        return means;
    }
}
