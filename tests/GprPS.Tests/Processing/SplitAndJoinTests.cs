using GprPS.Core.Geometry;
using GprPS.Core.Processing;

namespace GprPS.Tests.Processing;

public class SplitAndJoinTests
{
    private readonly Messages messages = new();

    private static GprProfile Ten => Profiles.From((trace, time) => trace + Math.Sin(time), 201, 100);

    [Fact]
    public void Parts_of_a_length_keep_their_positions_and_join_into_the_same_line()
    {
        GprProfile line = LinePlacement.Between(Ten, messages.Context, (0, 0), (6, 8));

        GprProfile[] parts = [.. ProfileSplit.ByLength(line, messages.Context, 1)];
        GprProfile joined = ProfileJoin.Apply(parts, messages.Context, "again");

        Assert.Equal(Enumerable.Range(1, 10).Select(k => $"test-{k:00}"), parts.Select(part => part.Line));
        Assert.Equal((3, 20, 21), (Math.Round(parts[3].Positions[0], 9), parts[3].TraceCount, parts[9].TraceCount));
        Assert.Equal("again", joined.Name);
        Assert.Equal(line.Data, joined.Data);
        Assert.Equal(line.Positions, joined.Positions);
        Assert.Equal(line.Table.Y, joined.Table.Y);
        Assert.Empty(messages.Warnings);
    }

    [Theory]
    [InlineData(0, 1, 0.5)]
    [InlineData(0.02, 5, 0.5)]
    [InlineData(0.05, 20, 1)]
    [InlineData(0.02, 5, 3)]
    public void A_mowed_grid_falls_into_its_passes(double jitter, int interval, double spacing)
    {
        GprProfile line = Walks.ByGps(Walks.Along(Walks.Mowing(6, 12, spacing)), jitter, interval);

        GprProfile[] passes = [.. ProfileSplit.AtTurns(line, messages.Context)];

        Assert.Equal(6, passes.Length);
        Assert.All(passes.Select((pass, k) => (pass, k)), each =>
        {
            Assert.Equal(0, each.pass.Positions[0]);
            Assert.InRange(each.pass.Positions[^1], 11, 13);
            Assert.All(each.pass.Traces, trace => Assert.Equal(
                each.k * spacing,
                Walks.Plane.ToMetres(trace.Latitude.Value, trace.Longitude.Value).East,
                0.6 * spacing));
        });
    }

    [Fact]
    public void A_round_turn_is_left_out_and_a_short_pass_is_kept()
    {
        var turn =
            Enumerable.Range(0, 31).Select(k => (1 - Math.Cos(k * Math.PI / 30), 20 + Math.Sin(k * Math.PI / 30)));

        var passes = ProfileSplit.AtTurns(Walks.Along([(0, 0), .. turn, (2, 17), (3, 17), (3, 40)]), messages.Context);

        Assert.Equal([20, 3, 23], passes.Select(pass => pass.Positions[^1]), (a, b) => Math.Abs(a - b) < 0.7);
    }

    [Fact]
    public void A_corner_loses_no_trace()
    {
        var parts = ProfileSplit.AtTurns(Walks.Along([(0, 0), (10, 0), (10, 3)]), messages.Context);

        Assert.Equal([200, 61], parts.Select(part => part.TraceCount));
    }

    [Fact]
    public void A_bend_a_sidestep_and_a_poor_GPS_are_no_turns()
    {
        GprProfile[] lines =
        [
            Walks.Along([(0, 0), (10, 0), (20, 4), (30, 4)]),
            Walks.Along([(0, 0), (10, 0), (10, 1.5), (12, 1.5), (12, 0), (25, 0)]),
            Walks.ByGps(Walks.Along([(0, 0), (30, 0)]), jitter: 0.5, interval: 10),
        ];

        Assert.All(
            lines, line => Assert.Equal("test", Assert.Single(ProfileSplit.AtTurns(line, messages.Context)).Name));
    }

    [Fact]
    public void What_cannot_be_split_is_refused()
    {
        Assert.Equal("NoTrack", Assert.Throws<GprException>(() => ProfileSplit.AtTurns(Ten, messages.Context)).Id);
        Assert.Equal(
            "PartsTooShort", Assert.Throws<GprException>(() => ProfileSplit.ByLength(Ten, messages.Context, 0.01)).Id);
    }

    [Fact]
    public void Files_that_each_start_at_0_follow_one_another_by_a_step()
    {
        GprProfile joined = ProfileJoin.Apply([Ten, Ten], messages.Context);

        Assert.Equal(0.05, joined.EvenSpacing().Value, 9);
        Assert.Equal((401, false), (joined.Traces[401].SourceIndex, joined.IsReversed));
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void A_gap_that_the_coordinates_show_stays_a_gap()
    {
        GprProfile joined =
            ProfileJoin.Apply([Walks.Along([(0, 0), (5, 0)]), Walks.Along([(8, 0), (9, 0)])], messages.Context);

        Assert.Equal(9, joined.Positions[^1], 9);
        Assert.Contains("3 m from the end", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void Parts_with_their_own_time_zeros_show_an_echo_at_one_time()
    {
        static GprProfile Zeroed(double zero) => Profiles.From((_, time) => Profiles.Ricker(time - zero - 6), 4, 200)
            .With(axis: new(-zero, 0.1, 200), header: Ten.Header with { TimeZero = GprTimeZeroMethod.FirstBreak });

        GprProfile joined = ProfileJoin.Apply([Zeroed(2), Zeroed(3.04)], messages.Context);

        Assert.All(joined.Traces, trace => Assert.Equal(
            Profiles.Ricker(0.5), trace.Samples[(int)Math.Round(joined.Axis.IndexOf(6.5))], 0.01));
    }

    [Fact]
    public void Parts_of_two_antennas_are_refused()
    {
        GprProfile other = Ten.With(header: Ten.Header with { AntennaMHz = 900 });

        Assert.Contains(
            "frequency", Assert.Throws<GprException>(() => ProfileJoin.Apply([Ten, other], messages.Context)).Message);
    }
}
