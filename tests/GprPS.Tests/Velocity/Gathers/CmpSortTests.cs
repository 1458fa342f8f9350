using GprPS.Core.Velocity;
using static GprPS.Tests.Velocity.Gathers.Arrays;

namespace GprPS.Tests.Velocity.Gathers;

public class CmpSortTests
{
    // A step of 0.125 m puts all receivers' midpoints on one grid; 0.11 m does not.
    [Theory]
    [InlineData(0.125)]
    [InlineData(0.11)]
    public void Every_trace_of_a_gather_was_recorded_about_its_position(double step)
    {
        GprGather[] gathers = Sort(Channels((midpoint, _, _) => midpoint, step: step));

        Assert.All(
            gathers,
            gather => Assert.All(gather.Traces, trace => Assert.Equal(gather.Position, trace.Samples[50], 0.003)));
        Assert.Equal((1, 7, 1), (gathers[0].Fold, gathers[gathers.Length / 2].Fold, gathers[^1].Fold));
        Assert.Equal(Offsets, gathers[gathers.Length / 2].Offsets);
    }

    [Theory]
    [InlineData(GprArrayReference.Transmitter, false, 0.125)]
    [InlineData(GprArrayReference.Transmitter, true, -0.875)]
    [InlineData(GprArrayReference.Receiver, false, -0.875)]
    [InlineData(GprArrayReference.Midpoint, false, 0)]
    public void The_first_midpoint_follows_from_the_layout(GprArrayReference reference, bool behind, double first) =>
        Assert.Equal(
            first, Sort(Channels(Layers), new() { PositionOf = reference, ReceiversBehind = behind })[0].Position, 9);

    [Fact]
    public void A_super_gather_has_the_chosen_receivers_at_several_midpoints()
    {
        GprGather gather = Sort(Channels((midpoint, _, _) => midpoint), new() { Receivers = [1, 7], SuperGather = 3 })
            .Single(one => one.Position == 1.5);

        Assert.Equal([0.25, 0.25, 0.25, 1.75, 1.75, 1.75], gather.Offsets);
        Assert.Equal(
            [1.375f, 1.5f, 1.625f], gather.Traces.Select(trace => trace.Samples[0]).Distinct().OrderBy(value => value));
    }

    [Theory]
    [InlineData("differ in sampling")]
    [InlineData("differ in length")]
    [InlineData("Channel 4 is missing")]
    public void Channels_that_disagree_give_a_warning_and_the_right_velocity(string fault)
    {
        List<GprProfile> channels = [.. Channels(Layers)];
        channels.RemoveAt(3);
        channels.AddRange(fault switch
        {
            "differ in sampling" => [Channel(4, Layers, interval: 0.3)],
            "differ in length" => [Channel(4, Layers, traces: 15)],
            _ => Array.Empty<GprProfile>(),
        });
        var messages = new Messages();

        GprVelocityModel model = AutoVelocity.Of(Sort(channels, context: messages.Context), StepContext.Silent);

        Assert.Contains(fault, Assert.Single(messages.Warnings));
        Assert.Equal(0.12, model.GetVelocity(2, 15), 0.002);
        Assert.Equal(0.1, model.GetVelocity(2, 30), 0.002);
    }

    [Fact]
    public void A_corrected_first_offset_moves_a_time_zero_that_relied_on_the_wrong_one()
    {
        // The headers are 0.2 m short, so the air wave was put that much too early.
        GprProfile[] channels = [.. Channels((_, offset, time) => Profiles.Ricker(time - ((offset - 0.2) / Physics.SpeedOfLight)))
            .Select(
                channel => channel.With(
                    header: channel.Header with { AntennaSeparation = channel.AntennaSeparation - 0.2 }))];

        GprGather gather = Sort(channels, new() { FirstOffset = 0.25 }).First(one => one.Fold == 7);

        Assert.All(
            gather.Traces,
            trace => Assert.Equal(
                trace.Offset.Value / Physics.SpeedOfLight, gather.SampleStart + PeakTime(trace, 0.2), 0.1));
    }

    [Fact]
    public void Equal_offsets_are_refused()
    {
        GprProfile[] channels = [.. Channels(Layers)
            .Select(channel => channel.With(header: channel.Header with { AntennaSeparation = 0.5 }))];

        Assert.Equal("EqualOffsets", Assert.Throws<GprException>(() => Sort(channels)).Id);
    }

    [Fact]
    public void A_receiver_that_the_line_lacks_is_refused() =>
        Assert.Contains(
            "no receiver 9",
            Assert.Throws<GprException>(() => Sort(Channels(Layers), new() { Receivers = [1, 9] })).Message);

    [Fact]
    public void An_ordinary_line_is_no_sounding() =>
        Assert.Equal("NotASounding", Assert.Throws<GprException>(() => Sort([Channel(1, Layers)])).Id);
}
