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

    // The top and one flank may stand in for the whole, if they agree this well over this many traces, at a discount.
    private const float TornAgreement = 0.88f;
    private const int ShortestTornFlank = 10;
    private const float TornHandicap = 0.55f;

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
        int reach = samples.Length - 1, inner = (int)(ApexScan.TopShare * reach), topCount = (2 * inner) + 1;
        var leastWhole = new Vector<float>(LeastPower * reach);
        var leastTorn = new Vector<float>(TornAgreement * TornAgreement * (reach + inner + 1) * (reach + inner + 1));
        for (int x = 0; x < bestStrength.Length; x += Vector<float>.Count)
        {
            var (leftRe, leftIm) = Sum(samples, x, -reach, -inner - 1);
            var (topRe, topIm) = Sum(samples, x, -inner, inner);
            var (rightRe, rightIm) = Sum(samples, x, inner + 1, reach);
            Vector<float> re = leftRe + topRe + rightRe, im = leftIm + topIm + rightIm, power = Power(re, im);
            Vector<float> tornPower = Vector.Max(Power(leftRe + topRe, leftIm + topIm), Power(rightRe + topRe, rightIm + topIm));
            if (Vector.LessThanAll(power, leastWhole) && Vector.LessThanAll(tornPower, leastTorn))
            {
                continue;
            }

            Vector<float> length = Vector.SquareRoot(power);
            Vector<float> left = (leftRe * re) + (leftIm * im), top = (topRe * re) + (topIm * im), right = (rightRe * re) + (rightIm * im);
            for (int lane = 0; lane < Math.Min(Vector<float>.Count, bestStrength.Length - x); lane++)
            {
                int before = Math.Min(reach, first + x + lane), after = Math.Min(reach, section.TraceCount - 1 - first - x - lane), count = before + after + 1;
                float least = LeastAgreement * length[lane];
                bool isWhole = power[lane] >= LeastPower * count
                    && left[lane] >= least * (before - inner) && right[lane] >= least * (after - inner) && top[lane] >= least * topCount;
                float whole = isWhole ? power[lane] / count / count : 0;
                float torn = tornPower[lane] >= leastTorn[0] && reach >= ShortestTornFlank ? TornHandicap * tornPower[lane] / leastTorn[0] : 0;

                // Phase agrees all through a wavelet; the envelope says where its middle is.
                float agreement = Math.Max(whole, torn), strength = agreement * agreement * magnitude[(samples[0] * stride) + margin + x + lane];
                if (strength > bestStrength[x + lane])
                {
                    bestStrength[x + lane] = strength;
                    bestVelocity[x + lane] = velocity;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Power(Vector<float> re, Vector<float> im) => (re * re) + (im * im);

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
