using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;

namespace GprPS.Tests.Interpretation;

public class WaterContentTests
{
    // Topp's cubic at 25; and the permittivities of a ground with 30% water in grains of 4.6, by each mixing rule.
    [Theory]
    [InlineData(GprWaterContentMethod.Topp, 25, 0.4004)]
    [InlineData(GprWaterContentMethod.Crim, 17.511, 0.3)]
    [InlineData(GprWaterContentMethod.Linear, 27.22, 0.3)]
    public void EachRelationGivesItsKnownValue(GprWaterContentMethod method, double permittivity, double expected)
    {
        var row = Assert.Single(
            WaterContent.Of(VelocityModels.Constant(Physics.VelocityOf(permittivity)), StepContext.Silent, method));
        Assert.Equal(expected, row.WaterContent, 1e-4);
        Assert.Null(row.Time);
    }

    [Fact]
    public void RmsVelocitiesBecomeLayersWithDepths()
    {
        var rms = VelocityModels.FromPicks(
            [new(0, 10, 0.14), new(0, 20, 0.12)], GprVelocityKind.Rms, "A", StepContext.Silent);
        var last = WaterContent.Of(rms, StepContext.Silent)[^1];
        double layer = Math.Sqrt((2 * 0.12 * 0.12) - (0.14 * 0.14));
        Assert.Equal(layer, last.Velocity, 9);
        Assert.Equal(0.7 + (5 * layer), last.Depth!.Value, 9);
    }

    [Fact]
    public void GroundFasterThanItsGrainsIsDryWithAWarning()
    {
        var messages = new Messages();
        Assert.Equal(
            0,
            WaterContent.Of(VelocityModels.Constant(0.2), messages.Context, GprWaterContentMethod.Crim)[0]
                .WaterContent);
        Assert.Contains("outside", Assert.Single(messages.Warnings));
    }
}
