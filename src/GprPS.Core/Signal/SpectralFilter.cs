using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GprPS.Core.Signal;

/// <summary>Multiplies the spectrum of each trace by one response: a band-pass, a Hilbert transform, a half derivative.</summary>
internal sealed class SpectralFilter
{
    private readonly Fft fft;
    private readonly int sampleCount;
    private readonly bool mirrorEnds;
    private readonly float[] real;
    private readonly float[] imaginary;

    /// <param name="sampleCount">The length of a trace.</param>
    /// <param name="reach">How many samples the filter rings for; at least that much padding keeps the two ends apart.</param>
    /// <param name="mirrorEnds">Pad with the trace's mirror image, so that an end is not a step; otherwise with zeros.</param>
    /// <param name="response">At 0 to 0.5 cycles a sample. A delay of d samples is e^(−2πi·f·d).</param>
    public SpectralFilter(int sampleCount, int reach, bool mirrorEnds, Func<double, Complex> response)
    {
        fft = Fft.AtLeast(sampleCount + ((mirrorEnds ? 2 : 1) * reach));
        this.sampleCount = sampleCount;
        this.mirrorEnds = mirrorEnds;
        int length = fft.Length;
        real = new float[length];
        imaginary = new float[length];
        for (int bin = 0; bin <= length / 2; bin++)
        {
            Complex value = response((double)bin / length) / length;
            int positive = fft.Scrambled(bin), negative = fft.Scrambled((length - bin) % length);
            real[positive] = real[negative] = (float)value.Real;
            imaginary[positive] = positive == negative ? 0 : (float)value.Imaginary;
            imaginary[negative] = -imaginary[positive];
        }
    }

    /// <summary>Turns each trace into the imaginary part of its analytic signal: cosine into sine.</summary>
    public static SpectralFilter Hilbert(int sampleCount) => new(sampleCount, sampleCount / 4, mirrorEnds: true, _ => -Complex.ImaginaryOne);

    public float[] Apply(float[] traces, StepContext context)
    {
        float[] result = Kernel.Uninitialized(traces.Length);
        context.ForTraces(traces.Length / sampleCount, sampleCount, (first, end) =>
            Apply(traces.AsSpan(first * sampleCount, (end - first) * sampleCount), result.AsSpan(first * sampleCount)));
        return result;
    }

    /// <summary>Filters whole traces on this thread. The result may be the input.</summary>
    [MethodImpl(Kernel.Hot)]
    public void Apply(ReadOnlySpan<float> traces, Span<float> result)
    {
        // The halves are one cache line out of step, so that they do not evict each other.
        int length = fft.Length, skew = 64 / sizeof(float);
        float[] buffer = ArrayPool<float>.Shared.Rent((2 * length * Lanes.Count) + skew);
        var re = buffer.AsSpan().Vectors()[..length];
        var im = buffer.AsSpan((length * Lanes.Count) + skew).Vectors()[..length];

        // A real filter keeps real and imaginary parts apart, so each lane carries two traces: an even one and the next.
        int count = traces.Length / sampleCount, stride = 2 * sampleCount;
        for (int first = 0; first < count; first += 2 * Lanes.Count)
        {
            int even = (count - first + 1) / 2, odd = (count - first) / 2, at = first * sampleCount;
            Lanes.Load(traces[at..], stride, even, re[..sampleCount]);
            Lanes.Load(traces[(at + sampleCount)..], stride, odd, im[..sampleCount]);
            var (liveEven, liveOdd) = (Live(re), Live(im));
            Pad(re);
            Pad(im);
            fft.ForwardScrambled(re, im);
            for (int i = 0; i < re.Length; i++)
            {
                Vector<float> a = new(real[i]), b = new(imaginary[i]), x = re[i], y = im[i];
                re[i] = (x * a) - (y * b);
                im[i] = (x * b) + (y * a);
            }

            fft.InverseScrambled(re, im);
            KeepDeadTracesZero(re, liveEven);
            KeepDeadTracesZero(im, liveOdd);
            Lanes.Store(re[..sampleCount], result[at..], stride, even);
            Lanes.Store(im[..sampleCount], result[(at + sampleCount)..], stride, odd);
        }

        ArrayPool<float>.Shared.Return(buffer);
    }

    [MethodImpl(Kernel.Hot)]
    private Vector<int> Live(Span<Vector<float>> lanes)
    {
        var bits = Vector<float>.Zero;
        foreach (var sample in lanes[..sampleCount])
        {
            bits |= sample;
        }

        return ~Vector.Equals(bits, Vector<float>.Zero);
    }

    /// <summary>A dead trace would otherwise pick up its partner's rounding, which a later gain would raise.</summary>
    [MethodImpl(Kernel.Hot)]
    private void KeepDeadTracesZero(Span<Vector<float>> lanes, Vector<int> live)
    {
        if (Vector.EqualsAny(live, Vector<int>.Zero))
        {
            foreach (ref var sample in lanes[..sampleCount])
            {
                sample &= Vector.AsVectorSingle(live);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private void Pad(Span<Vector<float>> lanes)
    {
        int gap = lanes.Length - sampleCount;
        if (!mirrorEnds)
        {
            lanes[sampleCount..].Clear();
            return;
        }

        // The transform is circular: the first half of the gap follows the last sample, the second leads to the first.
        int source = 0, direction = 1;
        for (int i = 0; i < (gap + 1) / 2; i++)
        {
            if (sampleCount > 1)
            {
                source += direction;
                direction = source == 0 ? 1 : source == sampleCount - 1 ? -1 : direction;
            }

            lanes[sampleCount + i] = lanes[sampleCount - 1 - source];
            lanes[lanes.Length - 1 - i] = lanes[source];
        }
    }
}
