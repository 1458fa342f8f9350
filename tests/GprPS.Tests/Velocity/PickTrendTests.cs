using GprPS.Core.Velocity;

namespace GprPS.Tests.Velocity;

public class PickTrendTests
{
    [Fact]
    public void BarsAtOneDepthInTwoMaterialsShowNoTrendInTime()
    {
        double[] velocities = [0.1, 0.1, 0.1, 0.13, 0.13, 0.13];
        var model = Model(velocities.Select((velocity, i) => new VelocityPick(0.3 * i, 2 * 0.115 / velocity, velocity)));
        Assert.All(
            velocities,
            (velocity, i) =>
                Assert.Equal((velocity, velocity), (model.GetVelocity(0.3 * i, 1), model.GetVelocity(0.3 * i, 5))));
    }

    [Fact]
    public void TargetsThatDeepenAlongTheLineDoNotTurnItsChangeIntoOneInTime()
    {
        double[] times = [10, 19, 22, 33, 36, 48];
        var model = Model(times.Select((time, i) => new VelocityPick(i, time, 0.12 - (0.004 * i))));
        Assert.Equal(0.1, model.GetVelocity(5, 10), 9);
    }

    [Fact]
    public void ATrendInTimeIsToldFromOneAlongTheLine()
    {
        double[] times = [15, 40, 20, 55, 35, 60];
        double Truth(double position, double time) => 0.13 - (0.0004 * time) - (0.001 * position);
        var model = Model(times.Select((time, i) => new VelocityPick(i, time, Truth(i, time))));
        Assert.Equal(Truth(3, 30), model.GetVelocity(3, 30), 9);
    }

    private static GprVelocityModel Model(IEnumerable<VelocityPick> picks) =>
        VelocityModels.FromPicks([.. picks], GprVelocityKind.Rms, null, StepContext.Silent);
}
