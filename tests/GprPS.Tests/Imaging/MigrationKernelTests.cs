using System.Numerics;
using GprPS.Core.Imaging;

namespace GprPS.Tests.Imaging;

/// <summary>The fast kernels against their formulas, written out plainly.</summary>
public class MigrationKernelTests
{
    [Fact]
    public void KirchhoffIsTheWeightedSumOfTheHalfDerivative()
    {
        // Tones have a known half derivative, and at this spacing nothing is smoothed. The line spans two tiles.
        const double Spacing = 0.002, HalfOffset = 0.1;
        static double Tone(int trace, double time, double turn) => Math.Cos((2.5 * time) + (0.05 * trace) + turn);
        var section = Profiles.From((i, t) => Tone(i, t, 0), traces: 300, samples: 301, spacing: Spacing);
        section = section.With(header: section.Header with { AntennaSeparation = 2 * HalfOffset });
        var rms = new GprVelocityModel(
            null, GprVelocityKind.Rms, [0.1, 0.3], [0, 30], [0.12, 0.1, 0.15, 0.11], [1, 1, 1, 1], Provenance.Empty);
        var image = Migration.Apply(section, StepContext.Silent, rms, aperture: 161);

        List<float> plain = [], fast = [];
        for (int trace = 0; trace < 300; trace += 17)
        {
            for (int sample = 60; sample < 240; sample += 7)
            {
                double v = rms.GetVelocity(trace * Spacing, sample * 0.1), tau = sample * 0.05, sum = 0;
                for (int input = Math.Max(0, trace - 80); input <= Math.Min(299, trace + 80); input++)
                {
                    double x = (input - trace) * Spacing;
                    double down = Math.Sqrt((tau * tau) + Math.Pow((x - HalfOffset) / v, 2)),
                        up = Math.Sqrt((tau * tau) + Math.Pow((x + HalfOffset) / v, 2));
                    double taper = Math.Pow(
                        Math.Sin(Math.PI / 2 * Math.Min(1, 4 * (1 - (Math.Abs(input - trace) / 81.0)))), 2);
                    double weight = Spacing * tau / v * Math.Sqrt((Math.Pow(down, -3) + Math.Pow(up, -3)) / (2 * Math.PI));
                    sum += taper * weight * Math.Sqrt(2.5) * Tone(input, down + up, -Math.PI / 4);
                }

                plain.Add((float)sum);
                fast.Add(image.Trace(trace)[sample]);
            }
        }

        Assert.InRange(Sections.Misfit(plain, fast), 0, 0.01);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(7)]
    public void EachLevelOfTheBankIsATriangle(int level)
    {
        float[] bank = new float[8 * 61];
        bank[30] = 1;
        AliasFilterBank.Fill(bank, 8);
        double width = AliasFilterBank.HalfWidth(level);
        Assert.All(
            bank.Row(level, 61).ToArray(),
            (value, i) => Assert.Equal(Math.Max(0, width - Math.Abs(i - 30)) / (width * width), value, 1e-6));
        Assert.Equal(level, AliasFilterBank.NearestLevel(new Vector<float>((float)width * 0.9f))[0]);
    }

    [Fact]
    public void StoltIsAPhaseShiftOfEachPlaneWave()
    {
        // One wavenumber k, across several blocks: image(t₀) = Re ∫ (ω₀/ω)·W(ω)·e^(iω₀t₀) dω₀ / π, with W the delayed
        // Ricker spectrum.
        const double Wavenumber = 20, Velocity = 0.1, Peak = 2 * Math.PI * 0.4;
        var section = Profiles.From(
            (i, t) => Math.Cos(Wavenumber * i * 0.05) * Profiles.Ricker(t - 12), traces: 900, samples: 251);
        var image = section.Migrate(Velocity, GprMigrationMethod.Stolt);
        double Plain(double time) => Enumerable.Range(1, 2000).Select(i => i * 0.005).Sum(vertical =>
        {
            double w = Math.Sqrt((vertical * vertical) + Math.Pow(Velocity * Wavenumber / 2, 2));
            double spectrum = 4 * Math.Sqrt(Math.PI) * w * w / Math.Pow(Peak, 3) * Math.Exp(-w * w / (Peak * Peak));
            return vertical / w * spectrum * Math.Cos((vertical * time) - (12 * w)) * 0.005 / Math.PI;
        });

        double[] trace = [.. section.Axis.ToArray().Select(Plain)];
        int[] rows = [.. Enumerable.Range(40, 820)];
        Assert.InRange(
            Sections.Misfit(
                [.. rows.SelectMany(i => trace.Select(value => (float)(value * Math.Cos(Wavenumber * i * 0.05))))],
                image.SelectTraces(rows).Data), 0, 0.01);
    }

    [Fact]
    public void AWarpReadsBetweenTheSamples()
    {
        float[] trace = [.. Enumerable.Range(0, 50).Select(i => (float)Math.Sin(0.8 * i))], result = new float[5];
        TraceWarp.Apply(trace, [-0.5, 7, 20.37, 49, 49.5], result);
        Assert.Equal([0, trace[7], trace[49], 0], [result[0], result[1], result[3], result[4]]);
        Assert.Equal(Math.Sin(0.8 * 20.37), result[2], 0.005);
    }
}
