using GprPS.Core.Interpretation;

namespace GprPS.Tests.Interpretation;

public class SkewPipeTests
{
    [Theory]
    [InlineData(30)]
    [InlineData(-50)]
    public void APipeAtAnAngleIsToldFromTheBarsThatItPassesUnder(double degrees)
    {
        double angle = degrees * Math.PI / 180;

        SkewPipe pipe = Assert.Single(Find(8, y => [(2, 0.2), (2.4, 0.2), (2.8, 0.2), (2.5 + ((y - 2) * Math.Tan(angle)), 1 / Math.Cos(angle))]));

        Assert.Equal(8, pipe.Targets.Count);
        Assert.Equal(Math.Abs(degrees), pipe.Degrees, 1e-6);
        Assert.Equal(1, pipe.Depth, 1e-6);
    }

    [Fact]
    public void StonesAndShortRunsAreNoPipe()
    {
        var random = new Random(1);

        Assert.Empty(Find(20, _ => [.. Enumerable.Range(0, 5).Select(_ => (10 * random.NextDouble(), 0.2 + random.NextDouble()))]));
        Assert.Empty(Find(3, y => [(y, 1)]));
    }

    // Lines along x, half a metre apart.
    private static List<SkewPipe> Find(int lineCount, Func<double, (double X, double Depth)[]> targetsAt) => SkewPipe.Find(
        [.. Enumerable.Range(0, lineCount).Select(line => targetsAt(line * 0.5)
            .Select(at => new PlanTarget(new GprTarget("L") { Depth = at.Depth, Time = 20 * at.Depth }, at.X, line * 0.5, (1, 0))).ToArray())],
        0.5);
}
