using System.Numerics;
using GprPS.Core.Signal;
using MathNet.Numerics.IntegralTransforms;

namespace GprPS.Tests.Signal;

public class FftKernelTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(256)]
    [InlineData(2048)]
    public void Forward_agrees_with_MathNet(int length)
    {
        var random = new Random(length);
        Complex[] expected = [.. Enumerable.Range(0, length).Select(_ => new Complex(random.Gaussian(), random.Gaussian()))];
        Vector<float>[] re = [.. expected.Select(z => new Vector<float>((float)z.Real))],
            im = [.. expected.Select(z => new Vector<float>((float)z.Imaginary))];

        Fourier.Forward(expected, FourierOptions.Matlab);
        Fft.AtLeast(length).Forward(re, im);

        Assert.All(
            Enumerable.Range(0, length),
            k => Assert.True((expected[k] - new Complex(re[k][1], im[k][1])).Magnitude < 1e-5 * Math.Sqrt(length)));
    }

    [Theory]
    [InlineData(1, 100)]
    [InlineData(37, 203)]
    [InlineData(150, 500)]
    public void A_linear_phase_delays_every_trace(int traces, int samples)
    {
        var random = new Random(1);
        var profile = Profiles.From((_, _) => random.Gaussian(), traces, samples);
        var delay = new SpectralFilter(
            samples, 3, mirrorEnds: false, f => Complex.FromPolarCoordinates(1, -2 * Math.PI * f * 3));

        float[] delayed = delay.Apply(profile.Data, StepContext.Silent);

        for (int i = 0; i < delayed.Length; i++)
        {
            Assert.Equal(i % samples < 3 ? 0 : profile.Data[i - 3], delayed[i], 1e-5);
        }
    }

    [Fact]
    public void A_dead_trace_stays_exactly_zero()
    {
        var profile = Profiles.From((trace, t) => trace == 3 ? 0 : 1e6 * Profiles.Ricker(t - 9));

        float[] filtered = SpectralFilter.Hilbert(profile.SampleCount).Apply(profile.Data, StepContext.Silent);

        Assert.All(filtered.Row(3, profile.SampleCount).ToArray(), sample => Assert.Equal(0, sample));
    }

    [Fact]
    public void The_envelope_of_a_modulated_tone_is_its_modulation()
    {
        static double Modulation(double t) => Math.Exp(-Math.Pow((t - 25) / 6, 2));
        var profile = Profiles.From((_, t) => Modulation(t) * Math.Sin(2 * Math.PI * 0.4 * t), traces: 3, samples: 501);

        float[] envelope = Envelope.Of(profile.Data, 501, StepContext.Silent);

        Assert.All(Enumerable.Range(0, envelope.Length), i => Assert.Equal(Modulation(i % 501 * 0.1), envelope[i], 1e-3));
    }
}
