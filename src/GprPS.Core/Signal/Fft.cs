using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>
/// Complex transforms of a power-of-two length, one in each lane of a vector, so that no step needs a shuffle.
/// Forward uses e^(−2πi·kn/N). Neither direction scales.
/// </summary>
internal sealed class Fft
{
    private static readonly ConcurrentDictionary<int, Fft> Plans = new();
    private readonly float[] cosines;
    private readonly float[] sines;
    private readonly int[] reversed;

    private Fft(int length)
    {
        Length = length;
        cosines = new float[length];
        sines = new float[length];
        reversed = new int[length];
        for (int i = 0; i < length; i++)
        {
            cosines[i] = (float)Math.Cos(2 * Math.PI * i / length);
            sines[i] = (float)-Math.Sin(2 * Math.PI * i / length);
            reversed[i] = (reversed[i >> 1] >> 1) | ((i & 1) * (length >> 1));
        }
    }

    public int Length { get; }

    /// <summary>The plan for the smallest power of two that holds this many samples.</summary>
    public static Fft AtLeast(int count)
    {
        int length = 2;
        while (length < count)
        {
            length = checked(length * 2);
        }

        return Plans.GetOrAdd(length, static n => new Fft(n));
    }

    /// <summary>Where <see cref="ForwardScrambled"/> leaves a frequency bin; its own inverse.</summary>
    public int Scrambled(int bin) => reversed[bin];

    public void Forward(Span<Vector<float>> real, Span<Vector<float>> imaginary)
    {
        ForwardScrambled(real, imaginary);
        Unscramble(real);
        Unscramble(imaginary);
    }

    public void Inverse(Span<Vector<float>> real, Span<Vector<float>> imaginary) => Forward(imaginary, real);

    /// <summary>Decimation in frequency, radix 4. Leaves the bins in bit-reversed order, which a filter need not undo.</summary>
    [MethodImpl(Kernel.Hot)]
    public unsafe void ForwardScrambled(Span<Vector<float>> real, Span<Vector<float>> imaginary)
    {
        fixed (Vector<float>* re = real[..Length], im = imaginary[..Length])
        {
            int size = Length;
            for (; size >= 4; size /= 4)
            {
                int q = size / 4, stride = Length / size;
                for (int start = 0; start < Length; start += size)
                {
                    for (int k = 0; k < q; k++)
                    {
                        Vector<float>* r = re + start + k, i = im + start + k;
                        Vector<float> ar = r[0] + r[2 * q], ai = i[0] + i[2 * q], br = r[0] - r[2 * q], bi = i[0] - i[2 * q];
                        Vector<float> cr = r[q] + r[3 * q], ci = i[q] + i[3 * q], dr = i[q] - i[3 * q], di = r[3 * q] - r[q];
                        r[0] = ar + cr;
                        i[0] = ai + ci;
                        Rotate(ar - cr, ai - ci, 2 * k * stride, out r[q], out i[q]);
                        Rotate(br + dr, bi + di, k * stride, out r[2 * q], out i[2 * q]);
                        Rotate(br - dr, bi - di, 3 * k * stride, out r[3 * q], out i[3 * q]);
                    }
                }
            }

            if (size == 2)
            {
                PairButterflies(re, im);
            }
        }
    }

    /// <summary>Decimation in time: takes bit-reversed bins, and leaves samples in order, times the length.</summary>
    [MethodImpl(Kernel.Hot)]
    public unsafe void InverseScrambled(Span<Vector<float>> real, Span<Vector<float>> imaginary)
    {
        // Swapping the parts turns a forward transform into an inverse one.
        fixed (Vector<float>* re = imaginary[..Length], im = real[..Length])
        {
            bool isPowerOfFour = (Length & 0x55555555) != 0;
            if (!isPowerOfFour)
            {
                PairButterflies(re, im);
            }

            for (int size = isPowerOfFour ? 4 : 8; size <= Length; size *= 4)
            {
                int q = size / 4, stride = Length / size;
                for (int start = 0; start < Length; start += size)
                {
                    for (int k = 0; k < q; k++)
                    {
                        Vector<float>* r = re + start + k, i = im + start + k;
                        Rotate(r[q], i[q], 2 * k * stride, out var r2, out var i2);
                        Rotate(r[2 * q], i[2 * q], k * stride, out var r1, out var i1);
                        Rotate(r[3 * q], i[3 * q], 3 * k * stride, out var r3, out var i3);
                        Vector<float> ar = r[0] + r2, ai = i[0] + i2, br = r[0] - r2, bi = i[0] - i2;
                        Vector<float> cr = r1 + r3, ci = i1 + i3, dr = i1 - i3, di = r3 - r1;
                        r[0] = ar + cr;
                        i[0] = ai + ci;
                        r[q] = br + dr;
                        i[q] = bi + di;
                        r[2 * q] = ar - cr;
                        i[2 * q] = ai - ci;
                        r[3 * q] = br - dr;
                        i[3 * q] = bi - di;
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Rotate(Vector<float> re, Vector<float> im, int twiddle, out Vector<float> real, out Vector<float> imaginary)
    {
        Vector<float> cosine = new(cosines[twiddle]), sine = new(sines[twiddle]);
        real = (re * cosine) - (im * sine);
        imaginary = (re * sine) + (im * cosine);
    }

    [MethodImpl(Kernel.Hot)]
    private unsafe void PairButterflies(Vector<float>* re, Vector<float>* im)
    {
        for (int k = 0; k < Length; k += 2)
        {
            Vector<float> r0 = re[k], r1 = re[k + 1], i0 = im[k], i1 = im[k + 1];
            re[k] = r0 + r1;
            re[k + 1] = r0 - r1;
            im[k] = i0 + i1;
            im[k + 1] = i0 - i1;
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Unscramble(Span<Vector<float>> values)
    {
        for (int i = 0; i < Length; i++)
        {
            int j = reversed[i];
            if (i < j)
            {
                (values[i], values[j]) = (values[j], values[i]);
            }
        }
    }
}
