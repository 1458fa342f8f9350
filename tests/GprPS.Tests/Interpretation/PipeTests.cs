using GprPS.Core.Interpretation;

namespace GprPS.Tests.Interpretation;

public class PipeTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 6)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Three_pipes_among_stones_are_traced_at_their_depths(int seed)
    {
        var site = new DrawnSite(seed) { Scatter = 0.02, MissedShare = 0.05 }.Rows(13, 0.5, 8).Columns(9, 1, 6);
        double Between(double low, double high) => low + ((high - low) * site.Random.NextDouble());
        double[] depths = [Between(0.4, 0.6), Between(0.7, 0.9), Between(1, 1.3)];
        site.Pipe(depths[0], (Between(0.7, 1.6), -1), (Between(0.7, 1.6), 7))
            .Pipe(depths[1], (Between(1.5, 3), -1), (Between(6, 9), 7))
            .Pipe(depths[2], (-1, Between(3, 4.5)), (9, Between(3, 4.5)));
        Enumerable.Range(0, 4).ToList().ForEach(_ => site.Stone(0.35, Between(2, 7), 0.5 * site.Random.Next(1, 12)));

        JoinedSite joined = site.Join();

        AssertWhole(joined, 3, 0.8);
        Assert.All(joined.Pipes, pipe =>
            Assert.InRange(pipe.Depth / depths[DrawnSite.TruePipe(pipe.Targets[0]) - 1], 0.96, 1.04));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(25)]
    [InlineData(40)]
    [InlineData(55)]
    public void A_lone_skew_pipe_gets_its_true_depth_and_bearing(double degrees)
    {
        double drift = Math.Tan(degrees * Math.PI / 180);
        GprPipe pipe = Assert.Single(
            new DrawnSite().Rows(9, 0.5, 10).Pipe(0.8, (2 - drift, -1), (2 + (5 * drift), 5)).Join().Pipes);

        Assert.Equal(9, pipe.Targets.Count);
        Assert.InRange(Math.Abs(((pipe.Bearing - degrees + 90) % 180) - 90), 0, 1);
        Assert.Equal(4 * Math.Sqrt(1 + (drift * drift)), pipe.Length, 0.1);
        Assert.All(pipe.Targets, target =>
        {
            Assert.Equal(0.8, target.Depth, 0.03);
            Assert.Equal(DrawnSite.Velocity, target.Velocity, 0.003);
            Assert.InRange(0.8, target.MinimumDepth.Value, target.MaximumDepth.Value);
        });
    }

    [Fact]
    public void A_given_velocity_is_not_corrected_again()
    {
        GprPipe pipe = Assert.Single(Skew(new DrawnSite { GivenVelocity = DrawnSite.Velocity }).Join().Pipes);

        Assert.All(pipe.Targets, target => Assert.Equal(DrawnSite.Velocity, target.Velocity, 1e-9));
        Assert.Equal(0.8, pipe.Depth, 0.005);
    }

    [Fact]
    public void A_known_depth_is_not_corrected_again()
    {
        GprPipe pipe = Assert.Single(Skew(new DrawnSite { Known = [new(4, 0.8, "L05")] }).Join().Pipes);

        Assert.Equal(0.8, pipe.Targets.Single(target => target.Line == "L05").Depth, 0.008);
        Assert.Equal(0.8, pipe.Depth, 0.02);
    }

    [Fact]
    public void Joining_the_targets_of_a_pipe_again_changes_nothing()
    {
        GprPipe once = Skew(new DrawnSite()).Join().Pipes[0];

        GprPipe twice = Assert.Single(PipeJoiner.Join(once.Targets, new(), StepContext.Silent));

        Assert.Equal(once.Depth, twice.Depth, 0.001);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_pipe_is_followed_round_a_bend_from_the_rows_to_the_columns(int seed)
    {
        (double, double)[] arc = [.. Enumerable.Range(-2, 50)
            .Select(k => (6.3 - (5.2 * Math.Cos(k / 30.0)), 5.2 * Math.Sin(k / 30.0)))];
        JoinedSite joined = new DrawnSite(seed).Rows(13, 0.5, 8).Columns(17, 0.5, 6).Pipe(0.7, arc).Join();

        AssertWhole(joined, 1, 0.9);
        Assert.All(joined.Pipes[0].Targets, target => Assert.Equal(0.7, target.Depth, 0.04));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Pipes_that_cross_at_one_depth_or_lie_side_by_side_stay_apart(int seed) => AssertWhole(
        new DrawnSite(seed).Rows(13, 0.5, 10).Pipe(0.6, (1, -1), (5, 7)).Pipe(0.6, (5.2, -1), (1, 7))
            .Pipe(0.8, (7, -1), (8, 7)).Pipe(0.8, (7.3, -1), (8.3, 7)).Join(),
        4,
        0.9);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Far_lines_with_a_rough_GPS_still_give_a_falling_pipe(int seed)
    {
        JoinedSite joined = new DrawnSite(seed) { Scatter = 0.15 }.Rows(12, 4, 10)
            .Pipe(place => 0.8 + (0.01 * place.Y), (3, -1), (4, 50)).Pipe(0.5, (7, -1), (7, 50)).Join();

        AssertWhole(joined, 2, 0.9);
        Assert.All(joined.Pipes.SelectMany(pipe => pipe.Targets), target =>
            Assert.Equal(DrawnSite.Velocity, target.Velocity, 0.004));
    }

    [Fact]
    public void Misplaced_lines_make_no_ground_faster_and_keep_the_pipes_below_their_ranges()
    {
        var traced = new List<GprTarget>();
        foreach (int seed in Enumerable.Range(1, 12))
        {
            SiteLine[] lines = new DrawnSite(seed) { Scatter = 0.3 }.Rows(13, 0.5, 8).Columns(9, 1, 6)
                .Pipe(0.5, (1, -1), (1.5, 7)).Pipe(0.8, (1.9, -1), (8.5, 7)).Pipe(1.1, (-1, 3.7), (9, 3.7)).Lines();
            var plain = TargetDepths.Of([.. lines.SelectMany(line => line.Searches)], default)
                .SelectMany(line => line.Targets).ToDictionary(TargetSource.Of);

            GprTarget[] all = [.. new JoinedSite(lines, new(), 1, StepContext.Silent).Final.Values];

            Assert.All(all, target => Assert.True(target.Velocity <= plain[TargetSource.Of(target)].Velocity));
            traced.AddRange(all.Where(target => target.Pipe is not null));
        }

        double[] depths = [0.5, 0.8, 1.1];
        Assert.InRange(traced.Count, 300, 500);
        Assert.InRange(
            traced.Count(target => target.MinimumDepth > depths[DrawnSite.TruePipe(target) - 1]), 0, traced.Count / 20);
    }

    [Fact]
    public void Crossings_that_fell_off_a_slanted_pipe_lend_no_velocity()
    {
        SiteLine[] lines = Skew(new DrawnSite()).Lines();
        var angles = lines.Take(5).ToDictionary(
            line => TargetSource.Of(line.Targets[0]), _ => new Core.Hyperbolas.CrossingAngle(Math.PI / 4, 0.025));

        TargetDepths[] found = TargetDepths.Of([.. lines.SelectMany(line => line.Searches)], default, angles);

        Assert.All(found, line => Assert.Equal(0.8, line.Targets[0].Depth, 0.04));
    }

    [Fact]
    public void A_map_of_pipes_and_their_targets_has_each_crossing_once_at_its_corrected_depth()
    {
        GprTarget[] found = [.. Skew(new DrawnSite()).Stone(0.3, 9, 0).Lines().SelectMany(line => line.Targets)];
        GprPipe pipe = Assert.Single(PipeJoiner.Join(found, new(), StepContext.Silent));

        foreach (IGprObject[] items in (IGprObject[][])[[.. found, pipe], [.. pipe.Targets, .. found]])
        {
            var shown = JoinedTargets.Prefer(items).OfType<GprTarget>().ToLookup(DrawnSite.TruePipe);
            Assert.Single(shown[0]);
            Assert.Equal(9, shown[1].Count());
            Assert.All(shown[1], target => Assert.Equal(0.8, target.Depth, 0.03));
        }

        GprTarget stone = Array.Find(found, target => DrawnSite.TruePipe(target) == 0);
        Assert.Equal(0.3, ((GprTarget)JoinedTargets.Prefer<IGprObject>([stone, pipe])[0]).Depth, 0.015);
    }

    [Fact]
    public void Two_missed_crossings_are_bridged_and_a_long_gap_is_not()
    {
        int Count(double from, double to) =>
            new DrawnSite().Rows(21, 0.5, 4).Pipe(0.6, (2, -1), (2, from))
                .Pipe(0.6, (2, to), (2, 11)).Join().Pipes.Count;

        Assert.Equal(1, Count(4.2, 5.2));
        Assert.Equal(2, Count(3.2, 7.2));
    }

    // Each of eight stones shows on about six lines. Now and then some of those echoes do lie as a pipe's would.
    [Fact]
    public void Stones_stay_single_on_nine_sites_in_ten() => Assert.InRange(
        Enumerable.Range(1, 20).Count(seed =>
        {
            var site = new DrawnSite(seed).Rows(13, 0.5, 8).Columns(9, 1, 6);
            double Upto(double most) => most * site.Random.NextDouble();
            Enumerable.Range(0, 8).ToList().ForEach(_ => site.Stone(0.2 + Upto(0.5), Upto(8), Upto(6)));
            return site.Join().Pipes.Count > 0;
        }),
        0,
        2);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_deep_stone_that_many_close_lines_see_is_no_pipe(int seed) =>
        Assert.Empty(new DrawnSite(seed).Rows(31, 0.1, 4).Stone(1, 2, 1.5).Join().Pipes);

    [Theory]
    [InlineData(0, 0.1)]
    [InlineData(0, 0.3)]
    [InlineData(20, 0.1)]
    public void A_mesh_gives_its_bars_and_none_of_its_diagonals(double degrees, double spacing)
    {
        const double Pitch = 0.15;
        double side = 12 * spacing, sine = Math.Sin(degrees * Math.PI / 180),
            cosine = Math.Cos(degrees * Math.PI / 180);
        var site = new DrawnSite { Period = 1, Scatter = 0.003, MissedShare = 0.03 }
            .Rows(13, spacing, side).Columns(13, spacing, side);
        (double, double) Turned(double x, double y) => ((x * cosine) + (y * sine), (y * cosine) - (x * sine));
        foreach (double at in Enumerable.Range(-12, 50).Select(k => 0.06 + (k * Pitch)))
        {
            site.Pipe(0.08, Turned(at, -9), Turned(at, 9)).Pipe(0.086, Turned(-9, at), Turned(9, at));
        }

        JoinedSite joined = site.Join();

        Assert.All(joined.Pipes, pipe => Assert.Single(pipe.Targets.Select(DrawnSite.TruePipe).Distinct()));
        Assert.Equal(
            joined.Pipes.Count, joined.Pipes.Select(pipe => DrawnSite.TruePipe(pipe.Targets[0])).Distinct().Count());

        // A bar that only cuts a corner of the grid has too few crossings to tell.
        GprTarget[] wanted = [.. joined.Final.Values.GroupBy(DrawnSite.TruePipe)
            .Where(bar => bar.Count() >= 8).SelectMany(bar => bar)];
        Assert.InRange(wanted.Count(target => target.Pipe is null), 0, wanted.Length / 20);
    }

    [Fact]
    public void Three_crossings_make_a_pipe_only_where_no_other_line_could_have_seen_it()
    {
        Assert.Single(new DrawnSite().Rows(3, 0.5, 4).Pipe(0.6, (2, -1), (2, 2)).Join().Pipes);
        Assert.Empty(new DrawnSite().Rows(9, 0.5, 4).Pipe(0.6, (2, 1.2), (2, 2.7)).Join().Pipes);
    }

    [Fact]
    public void Targets_from_a_table_keep_their_depths_with_a_warning_of_the_slant()
    {
        GprTarget[] bare = [.. new DrawnSite().Rows(9, 0.5, 10).Pipe(0.8, (1, -1), (7, 5))
            .Pipe(1.5, (9, -1), (9, 5)).Lines()
            .SelectMany(line => line.Targets).Select(target => new GprTarget(target) { Source = null })];
        var heard = new Messages();

        IReadOnlyList<GprPipe> pipes = PipeJoiner.Join(bare, new(), heard.Context);

        Assert.Equal(bare.Select(target => target.Depth).OrderBy(depth => depth),
            pipes.SelectMany(pipe => pipe.Targets).Select(target => target.Depth).OrderBy(depth => depth));
        Assert.Contains("45° off square", Assert.Single(heard.Warnings));
    }

    [Fact]
    public void Lines_without_places_need_a_spacing()
    {
        GprTarget[] targets = [.. Enumerable.Range(1, 5).Select(k =>
            new GprTarget($"L{k}") { Position = 2, Depth = 0.5, Time = 10, Velocity = 0.1 })];

        Assert.Equal(
            "NotPlaced", Assert.Throws<GprException>(() => PipeJoiner.Join(targets, new(), StepContext.Silent)).Id);
        GprPipe pipe = Assert.Single(PipeJoiner.Join(targets, new(0.25), StepContext.Silent));
        Assert.Equal([0, 0.25, 0.5, 0.75, 1], pipe.Targets.Select(target => target.Y.Value));
    }

    // 45° off square, at 4 m on the fifth line.
    private static DrawnSite Skew(DrawnSite site) => site.Rows(9, 0.5, 10).Pipe(0.8, (1, -1), (7, 5));

    // Each true pipe is one found pipe, with this share of its crossings and next to nothing else.
    private static void AssertWhole(JoinedSite joined, int count, double share)
    {
        Assert.Equal(count, joined.Pipes.Count);
        foreach (var crossings in joined.Final.Values.GroupBy(DrawnSite.TruePipe).Where(same => same.Key > 0))
        {
            var most = crossings.Where(target => target.Pipe is not null).GroupBy(target => target.Pipe)
                .OrderByDescending(same => same.Count()).First();
            Assert.True(most.Count() >= share * crossings.Count(), $"{most.Count()} of {crossings.Count()}");
            Assert.InRange(joined.Pipes[most.Key.Value - 1].Targets.Count - most.Count(), 0, 1);
        }
    }
}
