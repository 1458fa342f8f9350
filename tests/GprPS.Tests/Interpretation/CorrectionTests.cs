using GprPS.Core.Interpretation;

namespace GprPS.Tests.Interpretation;

public class CorrectionTests
{
    private const CorrectionAction Add = CorrectionAction.Add, Remove = CorrectionAction.Remove;

    // A pipe at 2 m, one at 4 m, and another 0.6 m under that.
    private readonly SiteLine[] lines = new DrawnSite { Scatter = 0 }.Rows(1, 1, 8)
        .Pipe(0.5, (2, -1), (2, 1)).Pipe(0.4, (4, -1), (4, 1)).Pipe(1, (4.01, -1), (4.01, 1)).Lines();

    [Fact]
    public void A_row_still_finds_a_target_that_has_moved_a_little()
    {
        CorrectedSite site = Correct(lines, new Correction(2, "L01", Remove, 2.08) { Depth = 0.56 });

        Assert.Equal([2, 3], site.Targets[0].Select(DrawnSite.TruePipe));
        Assert.Equal(Correct(lines).Targets[0].Skip(1).Select(target => target.Depth),
            site.Targets[0].Select(target => target.Depth));
    }

    [Theory]
    [InlineData(2.3, null, null, nameof(CorrectionOutcome.NoTarget), 3)]
    [InlineData(2.0, 1.2, null, nameof(CorrectionOutcome.NoTarget), 3)]
    [InlineData(2.0, 0.35, null, nameof(CorrectionOutcome.OtherDepth), 3)]
    [InlineData(2.0, 0.7, null, nameof(CorrectionOutcome.OtherDepth), 3)]
    [InlineData(2.0, null, 8.5, nameof(CorrectionOutcome.OtherDepth), 3)]
    [InlineData(2.0, 0.35, 10.5, nameof(CorrectionOutcome.OtherDepth), 3)]
    [InlineData(4.005, 0.88, null, nameof(CorrectionOutcome.Applied), 2)]
    [InlineData(4.005, 1.12, null, nameof(CorrectionOutcome.Applied), 2)]
    [InlineData(4.005, null, null, nameof(CorrectionOutcome.SeveralTargets), 3)]
    [InlineData(4.005, 1.0, null, nameof(CorrectionOutcome.Applied), 2)]
    [InlineData(4.005, null, 21.0, nameof(CorrectionOutcome.Applied), 2)]
    public void Only_a_clear_match_is_removed(double position, double? depth, double? time, string outcome, int left)
    {
        CorrectedSite site = Correct(lines, new Correction(2, "L01", Remove, position) { Depth = depth, Time = time });

        Assert.Equal(outcome, Assert.Single(site.Uses).Use.Outcome.ToString());
        Assert.Equal(Enumerable.Range(1, left), site.Targets[0].Select(DrawnSite.TruePipe));
    }

    [Fact]
    public void A_time_read_off_the_radargram_gives_the_depth_of_the_slanted_path()
    {
        double time = 2 * Math.Sqrt((0.15 * 0.15) + (0.08 * 0.08)) / DrawnSite.Velocity;

        GprTarget added =
            Correct(lines, new Correction(2, "L01", Add, 3) { Time = time, Label = "Cable" }).Targets[0][1];

        Assert.Equal((3, time, "Cable", 3), (added.Position, added.Time, added.Label, Math.Round(added.X.Value, 6)));
        Assert.Equal(0.15, added.Depth, 0.006);
        Assert.InRange(0.15, added.MinimumDepth.Value, added.MaximumDepth.Value);
    }

    [Theory]
    [InlineData(2.0, nameof(CorrectionOutcome.AlreadyThere))]
    [InlineData(20.0, nameof(CorrectionOutcome.OffLine))]
    public void A_target_is_not_added_twice_or_off_its_line(double position, string outcome)
    {
        CorrectedSite site = Correct(lines, new Correction(2, "L01", Add, position) { Depth = 0.5 });

        Assert.Equal(outcome, Assert.Single(site.Uses).Use.Outcome.ToString());
        Assert.Equal(3, site.Targets[0].Count);
    }

    // The record ends at 50 ns, which is 2.4 m. 1.2 m takes 25 ns.
    [Theory]
    [InlineData(40.0, null, nameof(CorrectionOutcome.BelowRecord))]
    [InlineData(null, 400.0, nameof(CorrectionOutcome.BelowRecord))]
    [InlineData(1.2, 5.0, nameof(CorrectionOutcome.DepthAgainstTime))]
    [InlineData(0.3, 25.0, nameof(CorrectionOutcome.DepthAgainstTime))]
    [InlineData(40.0, 8.0, nameof(CorrectionOutcome.DepthAgainstTime))]
    [InlineData(1.0, 25.0, nameof(CorrectionOutcome.Applied))]
    [InlineData(2.5, null, nameof(CorrectionOutcome.Applied))]
    [InlineData(null, 49.0, nameof(CorrectionOutcome.Applied))]
    public void Only_what_can_be_an_echo_is_added(double? depth, double? time, string outcome)
    {
        CorrectedSite site = Correct(lines, new Correction(2, "L01", Add, 6) { Depth = depth, Time = time });

        CorrectionUse use = Assert.Single(site.Uses).Use;
        Assert.Equal(outcome, use.Outcome.ToString());
        Assert.Equal(use.Doubt is null ? 4 : 3, site.Targets[0].Count);
    }

    [Theory]
    [InlineData(0.7, true)]
    [InlineData(0.4, true)]
    [InlineData(0.95, true)]
    [InlineData(1.8, false)]
    public void A_changed_depth_stays_on_its_pipe_unless_it_is_far_deeper(double depth, bool stays)
    {
        SiteLine[] grid = new DrawnSite().Rows(9, 0.5, 10).Pipe(0.8, (1, -1), (7, 5)).Lines();

        CorrectedSite site = Correct(grid, new(2, "L05", Remove, 4), new(3, "L05", Add, 4) { Depth = depth });

        var crossings = Assert.Single(site.Joined.Pipes).Targets.ToLookup(target => target.Line == "L05");
        Assert.Equal(stays ? [depth] : [], crossings[true].Select(target => target.Depth));
        Assert.Equal(8, crossings[false].Count(target => Math.Abs(target.Depth - 0.8) < 0.03));
    }

    [Fact]
    public void Removing_any_one_crossing_leaves_the_others_on_their_pipe()
    {
        SiteLine[] grid = new DrawnSite { Scatter = 0.003 }.Rows(13, 0.5, 8).Columns(9, 1, 6)
            .Pipe(0.8, (1.866, -1), (8.539, 7)).Lines();
        GprTarget[] all = [.. grid.SelectMany(line => line.Targets)];

        Assert.All(all, gone => Assert.Equal(
            all.Length - 1,
            Assert.Single(Correct(grid, new Correction(2, gone.Line, Remove, gone.Position)).Joined.Pipes)
                .Targets.Count));
    }

    [Fact]
    public void An_added_crossing_completes_a_pipe_whose_angle_then_corrects_all()
    {
        // 45° off square, and seen by only three of nine lines.
        SiteLine[] grid = new DrawnSite().Rows(9, 0.5, 10).Pipe(0.8, (1.8, -0.2), (3.2, 1.2)).Lines();
        CorrectedSite before = Correct(grid);
        CorrectedSite after = Correct(grid, new Correction(2, "L04", Add, 10 - 3.5) { Time = 16.9 });

        Assert.Empty(before.Joined.Pipes);
        Assert.Equal(0.8 * Math.Sqrt(2), before.Targets[0][0].Depth, 0.06);
        Assert.Equal(4, Assert.Single(after.Joined.Pipes).Targets.Count);
        Assert.Equal(0.8, after.Targets[0][0].Depth, 0.04);
        Assert.Equal(0.8, after.Targets[3][0].Depth, 0.04);
    }

    [Fact]
    public void A_table_is_read_as_a_spreadsheet_saves_it()
    {
        Correction[] expected =
        [
            new(2, "L01", Add, 1.5) { Depth = 0.25, Label = "=1+1" }, new(3, "L02", Remove, 2) { Time = 7.5 },
        ];
        using var folder = new ScratchFolder();
        File.WriteAllText(
            folder["a.csv"],
            "line;ACTION;Position (m);Depth (cm);Time;Label\r\nL01;add;1,5;25;;'=1+1\r\nL02;Remove ;2;;7,5;\r\n");
        File.WriteAllBytes(
            folder["a.xlsx"],
            Workbooks.Of("Line,Action,Position,Depth,Time,Label|L01,Add,1.5,0.25,,=1+1|L02,Remove,2,,7.5"));

        Assert.Equal(expected, CorrectionTable.Read(folder["a.csv"]));
        Assert.Equal(expected, CorrectionTable.Read(folder["a.xlsx"]));
    }

    [Theory]
    [InlineData("Line,Action,Position,Dept\nL1,Remove,2,0.2", "misspelt Depth")]
    [InlineData("Line,Action,Position,Tiem (ns)\nL1,Remove,2,5", "misspelt Time")]
    [InlineData("Line,Action,Position,Depth,Lable\nL1,Add,2,1,Gas", "misspelt Label")]
    [InlineData("Line,Action,Position,Channnel\nL1,Remove,2,2", "misspelt Channel")]
    [InlineData("Line,Action,Position\nL1,Move,2", "Add, Remove or Label")]
    [InlineData("Line,Action,Position\nL1,Add,2", "neither a Depth nor a Time")]
    [InlineData("Line,Action,Position\nL1,Label,2", "no column is named Label")]
    [InlineData("Line,Action,Position,Depth\nL1,Add,2,-1", "above the surface")]
    [InlineData("Line,Action,Position\nL1,Remove,2\n,Remove,3", "Line 3 has no value for Line")]
    public void A_faulty_row_names_its_cause(string text, string cause)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["a.csv"], text);

        Assert.Contains(cause, Assert.Throws<GprException>(() => CorrectionTable.Read(folder["a.csv"])).Message);
    }

    [Fact]
    public void Columns_of_the_users_own_are_passed_over()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["a.csv"], "Line,Action,Position,Depth,Dept,Note,Date\nL1,Remove,2,0.5,Gas,Lid,today");

        Assert.Equal(0.5, Assert.Single(CorrectionTable.Read(folder["a.csv"])).Depth);
    }

    private static CorrectedSite Correct(SiteLine[] site, params Correction[] rows) => new(
        site,
        k => new([.. rows.Where(row => row.Line == site[k].Name)], null),
        given => new JoinedSite(given, new SliceOptions(), 1, StepContext.Silent));
}
