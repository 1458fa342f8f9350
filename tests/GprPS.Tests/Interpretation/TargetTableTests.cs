using GprPS.Core.Interpretation;

namespace GprPS.Tests.Interpretation;

public class TargetTableTests
{
    [Fact]
    public void TargetsSurviveTheTable()
    {
        var placed = new GprTarget("=1+1, \"a\"") { Channel = 2, Position = 1.25, Time = 8.5, Depth = 0.425, Velocity = 0.1, Amplitude = 1500, Confidence = 0.75, Latitude = 52.123456789, Longitude = -5.5 };
        GprTarget[] targets = [placed, new GprTarget("007") { Position = 3, Velocity = 0.1 }];

        Assert.Equivalent(targets, RoundTrip(targets), strict: true);
        Assert.Empty(RoundTrip([]));
    }

    private static IReadOnlyList<GprTarget> RoundTrip(GprTarget[] targets)
    {
        using var folder = new ScratchFolder();
        using (var stream = File.Create(folder["targets.csv"]))
        {
            TargetTable.Write(stream, targets);
        }

        return TargetTableReader.Read(folder["targets.csv"], StepContext.Silent);
    }
}
