using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Tests.Formats;
using static GprPS.Tests.Velocity.Gathers.Arrays;

namespace GprPS.Tests.Velocity.Gathers;

/// <summary>Every sample is its trace's true midpoint. The transmitter runs from 0 to 2.875 m.</summary>
public sealed class ReversedLineTests : FormatTests
{
    private const double Length = 2.875;

    private readonly GprProfile[] channels = Channels((midpoint, _, _) => midpoint);

    [Theory]
    [InlineData(".npz")]
    [InlineData(".DT1")]
    [InlineData(".sgy")]
    public void A_stored_line_keeps_its_direction_of_travel(string extension)
    {
        GprProfile[] stored = [.. channels.Select(channel => Stored(Reversed(channel), extension))];

        AssertMidpoints(stored, position => Length - position);
        AssertMidpoints([.. stored.Select(channel => Stored(channel, ".npz"))], position => Length - position);
        AssertMidpoints([.. stored.Select(channel => Stored(Reversed(channel), extension))], position => position);
    }

    [Fact]
    public void CSV_says_that_it_loses_the_direction()
    {
        Stored(Reversed(channels[0]), ".csv");

        Assert.Contains("-ReceiversBehind", Assert.Single(Warnings));
    }

    [Fact]
    public void Channels_that_were_moved_apart_are_refused()
    {
        GprProfile[] cropped = [.. channels.Select(Cropped)];
        GprProfile[][] faults =
        [
            [.. cropped.Select(Reversed)],
            [.. cropped.Select(channel => LineGeometry.Apply(channel, StepContext.Silent, spacing: 0.25))],
            [Reversed(channels[0]), .. channels.Skip(1)],
        ];

        Assert.All(faults, line => Assert.Equal("ChannelsMisplaced", Assert.Throws<GprException>(() => Sort(line)).Id));
    }

    [Fact]
    public void Channels_may_be_cropped_differently_after_reversing_or_before_storing()
    {
        AssertMidpoints([.. channels.Select(Reversed).Select(Cropped)], position => Length - position);
        AssertMidpoints([.. channels.Select(channel => Stored(Cropped(channel), ".DT1"))], position => position);
    }

    private static GprProfile Reversed(GprProfile channel) => LineGeometry.Apply(channel, StepContext.Silent, reverse: true);

    private static GprProfile Cropped(GprProfile channel) =>
        Window.Apply(channel, StepContext.Silent, [0.125 * channel.Channel, Length]);

    private static void AssertMidpoints(GprProfile[] line, Func<double, double> truth) =>
        Assert.All(
            Sort(line),
            gather =>
                Assert.All(gather.Traces, trace => Assert.Equal(truth(gather.Position), trace.Samples[50], 0.003)));
}
