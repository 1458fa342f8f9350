using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>
/// Where each trace is read, at every zero-offset time, for one trial velocity. Gathers with the same offsets share it.
/// </summary>
/// <remarks>
/// Times are grouped in blocks of eight. A moveout curve never runs faster than the time axis, so the eight readings
/// of a block lie within nine neighbouring samples: two loads and two shuffles fetch them, with no gather instruction.
/// </remarks>
internal sealed class MoveoutTable
{
    public const int Lanes = 8;
    private const float Muted = -1;
    private const float LastLane = Lanes - 1e-5f;

    [MethodImpl(Kernel.Hot)]
    public MoveoutTable(ScanGeometry geometry, double velocity)
    {
        int fold = geometry.Offsets.Length;
        int length = geometry.BlockCount * Lanes;
        Origins = new int[geometry.BlockCount * fold];
        Readings = new float[length * fold];
        float[] live = new float[length];
        MeanOffset = new float[geometry.FitsTrend ? length : 0];
        TrendScale = new float[MeanOffset.Length];
        for (int trace = 0; trace < fold; trace++)
        {
            (int first, int end) = AddTrace(geometry, velocity, trace);
            for (int i = first; i < end; i++)
            {
                live[i]++;
            }

            for (int i = first; i < end && geometry.FitsTrend; i++)
            {
                // Welford's update: TrendScale holds the sum of squares about the mean until Normalise inverts it.
                float step = geometry.TrendOffsets[trace] - MeanOffset[i];
                MeanOffset[i] += step / live[i];
                TrendScale[i] += step * (geometry.TrendOffsets[trace] - MeanOffset[i]);
            }
        }

        StackScale = live;
        Normalise(fold);
    }

    /// <summary>For each block and trace, the index in the packed gather of the first sample that is read.</summary>
    public int[] Origins { get; }

    /// <summary>For each block, trace and lane, the fractional distance from the origin; negative where muted.</summary>
    public float[] Readings { get; }

    /// <summary>For each time, one over the number of live traces.</summary>
    public float[] StackScale { get; }

    /// <summary>For AB semblance: the mean offset of the live traces at each time.</summary>
    public float[] MeanOffset { get; }

    /// <summary>For AB semblance: one over the live offsets' sum of squares about their mean.</summary>
    public float[] TrendScale { get; }

    [MethodImpl(Kernel.Hot)]
    private (int First, int End) AddTrace(ScanGeometry geometry, double velocity, int trace)
    {
        int fold = geometry.Offsets.Length;
        double interval = geometry.Samples.Interval;
        double direct = geometry.Offsets[trace] / velocity / interval;
        double start = geometry.Samples.Start / interval;
        double earliest = Math.Max((geometry.MuteEnd(geometry.Offsets[trace], velocity) / interval) - start, 0);
        double latest = geometry.Samples.Count - 1;
        double firstTime = geometry.Times.Start / interval;
        int count = geometry.Times.Count, first = count, end = 0;
        for (int block = 0; block < geometry.BlockCount; block++)
        {
            int origin = -1;
            Span<float> readings = Readings.AsSpan(((block * fold) + trace) * Lanes, Lanes);
            for (int lane = 0; lane < Lanes; lane++)
            {
                int i = (block * Lanes) + lane;
                double time = firstTime + i;
                double sample = (geometry.IsLinear ? time + direct : Math.Sqrt((time * time) + (direct * direct))) - start;
                if (sample < earliest || sample > latest || i >= count || (time < 0 && !geometry.IsLinear))
                {
                    readings[lane] = Muted;
                    continue;
                }

                origin = origin < 0 ? (int)sample : origin;
                float reading = (float)(sample - origin);
                readings[lane] = reading < LastLane ? reading : LastLane;
                first = Math.Min(first, i);
                end = i + 1;
            }

            Origins[(block * fold) + trace] = (trace * geometry.Stride) + Math.Max(origin, 0);
        }

        return (first, end);
    }

    [MethodImpl(Kernel.Hot)]
    private void Normalise(int fold)
    {
        // A few traces agree by chance, so where most are muted the missing ones count as silent.
        float fewest = Math.Min(fold, (fold + 3) / 2f);
        for (int i = 0; i < StackScale.Length; i++)
        {
            float live = StackScale[i];
            StackScale[i] = live < 2 ? 0 : 1 / (live > fewest ? live : fewest);
            if (i < TrendScale.Length)
            {
                TrendScale[i] = TrendScale[i] > 1e-6f ? live * StackScale[i] / TrendScale[i] : 0;
            }
        }
    }
}
