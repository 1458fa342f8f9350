using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Semblance of gathers that have the same offsets (Neidell and Taner 1971), with their moveout tables shared.</summary>
internal sealed class SemblanceScan(ScanGeometry geometry, Sampling velocities, int halfWindow)
{
    // Tables up to 64 MB in all are kept for the next gathers. Those of a long sounding are made, used and dropped.
    private const long MostKeptReadings = 16_000_000;
    private const int ReadingsPerTask = 100_000;

    private readonly MoveoutTable?[] tables = new MoveoutTable?[velocities.Count];

    /// <summary>For each gather, a column of all times for each velocity.</summary>
    public float[][][] Scan(IReadOnlyList<GprGather> gathers, StepContext context)
    {
        float[][] packed = [.. gathers.Select(Pack)];
        float[][][] panels = [.. gathers.Select(_ => new float[velocities.Count][])];
        long readings = (long)geometry.Offsets.Length * geometry.Times.Count;
        bool keepsTables = readings * velocities.Count <= MostKeptReadings;
        context.For(velocities.Count, (int)Math.Max(1, ReadingsPerTask / readings), (first, end) =>
        {
            var ratio = new WindowRatio(geometry.Times.Count, halfWindow);
            for (int v = first; v < end; v++)
            {
                MoveoutTable table = tables[v] ?? new MoveoutTable(geometry, velocities[v]);
                tables[v] = keepsTables ? table : null;
                for (int i = 0; i < packed.Length; i++)
                {
                    MoveoutSums.Across(packed[i], geometry, table, ratio.Shared, ratio.Total);
                    panels[i][v] = ratio.Semblance();
                }
            }
        });
        return panels;
    }

    /// <summary>Scales to 1, so that no square overflows, and drops what would square to a slow subnormal number.</summary>
    [MethodImpl(Kernel.Hot)]
    private float[] Pack(GprGather gather)
    {
        const float Negligible = 1e-9f;
        float[] packed = new float[geometry.Stride * gather.Fold];
        float largest = Kernel.LargestMagnitude(gather.Section.Data);
        for (int trace = 0; trace < gather.Fold && largest > 0; trace++)
        {
            ReadOnlySpan<float> samples = gather.Section.Trace(trace);
            Span<float> row = packed.AsSpan(trace * geometry.Stride, samples.Length);
            for (int i = 0; i < samples.Length; i++)
            {
                float sample = samples[i] / largest;
                row[i] = Math.Abs(sample) < Negligible ? 0 : sample;
            }
        }

        return packed;
    }
}
