using GprPS.Core.Signal;

namespace GprPS.Tests.Signal;

public class RoughTests
{
    [Fact]
    public void The_logarithm_keeps_its_bound() => Assert.All(
        Enumerable.Range(-3000, 6000).Select(k => k / 100.0),
        power => Assert.InRange(Rough.Log((float)Math.Exp(power)) - power, -0.006, 0.006));

    [Fact]
    public void The_angle_keeps_its_bound() => Assert.All(
        Enumerable.Range(0, 315).Select(k => k / 100.0),
        angle => Assert.InRange(Rough.Angle(3 * (float)Math.Sin(angle), 3 * (float)Math.Cos(angle)) - angle, -0.004,
            0.004));
}
