using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Unit phasors of a stretch of the line, row by row, so that a vector holds neighbouring apexes.</summary>
internal sealed class PhaseTile
{
    private const float LeastAgreement = 0.3f;

    // N phasors of noise sum to a power above k·N with probability exp(−k).
    private const float LeastPower = 7;

    private readonly EchoSection section;
    private readonly int first;
    private readonly int margin;
    private readonly int stride;
    private readonly float[] real;
    private readonly float[] imaginary;
    private readonly float[] magnitude;

    public PhaseTile(EchoSection section, int first, int width, int margin)
    {
        this.section = section;
        this.first = first;
        this.margin = margin;
        stride = width + (2 * margin) + Vector<float>.Count;
        real = new float[stride * section.SampleCount];
        imaginary = new float[real.Length];
        magnitude = new float[real.Length];
        for (int trace = Math.Max(0, first - margin); trace < Math.Min(section.TraceCount, first + width + margin); trace++)
        {
            for (int sample = 0; sample < section.SampleCount; sample++)
            {
                Complex value = section[trace, sample];
                int at = (sample * stride) + trace - first + margin;
                magnitude[at] = (float)Math.Sqrt(value.Power());
                double scale = 1 / (magnitude[at] + section.Floor);
                real[at] = (float)(value.Real * scale);
                imaginary[at] = (float)(value.Imaginary * scale);
            }
        }
    }

    /// <summary>Sums along one curve at every position, and keeps the result where it beats earlier velocities.</summary>
    [MethodImpl(Kernel.Hot)]
    public void KeepBest(ReadOnlySpan<int> samples, float velocity, Span<float> bestStrength, Span<float> bestVelocity)
    {
        int reach = samples.Length - 1;
        int top = (int)(ApexScan.TopShare * reach);
        for (int x = 0; x < bestStrength.Length; x += Vector<float>.Count)
        {
            var (leftRe, leftIm) = Sum(samples, x, -reach, -top - 1);
            var (topRe, topIm) = Sum(samples, x, -top, top);
            var (rightRe, rightIm) = Sum(samples, x, top + 1, reach);
            Vector<float> re = leftRe + topRe + rightRe;
            Vector<float> im = leftIm + topIm + rightIm;
            Vector<float> power = (re * re) + (im * im);
            if (Vector.LessThanAll(power, new Vector<float>(LeastPower * reach)))
            {
                continue;
            }

            for (int lane = 0; lane < Math.Min(Vector<float>.Count, bestStrength.Length - x); lane++)
            {
                int before = Math.Min(reach, first + x + lane);
                int after = Math.Min(reach, section.TraceCount - 1 - first - x - lane);
                int count = before + after + 1;
                if (power[lane] < LeastPower * count)
                {
                    continue;
                }

                float length = (float)Math.Sqrt(power[lane]);
                float least = LeastAgreement * length;
                if ((leftRe[lane] * re[lane]) + (leftIm[lane] * im[lane]) < least * (before - top)
                    || (rightRe[lane] * re[lane]) + (rightIm[lane] * im[lane]) < least * (after - top)
                    || (topRe[lane] * re[lane]) + (topIm[lane] * im[lane]) < least * ((2 * top) + 1))
                {
                    continue;
                }

                // Phase agrees all through a wavelet; the envelope says where its middle is.
                float agreement = power[lane] / count / count;
                float strength = agreement * agreement * magnitude[(samples[0] * stride) + margin + x + lane];
                if (strength > bestStrength[x + lane])
                {
                    bestStrength[x + lane] = strength;
                    bestVelocity[x + lane] = velocity;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vector<float> Real, Vector<float> Imaginary) Sum(ReadOnlySpan<int> samples, int x, int from, int to)
    {
        Vector<float> re = Vector<float>.Zero;
        Vector<float> im = Vector<float>.Zero;
        for (int k = from; k <= to; k++)
        {
            int at = (samples[k < 0 ? -k : k] * stride) + margin + x + k;
            re += new Vector<float>(real, at);
            im += new Vector<float>(imaginary, at);
        }

        return (re, im);
    }
}
