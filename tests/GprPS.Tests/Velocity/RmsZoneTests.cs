using GprPS.Core.Imaging;
using GprPS.Core.Velocity;

namespace GprPS.Tests.Velocity;

public class RmsZoneTests
{
    [Fact]
    public void BelowTheLastKnotTheRmsVelocityIsHeld()
    {
        double middle = Math.Sqrt(((0.122 * 0.122 * 2) - (0.13 * 0.13 * 1.7)) / 0.3);
        Assert.Equal(
            ((0.13 * 1.7) + (middle * 0.3) + (0.122 * 5)) / 2,
            new TimeDepth(Rms([0.13, 0.122], [1.7, 2]), 0).Depth(0, 7),
            9);
    }

    [Fact]
    public void ADenseFieldIsHeldToo()
    {
        double[] times = new Sampling(0.1, 0.1, 100).ToArray();
        var conversion = new TimeDepth(Rms([.. times.Select(time => 0.13 - (0.003 * time))], times), 0);
        Assert.Equal(0.1 * 10 / 2, conversion.Depth(0, 20) - conversion.Depth(0, 10), 9);
    }

    [Fact]
    public void MergedRmsFieldsAreHeldBelowTheirTransition()
    {
        GprProfile Image(double velocity) => Migration.Apply(
            Profiles.From((_, _) => 0), StepContext.Silent, VelocityModels.FromValues(
                [velocity, 0.1], [5, 6], null, null, GprVelocityKind.Rms, null, StepContext.Silent));
        var conversion = new TimeDepth(
            MigrationMerge.Apply([Image(0.13), Image(0.122)], [17, 21], inTime: true, StepContext.Silent).Velocity!, 0);
        Assert.Equal(0.122 * 20 / 2, conversion.Depth(0, 50) - conversion.Depth(0, 30), 9);
    }

    [Theory]
    [InlineData(0.116, 0)]
    [InlineData(0.116, 0.05)]
    [InlineData(0.15, 0)]
    public void AStepIsReportedAndTheVelocityBelowItHoldsWhereverTheNextKnotLies(double below, double width)
    {
        GprVelocityModel[] models =
        [
            Rms([0.13, below], [1.85, 1.85 + width]),
            Rms([0.13, below, below], [1.85, 1.85 + width, 1.95]),
            Rms([0.13, below, below], [1.85, 1.85 + width, 8]),
        ];
        Assert.All(models, model =>
        {
            var messages = new Messages();
            GprVelocityModel back = VelocityKinds.ToRms(VelocityKinds.ConvertToInterval(model, messages.Context));
            Assert.Contains("faster with time than any ground allows", Assert.Single(messages.Warnings));
            Assert.Equal(0.13, back.GetVelocity(0, 1.8), 1e-4);
            Assert.Equal(below, back.GetVelocity(0, 3), 1e-4);
            Assert.Equal(new TimeDepth(models[0], 0).Depth(0, 3.7), new TimeDepth(model, 0).Depth(0, 3.7), 1e-5);

            // A mean is never above the root mean square.
            Assert.InRange(new TimeDepth(model, 0).Depth(0, 3.7) / (below * 3.7 / 2), 0.94, 1);
        });
    }

    [Fact]
    public void AnyZonesGiveVelocitiesBetweenWaterAndLight()
    {
        var random = new Random(1);
        double[] choices = [0.033, 0.034, 0.08, 0.1, 0.101, 0.2, 0.3];
        for (int trial = 0; trial < 2000; trial++)
        {
            double[] times = [.. Enumerable.Range(0, random.Next(2, 45)).Select(_ => (double)random.Next(0, 40))
                .OrderBy(time => time)];
            var rms = new GprVelocityModel(
                null, GprVelocityKind.Rms, [0], times, [.. times.Select(_ => choices[random.Next(choices.Length)])],
                [.. times.Select(_ => 1.0)], Provenance.Empty);
            Assert.All(VelocityKinds.ToInterval(rms).Values, value => Assert.InRange(value, 0.0329, Physics.SpeedOfLight));
        }
    }

    private static GprVelocityModel Rms(double[] velocities, double[] times) =>
        VelocityModels.FromValues(velocities, null, times, null, GprVelocityKind.Rms, null, StepContext.Silent);
}
