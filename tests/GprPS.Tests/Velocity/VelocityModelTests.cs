using GprPS.Core.Velocity;

namespace GprPS.Tests.Velocity;

public class VelocityModelTests
{
    [Fact]
    public void ZonesAreConstantAndTransitionsLinear()
    {
        var model = VelocityModels.FromValues(
            [0.10, 0.13, 0.08], [0.9, 1.1, 2, 2], null, null, GprVelocityKind.Interval, null, StepContext.Silent);
        double[] positions = [-5, 0.9, 1, 1.5, 1.999, 2, 9], expected = [0.10, 0.10, 0.115, 0.13, 0.13, 0.08, 0.08];
        Assert.All(positions, (position, i) => Assert.Equal(expected[i], model.GetVelocity(position, 3), 12));
    }

    [Fact]
    public void DixRecoversLayersFromTheirRmsVelocities()
    {
        double[] layers = [0.135, 0.09, 0.11], floors = [8, 20, 30];
        double Rms(int n) =>
            Math.Sqrt(Enumerable.Range(0, n + 1)
                .Sum(i => layers[i] * layers[i] * (floors[i] - (i == 0 ? 0 : floors[i - 1]))) / floors[n]);

        // The picks lie 1.4 ns late, as after a first-break time zero.
        var rms = Picks([.. floors.Select((time, i) => new VelocityPick(0, time + 1.4, Rms(i)))]);
        var interval = VelocityKinds.ToInterval(rms, 1.4);
        Assert.All(floors, (time, i) => Assert.Equal(layers[i], interval.GetVelocity(0, time), 9));
        Assert.Equal(((0.135 * 8) + (0.09 * 12) + (0.11 * 10)) / 2, new TimeDepth(rms, 1.4).Depth(0, 31.4), 9);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(3.0)]
    public void DixStaysBetweenWaterAndLightOnWildPicks(double smoothing)
    {
        var random = new Random(1);
        for (int count = 2; count < 400; count *= 2)
        {
            var rms = Picks(
                [.. Enumerable.Range(1, count)
                    .Select(i => new VelocityPick(0, i * 0.5, 0.04 + (0.25 * random.NextDouble())))]);
            Assert.All(
                VelocityKinds.ToInterval(rms, null, smoothing).Values,
                value => Assert.InRange(value, 0.0329, Physics.SpeedOfLight));
        }
    }

    [Fact]
    public void AnImpossibleLayerIsReportedAndDoesNotSpoilTheNext()
    {
        var messages = new Messages();
        var rms = Picks(new(0, 10, 0.14), new(0, 11, 0.10), new(0, 40, 0.11));
        var interval = VelocityKinds.ConvertToInterval(rms, messages.Context);
        Assert.Contains("faster with time than any ground allows", Assert.Single(messages.Warnings));
        Assert.Equal(0, interval.GetConfidence(0, 10.5));
        Assert.Equal(0.11, VelocityKinds.ToRms(interval).GetVelocity(0, 40), 4);
    }

    [Fact]
    public void DefaultSmoothingTamesANoisyField()
    {
        // For v = a + bt, the mean square is a² + abt + b²t²/3.
        var random = new Random(2);
        double Rms(double t) => Math.Sqrt((0.13 * 0.13) - (0.13 * 0.001 * t) + (1e-6 * t * t / 3));
        var rms = Picks(
            [.. Enumerable.Range(1, 300)
                .Select(i => new VelocityPick(0, i * 0.2, Rms(i * 0.2) * (1 + (0.002 * random.Gaussian()))))]);
        var interval = VelocityKinds.ToInterval(rms);
        Assert.All(Enumerable.Range(1, 10), i => Assert.Equal(0.13 - (0.005 * i), interval.GetVelocity(0, 5 * i), 0.004));
    }

    [Fact]
    public void RmsKeepsChangingBelowTheLastLayerBoundary()
    {
        var layers = VelocityModels.FromValues(
            [0.13, 0.10], null, [2, 2], null, GprVelocityKind.Interval, null, StepContext.Silent);
        var rms = VelocityKinds.ToRms(layers);
        double[] times = [2, 2.5, 3.7, 50];
        Assert.Equal(0.13, rms.GetVelocity(0, 1), 9);
        Assert.All(times, t => Assert.Equal(Math.Sqrt(((0.0169 * 2) + (0.01 * (t - 2))) / t), rms.GetVelocity(0, t), 1e-5));
    }

    [Fact]
    public void AGradientInDepthHasItsKnownTimes()
    {
        // For v = a + kz, two-way time is (2/k)·ln(v/a).
        var model = VelocityModels.FromValues(
            [0.12, 0.07], null, null, [0, 5], GprVelocityKind.Interval, null, StepContext.Silent);
        var conversion = new TimeDepth(model, 1.5);
        double time = 1.5 + (2 / -0.01 * Math.Log(0.09 / 0.12));
        Assert.Equal(time, conversion.Time(0, 3), 0.01);
        Assert.Equal(3, conversion.Depth(0, time), 0.001);
        Assert.Equal(0.09, conversion.ModelInDepth().GetVelocity(0, 3), 5);
    }

    [Fact]
    public void AModelMovesToTheTimeZeroOfTheData()
    {
        var picked = new GprVelocityModel(
            null, GprVelocityKind.Rms, [0], [11, 21], [0.12, 0.10], [1, 1], Provenance.Empty, waveletDelay: 1);
        Assert.Equal(0.11, VelocityKinds.ToRms(picked, 0).GetVelocity(0, 15), 12);
    }

    [Fact]
    public void ScatteredPicksAreHonouredAndShareTheirTrend()
    {
        double[] times = [60, 20, 45, 15, 30];
        var model = Picks([.. times.Select((time, i) => new VelocityPick(i * 2, time, 0.12 - (0.0003 * time)))]);
        Assert.All(times, (time, i) => Assert.Equal(0.12 - (0.0003 * time), model.GetVelocity(i * 2, time), 12));
        Assert.Equal(0.114, model.GetVelocity(0, 20), 9);
    }

    [Fact]
    public void AColumnIsSampledAsTheModelIs()
    {
        var model = Picks(new(0, 5, 0.12), new(0, 20, 0.1), new(4, 9, 0.14), new(4, 30, 0.09));
        var axis = new Sampling(-2, 0.7, 60);
        float[] column = new float[axis.Count];
        VelocityGrid.Column(model, 1.3, axis, column);
        Assert.All(column, (value, i) => Assert.Equal(model.GetVelocity(1.3, axis[i]), value, 1e-7));
    }

    [Fact]
    public void ALineGetsItsOwnModelBeforeTheGeneralOne()
    {
        GprVelocityModel own = VelocityModels.Constant(0.1, "A"), general = VelocityModels.Constant(0.12);
        Assert.Same(own, VelocityChoice.Of([general, own]).For("a"));
        Assert.Same(general, VelocityChoice.Of([general, own]).For("B"));
        Assert.Equal("NoVelocityForLine", Assert.Throws<GprException>(() => VelocityChoice.Of([own]).For("B")).Id);
        Assert.Equal(
            "AmbiguousVelocity",
            Assert.Throws<GprException>(() => VelocityChoice.Of([own, VelocityModels.Constant(0.2, "A")]).For("A")).Id);
        Assert.Contains("12 cm/ns, give 0.12", Assert.Throws<GprException>(() => VelocityChoice.Constant(12)).Message);
    }

    private static GprVelocityModel Picks(params VelocityPick[] picks) =>
        VelocityModels.FromPicks(picks, GprVelocityKind.Rms, null, StepContext.Silent);
}
