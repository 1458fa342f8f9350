using System.Numerics;
using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>Means and medians over windows of neighbouring traces. Neither end of the window may ever move back.</summary>
internal static class TraceWindows
{
    /// <summary>The traces from First up to, but without, End that make the result for one trace.</summary>
    public delegate (int First, int End) Window(int trace);

    public static float[] Mean(float[] data, int sampleCount, int width, Window window, StepContext context)
    {
        float[] result = Kernel.Uninitialized(data.Length);
        context.For(data.Length / sampleCount, BlockSize(width), (first, end) => MeanBlock(data, sampleCount, window, first, end, result));
        return result;
    }

    public static float[] Median(float[] data, int sampleCount, int width, Window window, StepContext context)
    {
        float[] result = Kernel.Uninitialized(data.Length);
        context.For(data.Length / sampleCount, BlockSize(width), (first, end) =>
        {
            var sorted = new Vector<float>[width + 1];
            for (int sample = 0; sample < sampleCount; sample += Lanes.Count)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                MedianStrip(data, sampleCount, sample, window, first, end, sorted, result);
            }
        });
        return result;
    }

    /// <summary>The median of each trace and its two neighbours; the end traces stay.</summary>
    public static float[] MedianOfThree(float[] data, int sampleCount, StepContext context)
    {
        float[] result = Kernel.Uninitialized(data.Length);
        int count = data.Length / sampleCount;
        context.ForTraces(count, sampleCount, (first, end) =>
        {
            for (int i = first; i < end; i++)
            {
                int reach = i == 0 || i == count - 1 ? 0 : 1;
                MiddleOf(data.Row(i - reach, sampleCount), data.Row(i, sampleCount), data.Row(i + reach, sampleCount), result.Row(i, sampleCount));
            }
        });
        return result;
    }

    [MethodImpl(Kernel.Hot)]
    public static void Accumulate(double[] sums, ReadOnlySpan<float> trace, double sign)
    {
        for (int k = 0; k < sums.Length; k++)
        {
            sums[k] += sign * trace[k];
        }
    }

    // Each block fills its first window from nothing, so it must be several windows long.
    private static int BlockSize(int width) => (int)Math.Min(int.MaxValue / 2, Math.Max(128, 4L * width));

    [MethodImpl(Kernel.Hot)]
    private static void MeanBlock(float[] data, int sampleCount, Window window, int first, int end, float[] result)
    {
        double[] sums = new double[sampleCount];
        int low = window(first).First, high = low;
        for (int i = first; i < end; i++)
        {
            var (from, to) = window(i);
            for (; high < to; high++)
            {
                Accumulate(sums, data.Row(high, sampleCount), 1);
            }

            for (; low < from; low++)
            {
                Accumulate(sums, data.Row(low, sampleCount), -1);
            }

            var mean = result.Row(i, sampleCount);
            double scale = 1.0 / (high - low);
            for (int k = 0; k < mean.Length; k++)
            {
                mean[k] = (float)(sums[k] * scale);
            }
        }
    }

    /// <summary>Keeps one sorted window in each lane, and updates them all without a branch.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void MedianStrip(float[] data, int sampleCount, int sample, Window window, int first, int end, Vector<float>[] sorted, float[] result)
    {
        int lanes = Math.Min(Lanes.Count, sampleCount - sample), low = window(first).First, high = low;
        Span<float> staging = stackalloc float[Lanes.Count];
        ref var staged = ref staging.Vectors()[0];
        for (int i = first; i < end; i++)
        {
            var (from, to) = window(i);
            for (; low < from; low++)
            {
                data.AsSpan((low * sampleCount) + sample, lanes).CopyTo(staging);
                for (int j = 0; j < high - low - 1; j++)
                {
                    sorted[j] = Vector.ConditionalSelect(Vector.LessThan(sorted[j], staged), sorted[j], sorted[j + 1]);
                }
            }

            for (; high < to; high++)
            {
                data.AsSpan((high * sampleCount) + sample, lanes).CopyTo(staging);
                var carried = staged;
                for (int j = 0; j < high - low; j++)
                {
                    (sorted[j], carried) = (Vector.Min(sorted[j], carried), Vector.Max(sorted[j], carried));
                }

                sorted[high - low] = carried;
            }

            staged = (sorted[(high - low - 1) / 2] * 0.5f) + (sorted[(high - low) / 2] * 0.5f);
            staging[..lanes].CopyTo(result.AsSpan((i * sampleCount) + sample));
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void MiddleOf(ReadOnlySpan<float> a, ReadOnlySpan<float> b, ReadOnlySpan<float> c, Span<float> middle)
    {
        var middles = middle.Vectors();
        ReadOnlySpan<Vector<float>> x = a.Vectors(), y = b.Vectors(), z = c.Vectors();
        for (int k = 0; k < middles.Length; k++)
        {
            middles[k] = Vector.Max(Vector.Min(x[k], y[k]), Vector.Min(Vector.Max(x[k], y[k]), z[k]));
        }

        for (int k = middles.Length * Lanes.Count; k < middle.Length; k++)
        {
            middle[k] = Math.Max(Math.Min(a[k], b[k]), Math.Min(Math.Max(a[k], b[k]), c[k]));
        }
    }
}
