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

    private static CorrectedSite Correct(SiteLine[] site, params Correction[] rows) => new(
        site,
        k => new([.. rows.Where(row => row.Line == site[k].Name)], null),
        given => new JoinedSite(given, new SliceOptions(), 1, StepContext.Silent));
}
