using GprPS.Core.Hyperbolas;
using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using GprPS.Rendering;

namespace GprPS.Tests.Interpretation;

public class KnownDepthTests
{
    // Pipes 1 m deep in ground of 0.1 m/ns, under a 400 MHz antenna.
    private const double TrueVelocity = 0.1, Period = 2.5;

    [Theory]
    [InlineData(null, true)]
    [InlineData("line [2]", true)]
    [InlineData("L*", true)]
    [InlineData("line?0[1-3]", true)]
    [InlineData("east\\LINE002", true)]
    [InlineData("LINE00", false)]
    [InlineData("LINE00[9-1]", false)]
    public void A_line_is_named_with_wildcards(string? pattern, bool isFor) =>
        Assert.Equal(isFor, new KnownDepth(1, 1, pattern).IsFor(["LINE002", "Line [2]", "East/LINE002"]));

    [Fact]
    public void A_table_is_read_in_its_units()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["cores.csv"], "Line;Position (ft);Depth (cm)\n007;10;6,5\n;20;50\n");
        KnownDepth[] known = KnownDepthTable.Read(folder["cores.csv"]);

        Assert.Equal(["007", null], known.Select(item => item.Line));
        Assert.Equal(3.048, known[0].Position, 9);
        Assert.Equal(0.065, known[0].Depth, 9);
    }

    [Fact]
    public void A_known_depth_corrects_fits_that_are_all_too_fast_on_the_next_line_too()
    {
        KnownDepth[] known = [new(1, 1, "A")];
        TargetEvidence[] lines = [Line("A", 1.05, known), Line("B", 1.05, known)];

        Assert.All(TargetDepths.Of(lines, default)[1].Targets, target => Assert.InRange(target.Depth, 0.97, 1.03));
    }

    [Fact]
    public void The_one_that_contradicts_the_others_is_left_out()
    {
        TargetDepths depths = TargetDepths.Of([Line("A", 1, [new(1, 1), new(2, 1.14), new(3, 1)])], default)[0];

        Assert.Equal(
            [KnownDepthOutcome.Used, KnownDepthOutcome.AgainstOthers, KnownDepthOutcome.Used],
            depths.Uses.Select(use => use.Outcome));
    }

    [Theory]
    [InlineData(null, 1)]
    [InlineData("*", 0)]
    [InlineData("B", 0)]
    public void One_that_fits_several_lines_is_a_warning_unless_that_was_meant(string? name, int count)
    {
        KnownDepth[] known = [new(1, 1, name)];
        TargetDepths[] depths = TargetDepths.Of([Line("A", 1, known), Line("B", 1, known)], default);
        var report = new KnownDepthReport();
        report.Add("A", depths[0].Uses);
        report.Add("B", depths[1].Uses);

        Assert.Equal(count, report.Warnings().Count());
    }

    // A crossing 30° off square fits 1 / cos 30° too fast.
    [Theory]
    [InlineData(0.2, 1, true)]
    [InlineData(0.06, 1, true)]
    [InlineData(0.1, 1.155, false)]
    public void A_given_velocity_is_checked(double given, double bias, bool isWarned)
    {
        var heard = new NoticeList();
        DepthChecks.CheckVelocity(Begin(heard), Line("A", bias, []).Echoes, new(VelocityModels.Constant(given)));

        Assert.Equal(isWarned, heard.Notices.Exists(notice => notice.Kind == NoticeKinds.ContradictedVelocity));
    }

    [Theory]
    [InlineData(1, false, false)]
    [InlineData(1, true, true)]
    [InlineData(3, false, true)]
    public void A_lone_echo_in_the_surface_is_no_warning(int early, bool isGiven, bool isWarned)
    {
        GprTarget[] targets = [.. Enumerable.Range(0, 6).Select(k => new GprTarget("A") { Time = k < early ? 0 : 5 })];
        Notice notice = DepthChecks.EarlyEchoes(Line("A", 1, [], isGiven: isGiven), targets);

        Assert.Equal(isWarned ? NoticeKinds.UnknownDepth : NoticeKinds.InSurface, notice.Kind);
    }

    [Fact]
    public void Depths_without_a_fit_are_called_rough()
    {
        var heard = new NoticeList();
        TargetEvidence line = Line("A", 1, [], error: null);
        DepthChecks.CheckEvidence(Begin(heard), TargetDepths.Of([line], default)[0]);

        Assert.Equal(NoticeKinds.AssumedVelocity, Assert.Single(heard.Notices).Kind);
    }

    [Fact]
    public void A_label_rounds_its_range_outwards() => Assert.Equal(
        new("1.00 m", "0.91–1.09"), TargetLabel.Of(new("A") { Depth = 1, MinimumDepth = 0.919, MaximumDepth = 1.081 }));

    private static Step Begin(NoticeList heard) => new StepContext(heard, default).Begin("Find-GprTarget", "A");

    private static TargetEvidence Line(
        string? name, double bias, KnownDepth[] known, double? error = 0.03, bool isGiven = false)
    {
        Hyperbola curve =
            Hyperbola.Below(2 / TrueVelocity, TrueVelocity, 0.16, 0.03) with { Velocity = bias * TrueVelocity };
        Echo[] echoes = [.. Enumerable.Range(1, 4).Select(x => new Echo(curve with { Position = x }, error, 0.9, 1))];
        return new()
        {
            Line = name,
            Channel = 1,
            Names = [name],
            Instrument = new(null, 400, 0.16, 1),
            Echoes = new(echoes, Period, false, false),
            Places = new TargetPlace[echoes.Length],
            Course = LineCourse.Through([new GprTarget("")]),
            Separation = 0,
            IsVelocityGiven = isGiven,
            Surface = 0,
            MinimumConfidence = 0.5,
            KnownDepths = known,
        };
    }
}
