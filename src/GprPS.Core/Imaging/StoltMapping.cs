using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Imaging;

/// <summary>
/// Stolt's change of variable on the traces of single wavenumbers: image(ω₀) = (ω₀/ω)·data(ω), with ω² = ω₀² + (vk/2)².
/// The spectrum is read between its bins with a short kernel, whose effect on the traces is divided out beforehand.
/// </summary>
internal sealed class StoltMapping
{
    private const int Taps = 4;
    private const int Fractions = 1024;
    private const int Angles = 8192;
    private static readonly Vector2[] UnitCircle =
        [.. Enumerable.Range(0, Angles).Select(i => new Vector2((float)Math.Cos(2 * Math.PI * i / Angles), (float)Math.Sin(2 * Math.PI * i / Angles)))];

    private static readonly Vector4[] Weights =
        [.. Enumerable.Range(0, Fractions + 1).Select(i => (double)i / Fractions).Select(f => new Vector4(Bump(f + 1), Bump(f), Bump(f - 1), Bump(f - 2)))];

    private readonly Fft fft;
    private readonly Sampling times;
    private readonly int centre;
    private readonly float[] inputGains;

    /// <param name="travelTimes">The time of each sample since the wave left.</param>
    public StoltMapping(Sampling travelTimes)
    {
        times = travelTimes;

        // What migrates to times before the first sample must not wrap round into the image.
        fft = Fft.AtLeast(Math.Max(16, (int)Math.Max(1.75 * times.Count, 1.1 * times.Last / times.Interval)));
        centre = times.Count / 2;
        inputGains = new float[times.Count];
        for (int i = 0; i < times.Count; i++)
        {
            inputGains[i] = times[i] < 0 ? 0 : (float)(1 / (BumpTransform((double)(i - centre) / fft.Length) * fft.Length));
        }
    }

    /// <summary>The vectors that <see cref="Apply"/> needs to work in.</summary>
    public int ScratchLength => 4 * (fft.Length + 2);

    /// <summary>Migrates up to one vector's worth of complex rows in place. Rows 2j and 2j + 1 hold the wavenumbers ±k.</summary>
    /// <param name="real">The real parts, row after row.</param>
    /// <param name="imaginary">The imaginary parts.</param>
    /// <param name="firstPair">The j of the first rows.</param>
    /// <param name="cutoffPerPair">vk/2 for j = 1, in radians per ns.</param>
    /// <param name="scratch">Room to work in.</param>
    [MethodImpl(Kernel.Hot)]
    public void Apply(Span<float> real, Span<float> imaginary, int firstPair, double cutoffPerPair, Span<Vector<float>> scratch)
    {
        int length = fft.Length, part = scratch.Length / 4, rows = real.Length / times.Count;
        Span<Vector<float>> dataRe = scratch[..length], dataIm = scratch.Slice(part, length), imageRe = scratch.Slice(2 * part, length), imageIm = scratch.Slice(3 * part, length);
        Load(real, rows, dataRe);
        Load(imaginary, rows, dataIm);
        fft.Forward(dataRe, dataIm);
        imageRe.Clear();
        imageIm.Clear();
        double binWidth = 2 * Math.PI / (length * times.Interval);
        for (int pair = 0; pair < rows / 2; pair++)
        {
            Map(Pairs(dataRe)[pair..], Pairs(dataIm)[pair..], Pairs(imageRe)[pair..], Pairs(imageIm)[pair..], (firstPair + pair) * cutoffPerPair / binWidth);
        }

        fft.InverseScrambled(imageRe, imageIm);
        Store(imageRe, rows, real);
        Store(imageIm, rows, imaginary);
    }

    private static Span<Vector2> Pairs(Span<Vector<float>> lanes) => MemoryMarshal.Cast<Vector<float>, Vector2>(lanes);

    /// <summary>The "exponential of a semicircle" kernel, shaped for spectra that are sampled about twice as finely as they need be.</summary>
    private static float Bump(double bins) => (float)Math.Exp(9 * (Math.Sqrt(Math.Max(0, 1 - Math.Pow(2 * bins / Taps, 2))) - 1));

    private static double BumpTransform(double cyclesPerBin)
    {
        const int StepsPerBin = 4;
        double sum = Bump(0);
        for (int i = 1; i < StepsPerBin * Taps / 2; i++)
        {
            sum += 2 * Bump((double)i / StepsPerBin) * Math.Cos(2 * Math.PI * cyclesPerBin * i / StepsPerBin);
        }

        return sum / StepsPerBin;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector2 Blend(Span<Vector2> values, int a, int b, int c, int d, Vector4 weights) =>
        (values[a] * weights.X) + (values[b] * weights.Y) + (values[c] * weights.Z) + (values[d] * weights.W);

    /// <summary>The middle of the trace goes to index 0, where the spectrum varies most slowly.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Load(ReadOnlySpan<float> block, int rows, Span<Vector<float>> lanes)
    {
        lanes.Clear();
        Lanes.Load(block[centre..], times.Count, rows, lanes[..(times.Count - centre)]);
        Lanes.Load(block, times.Count, rows, lanes[(lanes.Length - centre)..]);
        for (int i = 0; i < inputGains.Length; i++)
        {
            lanes[(i - centre) & (lanes.Length - 1)] *= inputGains[i];
        }
    }

    private void Store(Span<Vector<float>> lanes, int rows, Span<float> block)
    {
        Lanes.Store(lanes[..(times.Count - centre)], block[centre..], times.Count, rows);
        Lanes.Store(lanes[(lanes.Length - centre)..], block, times.Count, rows);
    }

    [MethodImpl(Kernel.Hot)]
    private void Map(Span<Vector2> dataRe, Span<Vector2> dataIm, Span<Vector2> imageRe, Span<Vector2> imageIm, double cutoff)
    {
        int length = fft.Length, mask = length - 1, stride = Lanes.Count / 2;
        double anglesPerBin = Angles * times[centre] / (length * times.Interval);
        for (int bin = cutoff == 0 ? 0 : 1; bin < length / 2; bin++)
        {
            double source = Math.Sqrt(((double)bin * bin) + (cutoff * cutoff));
            if (source >= length / 2)
            {
                return;
            }

            // The factor ω₀/ω, and the phase that the move of the time origin to the trace's middle left.
            int whole = (int)source;
            Vector4 weights = Weights[(int)(((source - whole) * Fractions) + 0.5)] * (bin == 0 ? 1 : (float)(bin / source));
            Vector2 turn = UnitCircle[(long)(((source - bin) * anglesPerBin) + 0.5) & (Angles - 1)];

            int a = ((whole - 1) & mask) * stride, b = whole * stride, c = b + stride, d = c + stride, to = fft.Scrambled(bin) * stride;
            Vector2 re = Blend(dataRe, a, b, c, d, weights), im = Blend(dataIm, a, b, c, d, weights);
            imageRe[to] = (re * turn.X) + (im * turn.Y);
            imageIm[to] = (im * turn.X) - (re * turn.Y);

            (a, b, c) = (((1 - whole) & mask) * stride, (-whole & mask) * stride, (mask - whole) * stride);
            (d, to) = (c - stride, fft.Scrambled(-bin & mask) * stride);
            (re, im) = (Blend(dataRe, a, b, c, d, weights), Blend(dataIm, a, b, c, d, weights));
            imageRe[to] = (re * turn.X) - (im * turn.Y);
            imageIm[to] = (im * turn.X) + (re * turn.Y);
        }
    }
}
