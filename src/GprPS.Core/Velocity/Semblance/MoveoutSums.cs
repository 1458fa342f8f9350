using System.Runtime.CompilerServices;
using GprPS.Core.Signal;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace GprPS.Core.Velocity;

/// <summary>Sums across a gather along each curve of a table: the energy that the traces share, and all their energy.</summary>
/// <remarks>The shared energy is (Σa)²/N. AB semblance (Fomel 2009) adds that of the least-squares trend with offset.</remarks>
internal static class MoveoutSums
{
    private const int Lanes = MoveoutTable.Lanes;

    /// <summary>The gather is packed at the geometry's stride. The results have whole blocks.</summary>
    public static void Across(float[] gather, ScanGeometry geometry, MoveoutTable table, Span<float> shared, Span<float> total)
    {
        int length = geometry.BlockCount * Lanes;
#if NET
        if (Avx2.IsSupported && Fma.IsSupported)
        {
            WithShuffles(gather.AsSpan(0, geometry.Stride * geometry.Offsets.Length), geometry, table, shared[..length], total[..length]);
            return;
        }
#endif
        OneByOne(gather, geometry, table, shared[..length], total[..length]);
    }

    [MethodImpl(Kernel.Hot)]
    private static void OneByOne(float[] gather, ScanGeometry geometry, MoveoutTable table, Span<float> shared, Span<float> total)
    {
        float[] offsets = geometry.TrendOffsets, readings = table.Readings;
        int[] origins = table.Origins;
        for (int i = 0; i < shared.Length; i++)
        {
            int entry = i / Lanes * offsets.Length, lane = i % Lanes;
            float sum = 0, energy = 0, moment = 0;
            for (int trace = 0; trace < offsets.Length; trace++, entry++)
            {
                float reading = readings[(entry * Lanes) + lane];
                if (reading >= 0)
                {
                    int whole = (int)reading, at = origins[entry] + whole;
                    float sample = gather[at] + ((reading - whole) * (gather[at + 1] - gather[at]));
                    sum += sample;
                    energy += sample * sample;
                    moment += sample * offsets[trace];
                }
            }

            shared[i] = sum * sum * table.StackScale[i];
            total[i] = energy;
            if (geometry.FitsTrend)
            {
                moment -= sum * table.MeanOffset[i];
                shared[i] += moment * moment * table.TrendScale[i];
            }
        }
    }

#if NET
    [MethodImpl(Kernel.Hot)]
    private static void WithShuffles(ReadOnlySpan<float> gather, ScanGeometry geometry, MoveoutTable table, Span<float> shared, Span<float> total)
    {
        ref float samples = ref MemoryMarshal.GetReference(gather);
        ref float readings = ref MemoryMarshal.GetArrayDataReference(table.Readings);
        ref int origins = ref MemoryMarshal.GetArrayDataReference(table.Origins);
        float[] offsets = geometry.TrendOffsets;
        bool fitsTrend = geometry.FitsTrend;
        nuint entry = 0;
        for (int i = 0; i < shared.Length; i += Lanes)
        {
            Vector256<float> sum = default, energy = default, moment = default;
            for (int trace = 0; trace < offsets.Length; trace++, entry++)
            {
                var reading = Vector256.LoadUnsafe(ref readings, entry * Lanes);
                var whole = Avx.ConvertToVector256Int32WithTruncation(reading);
                ref float origin = ref Unsafe.Add(ref samples, Unsafe.Add(ref origins, entry));
                var before = Avx2.PermuteVar8x32(Vector256.LoadUnsafe(ref origin), whole);
                var after = Avx2.PermuteVar8x32(Vector256.LoadUnsafe(ref origin, 1), whole);
                var sample = Fma.MultiplyAdd(reading - Avx.ConvertToVector256Single(whole), after - before, before);
                sample = Avx.BlendVariable(sample, Vector256<float>.Zero, reading);
                sum += sample;
                energy = Fma.MultiplyAdd(sample, sample, energy);
                if (fitsTrend)
                {
                    moment = Fma.MultiplyAdd(sample, Vector256.Create(offsets[trace]), moment);
                }
            }

            var common = sum * sum * Vector256.LoadUnsafe(ref table.StackScale[i]);
            if (fitsTrend)
            {
                moment -= sum * Vector256.LoadUnsafe(ref table.MeanOffset[i]);
                common += moment * moment * Vector256.LoadUnsafe(ref table.TrendScale[i]);
            }

            common.StoreUnsafe(ref shared[i]);
            energy.StoreUnsafe(ref total[i]);
        }
    }
#endif
}
