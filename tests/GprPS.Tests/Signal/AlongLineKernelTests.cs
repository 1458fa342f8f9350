using GprPS.Core.Processing;
using GprPS.Core.Signal;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.Statistics;

namespace GprPS.Tests.Signal;

public class AlongLineKernelTests
{
    [Fact]
    public void Pchip_agrees_with_MathNet()
    {
        var random = new Random(1);
        var profile = Profiles.From((_, _) => Math.Round(3 * random.Gaussian()), traces: 12, samples: 21);
        double[] knots = [.. Enumerable.Range(0, 12).Select(i => i + (0.8 * random.NextDouble()))];
        double[] targets = new Sampling(knots[0], (knots[11] - knots[0]) / 99, 100).ToArray();

        float[] result = Pchip.Interpolate(profile.Data, knots, targets, StepContext.Silent);

        for (int k = 0; k < 21; k++)
        {
            var spline = CubicSpline.InterpolatePchipSorted(
                knots, [.. profile.Traces.Select(trace => (double)trace.Samples[k])]);
            Assert.All(
                Enumerable.Range(0, 100),
                i => Assert.Equal(spline.Interpolate(targets[i]), result[(i * 21) + k], 1e-4));
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(9)]
    [InlineData(1000)]
    public void Stacks_agree_with_plain_medians_and_means(int count)
    {
        const int Traces = 300, Samples = 11;
        var random = new Random(count);
        var profile = Profiles.From((_, _) => Math.Round(20 * random.Gaussian()), Traces, Samples);

        foreach (var method in new[] { GprStackMethod.Median, GprStackMethod.Mean })
        {
            var stacked = TraceStack.Apply(profile, StepContext.Silent, count, method);
            for (int at = 0; at < stacked.Data.Length; at++)
            {
                int trace = at / Samples, reach = Math.Min(count / 2, Math.Min(trace, Traces - 1 - trace));
                double[] window = [.. Enumerable.Range(-reach, (2 * reach) + 1)
                    .Select(shift => (double)profile.Data[at + (shift * Samples)])];
                double Combine(IEnumerable<double> values) =>
                    method == GprStackMethod.Median ? values.Median() : values.Average();
                double expected = window.Length > count
                    ? (Combine(window.Take(count)) + Combine(window.Skip(1))) / 2
                    : Combine(window);
                Assert.Equal(expected, stacked.Data[at], 1e-4);
            }
        }
    }
}
