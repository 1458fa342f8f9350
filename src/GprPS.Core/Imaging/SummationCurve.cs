using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GprPS.Core.Signal;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace GprPS.Core.Imaging;

/// <summary>
/// What one input trace gives to one image trace: for each image sample, where to read the filter bank and with
/// what weight. Traces at the same distance under the same velocities share a curve.
/// </summary>
internal sealed class SummationCurve
{
    private readonly KirchhoffPlan plan;
    private readonly int levelStride;
    private readonly int[] index;
    private readonly float[] earlyWeight;
    private readonly float[] lateWeight;
    private int first;
    private int end;

    public SummationCurve(KirchhoffPlan plan, int levelStride)
    {
        this.plan = plan;
        this.levelStride = levelStride;
        index = new int[plan.PaddedCount];
        earlyWeight = new float[plan.PaddedCount];
        lateWeight = new float[plan.PaddedCount];
    }

    /// <summary>
    /// Lays the curve t = sqrt(τ² + (x − h)²/v²) + sqrt(τ² + (x + h)²/v²), with τ the one-way vertical time.
    /// </summary>
    /// <param name="slowness">1/v for each image sample, padded.</param>
    /// <param name="leastSlowness">The smallest of those.</param>
    /// <param name="distance">x, from the image trace to the input's midpoint.</param>
    /// <param name="width">The length of line that the input trace stands for.</param>
    /// <param name="scale">A factor on every weight.</param>
    [MethodImpl(Kernel.Hot)]
    public void Lay(ReadOnlySpan<float> slowness, double leastSlowness, double distance, double width, double scale)
    {
        (first, end) = plan.SamplesWithin(distance, leastSlowness);
        var times = plan.OneWayTimes.AsSpan(first, end - first).Vectors();
        var slownesses = slowness[first..end].Vectors();
        var indexes = MemoryMarshal.Cast<int, Vector<int>>(index.AsSpan(first, end - first));
        var early = earlyWeight.AsSpan(first, end - first).Vectors();
        var late = lateWeight.AsSpan(first, end - first).Vectors();

        var toNear = new Vector<float>((float)(distance - plan.HalfOffset));
        var toFar = new Vector<float>((float)(distance + plan.HalfOffset));
        var gain = new Vector<float>((float)(scale * width / Math.Sqrt(2 * Math.PI)));
        var heaviest = new Vector<float>((float)(scale * plan.LargestWeight));
        var samplesPerNs = new Vector<float>((float)(1 / plan.FineInterval));
        var origin = new Vector<float>((float)(plan.Margin - (plan.FirstTime / plan.FineInterval)));
        var lastPlace = new Vector<float>(plan.Margin + plan.FineCount);
        var stepPerSlope = new Vector<float>((float)(width / plan.FineInterval));
        var widest = new Vector<float>((float)AliasFilterBank.HalfWidth(plan.LevelCount - 1));
        var steepest = new Vector<float>((float)(2 * KirchhoffPlan.SineOfSteepestDip));
        var taperRate = new Vector<float>((float)(0.5 / (KirchhoffPlan.SineOfSteepestDip - KirchhoffPlan.SineOfFullDip)));
        var stride = new Vector<int>(levelStride);
        var least = new Vector<float>(1e-12f);

        for (int i = 0; i < times.Length; i++)
        {
            Vector<float> tau = times[i], s = slownesses[i], a = s * toNear, b = s * toFar, square = (tau * tau) + least;
            Vector<float> down = Vector.SquareRoot(square + (a * a)), up = Vector.SquareRoot(square + (b * b));
            Vector<float> inverse = Vector<float>.One / (down * up), perDown = inverse * up, perUp = inverse * down;

            // The root of the curve's curvature over 2π, which is obliquity times spreading: by stationary phase,
            // a reflector then keeps its amplitude.
            var weight = gain * s * tau * Vector.SquareRoot((perDown * perDown * perDown) + (perUp * perUp * perUp));
            weight = Clamp(weight, Vector<float>.Zero, heaviest);
            var sines = (a * perDown) + (b * perUp);
            weight *= Clamp((steepest - sines) * taperRate, Vector<float>.Zero, Vector<float>.One);

            var level = AliasFilterBank.NearestLevel(Clamp(sines * s * stepPerSlope, Vector<float>.One, widest));
            var place = Clamp(((down + up) * samplesPerNs) + origin, Vector<float>.Zero, lastPlace);
            weight = Vector.ConditionalSelect(Vector.LessThan(place, lastPlace), weight, Vector<float>.Zero);
            var whole = Vector.ConvertToInt32(place);
            var share = (place - Vector.ConvertToSingle(whole)) * weight;
            indexes[i] = whole + (Vector.ConvertToInt32(level) * stride);
            early[i] = weight - share;
            late[i] = share;
        }
    }

    /// <summary>
    /// Adds two input traces, which start at <paramref name="left"/> and <paramref name="right"/> in the bank, to a
    /// padded image trace.
    /// </summary>
    [MethodImpl(Kernel.Hot)]
    public void Add(float[] bank, int left, int right, Span<float> image)
    {
        // Lay clamps every place and level to the bank, so the reads need no bounds check.
        ref float one = ref bank[left];
        ref float other = ref bank[right];
        var indexes = index.AsSpan(first, end - first);
        var early = earlyWeight.AsSpan(first, indexes.Length);
        var late = lateWeight.AsSpan(first, indexes.Length);
        var sums = image.Slice(first, indexes.Length);
#if NET
        if (Sse.IsSupported)
        {
            // One load fetches both neighbours of a place, which beats the processor's gather instruction.
            ref int at = ref MemoryMarshal.GetReference(indexes);
            ref float earlyAt = ref MemoryMarshal.GetReference(early);
            ref float lateAt = ref MemoryMarshal.GetReference(late);
            ref float sumAt = ref MemoryMarshal.GetReference(sums);
            for (nuint i = 0; i < (nuint)indexes.Length; i += 4)
            {
                var low = Sse.MoveLowToHigh(
                    Both(ref one, ref other, Unsafe.Add(ref at, i)),
                    Both(ref one, ref other, Unsafe.Add(ref at, i + 1)));
                var high = Sse.MoveLowToHigh(
                    Both(ref one, ref other, Unsafe.Add(ref at, i + 2)),
                    Both(ref one, ref other, Unsafe.Add(ref at, i + 3)));
                var value = (Sse.Shuffle(low, high, 0b10_00_10_00) * Vector128.LoadUnsafe(ref earlyAt, i))
                    + (Sse.Shuffle(low, high, 0b11_01_11_01) * Vector128.LoadUnsafe(ref lateAt, i));
                (Vector128.LoadUnsafe(ref sumAt, i) + value).StoreUnsafe(ref sumAt, i);
            }

            return;
        }
#endif
        for (int i = 0; i < indexes.Length; i++)
        {
            int j = indexes[i];
            sums[i] += ((Unsafe.Add(ref one, j) + Unsafe.Add(ref other, j)) * early[i])
                + ((Unsafe.Add(ref one, j + 1) + Unsafe.Add(ref other, j + 1)) * late[i]);
        }
    }

#if NET
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Both(ref float one, ref float other, nint at) =>
        Vector128.LoadUnsafe(ref Unsafe.Add(ref one, at)) + Vector128.LoadUnsafe(ref Unsafe.Add(ref other, at));
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Clamp(Vector<float> value, Vector<float> low, Vector<float> high)
    {
        // Selects, since Min and Max pay for the rules of NaN; a NaN ends at the low bound.
        var raised = Vector.ConditionalSelect(Vector.GreaterThan(value, low), value, low);
        return Vector.ConditionalSelect(Vector.LessThan(raised, high), raised, high);
    }
}
