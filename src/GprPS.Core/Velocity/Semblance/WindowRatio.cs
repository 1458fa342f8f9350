using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Turns the sums across a gather into semblance: their ratio over a time window. One for each thread.</summary>
/// <remarks>
/// Windows are summed outright, in two stages. A running sum would be serial, and would lose weak echoes in the rounding
/// of strong ones.
/// </remarks>
internal sealed class WindowRatio
{
    // Gathers are scaled to a largest sample of 1, so this is far below any signal.
    private const float Silence = 1e-20f;

    private readonly int half;
    private readonly int count;
    private readonly int[] groupTaps;
    private readonly int[] windowTaps;
    private readonly int length;
    private readonly float[] shared;
    private readonly float[] total;
    private readonly float[] sharedSums;
    private readonly float[] totalSums;

    public WindowRatio(int count, int half)
    {
        (this.count, this.half) = (count, half);
        int width = (2 * half) + 1, group = Enumerable.Range(1, width).OrderBy(size => size + (width / size) + (width % size)).First();
        length = count + (2 * width) + (8 * Vector<float>.Count) + MoveoutTable.Lanes;

        // A buffer holds the values, then their sums in groups. A window is some groups and the values left over.
        groupTaps = [.. Enumerable.Range(0, group)];
        windowTaps = [.. Enumerable.Range(0, width / group).Select(i => length + (i * group)), .. Enumerable.Range(width - (width % group), width % group)];
        (shared, total, sharedSums, totalSums) = (new float[2 * length], new float[2 * length], new float[length], new float[length]);
    }

    public Span<float> Shared => shared.AsSpan(half);

    public Span<float> Total => total.AsSpan(half);

    [MethodImpl(Kernel.Hot)]
    public float[] Semblance()
    {
        SumTaps(shared, groupTaps, shared, length, count + (2 * half));
        SumTaps(total, groupTaps, total, length, count + (2 * half));
        SumTaps(shared, windowTaps, sharedSums, 0, count);
        SumTaps(total, windowTaps, totalSums, half, count);
        ref float top = ref sharedSums[0], bottom = ref totalSums[0];
        var silence = new Vector<float>(Silence);
        for (int i = 0; i < count; i += Vector<float>.Count)
        {
            // Dividing by the strongest window nearby fades an echo's tails, which agree well but at the wrong velocity.
            var energy = Larger(Larger(At(ref bottom, i), At(ref bottom, i + half)), At(ref bottom, i + (2 * half)));
            var shares = At(ref top, i);
            Store(ref top, i, shares / (Larger(energy, shares) + silence));
        }

        float[] result = Kernel.Uninitialized(count);
        Array.Copy(sharedSums, result, count);
        return result;
    }

    /// <summary>sums[first + i] = Σ values[i + tap]. Runs on to a multiple of four vectors, for which the buffers have room.</summary>
    [MethodImpl(Kernel.Hot)]
    private static void SumTaps(float[] values, int[] taps, float[] sums, int first, int count)
    {
        int lanes = Vector<float>.Count;
        for (int i = 0; i < count; i += 4 * lanes)
        {
            Vector<float> a = default, b = default, c = default, d = default;
            ref float start = ref values[i];
            foreach (int tap in taps)
            {
                ref float source = ref Unsafe.Add(ref start, tap);
                a += At(ref source, 0);
                b += At(ref source, lanes);
                c += At(ref source, 2 * lanes);
                d += At(ref source, 3 * lanes);
            }

            ref float target = ref sums[first + i];
            Store(ref target, 0, a);
            Store(ref target, lanes, b);
            Store(ref target, 2 * lanes, c);
            Store(ref target, 3 * lanes, d);
        }
    }

    // Energies are never negative, so their bits order as integers do, and that spares the care that Max takes of NaN.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Larger(Vector<float> left, Vector<float> right) => Vector.AsVectorSingle(Vector.Max(Vector.AsVectorInt32(left), Vector.AsVectorInt32(right)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> At(ref float start, int index) => Unsafe.ReadUnaligned<Vector<float>>(ref Unsafe.As<float, byte>(ref Unsafe.Add(ref start, index)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(ref float start, int index, Vector<float> value) => Unsafe.WriteUnaligned(ref Unsafe.As<float, byte>(ref Unsafe.Add(ref start, index)), value);
}
