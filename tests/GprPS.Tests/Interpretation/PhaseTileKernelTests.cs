using System.Numerics;
using GprPS.Core.Interpretation;

namespace GprPS.Tests.Interpretation;

public class PhaseTileKernelTests
{
    [Fact]
    public void StrengthsEqualAPlainSumOfPhasors()
    {
        const int First = 5, Width = 61, Reach = 15;
        EchoSection section = EchoPreparation.Prepare(
            Echoes.Line(Echoes.Pipe(1.6, 0.8), noise: 0.1, traces: 70), Echoes.Spacing, 2.5, StepContext.Silent)!;
        var curve = new Hyperbola(0, 16.1, 0.1, Echoes.Separation, 0);
        int[] samples = [.. Enumerable.Range(0, Reach + 1)
            .Select(k => (int)Math.Round(section.SampleAt(curve.TimeAt(k * section.Spacing))))];
        float[] strengths = new float[Width];

        new PhaseTile(section, First, Width, Reach).KeepBest(samples, 0.1f, strengths, new float[Width]);

        Assert.Equal(40 - First, Array.IndexOf(strengths, strengths.Max()));
        Assert.All(Enumerable.Range(39 - First, 3), x => Assert.Equal(Plain(First + x), strengths[x], 1e-4));

        double Plain(int apex)
        {
            Complex[] values = [.. Enumerable.Range(apex - Reach, (2 * Reach) + 1).Where(
                trace => trace is >= 0 and < 70).Select(trace => section[trace, samples[Math.Abs(trace - apex)]])];
            Complex sum = values.Aggregate(
                Complex.Zero, (total, value) => total + (value / (value.Magnitude + section.Floor)));
            return Math.Pow(sum.Magnitude / values.Length, 4) * section[apex, samples[0]].Magnitude;
        }
    }
}
