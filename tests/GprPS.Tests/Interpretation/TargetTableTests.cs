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

    // Line A runs along X. Line B turns back after 4 m.
    [Theory]
    [InlineData("A,1.1012,1.1012,0", "", true)]
    [InlineData("A,1.1,1.1012,0", "", true)]
    [InlineData("A,3,3,0", "", true)]
    [InlineData("A,3,1.1012,0", "dropped", false)]
    [InlineData("A,0.5,1.1012,0", "dropped", false)]
    [InlineData("A,2.1012,1.1012,0", "does not fit", true)]
    public void Coordinates_that_an_edited_position_left_behind_are_warned_of(string row, string warning, bool isKept)
    {
        using var folder = new ScratchFolder();
        string[] rows = [row, "A,2.6986,2.6986,0", "B,1.2345,1.2345,1", "B,2.3456,2.3456,1", "B,7.5432,0.9568,1.5"];
        File.WriteAllLines(folder["t.csv"], ["Line,Position,X,Y,Depth", .. rows.Select(text => text + ",0.5")]);
        var heard = new Messages();

        IReadOnlyList<GprTarget> targets = Import(folder["t.csv"], heard);

        Assert.Equal([isKept, true, true, true, true], targets.Select(target => target.X is not null));
        Assert.Equal(warning.Length == 0 ? 0 : 1, heard.Warnings.Count);
        Assert.All(heard.Warnings, text => Assert.Contains(warning, text));
    }

    [Fact]
    public void The_only_target_of_a_line_is_held_against_the_lines_own_table()
    {
        const string Header = "Line,Position,Depth,Amplitude,Latitude,Longitude";
        using var folder = new ScratchFolder();
        File.WriteAllLines(folder["A.targets.csv"], [Header, "A,1.1012,0.5,900,52.1,6.8"]);
        File.WriteAllLines(folder["targets.csv"], [Header, "A,1.6012,0.5,900,52.1,6.8"]);
        var heard = new Messages();

        Assert.Equal(52.1, Import(folder["A.targets.csv"], heard)[0].Latitude);
        Assert.Null(Import(folder["targets.csv"], heard)[0].Latitude);
        Assert.Contains("A at 1.601 m", Assert.Single(heard.Warnings));
    }

    private static IReadOnlyList<GprTarget> Import(string path, Messages heard) =>
        MovedTargets.Check(TargetTableReader.Read(path, heard.Context), path, heard.Context);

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
