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

    [Theory]
    [InlineData("=1+1")]
    [InlineData("'@quoted")]
    [InlineData("Gas; \"old\"\nsecond line")]
    [InlineData("007")]
    [InlineData("Ducts\n100,150")]
    public void A_label_comes_back_unchanged(string label) =>
        Assert.Equal(label, RoundTrip([new("A") { Velocity = 0.1, Label = label, X = 1, Y = 2, Pipe = 3 }])[0].Label);

    [Fact]
    public void An_edited_table_fills_in_a_new_row_and_drops_a_stale_range()
    {
        using var folder = new ScratchFolder();
        File.WriteAllLines(folder["t.csv"],
        [
            "Line,Position,Time,Depth,Velocity,MinimumDepth,MaximumDepth", "A,1,9,0.4,0.08,0.36,0.44",
            "A,2,9,0.4,0.08,0.36,0.44", "A,3,9,0.2,0.08,0.36,0.44", "A,4,,0.8,,,",
        ]);
        var heard = new Messages();

        IReadOnlyList<GprTarget> targets = TargetTableReader.Read(folder["t.csv"], heard.Context);

        Assert.Equal([0.36, 0.36, null, null], targets.Select(target => target.MinimumDepth));
        Assert.Contains("line 4", Assert.Single(heard.Warnings));

        // The surface lies at -1 ns, and 0.8 m takes 20 ns.
        Assert.Equal(19, targets[3].Time, 1e-9);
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
