using GprPS.Core.Geometry;
using GprPS.Core.Processing;

namespace GprPS.Tests.Processing;

public class GeometryTests
{
    private static readonly StepContext Silent = StepContext.Silent;

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Respacing_puts_each_value_at_its_true_position(int direction)
    {
        double[] positions = [.. Enumerable.Range(0, 200).Select(i => direction * ((0.05 * i) + (0.4 * Math.Sin(i / 10.0))))];
        var uneven = Profiles.From((i, _) => Math.Sin(positions[i]), traces: 200, samples: 3);

        var even = TraceSpacing.Apply(uneven.With(table: uneven.Table with { Positions = positions }), Silent, spacing: 0.1);

        Assert.Equal(direction * 0.1, even.EvenSpacing().Value, 1e-9);
        Assert.All(even.Traces, trace => Assert.Equal(Math.Sin(trace.Position.Value), trace.Samples[2], 2e-3));
        Assert.All(even.Traces, trace => Assert.Equal(trace.Position.Value, positions[trace.SourceIndex], 0.046));
    }

    [Fact]
    public void A_unit_distance_keeps_the_traces_of_each_unit()
    {
        // 40 traces in the first 2 m, 20 in the next.
        double[] positions = [.. Enumerable.Range(0, 61)
            .Select(i => (i <= 40 ? i / 20.0 : 2 + ((i - 40) / 10.0)) + (i % 20 == 0 ? 0 : 0.01 * Math.Sin(i)))];
        var line = Profiles.From((_, _) => 0, traces: 61, samples: 2);

        var result = TraceSpacing.Apply(line.With(table: line.Table with { Positions = positions }), Silent, unitDistance: 2);

        Assert.All(
            result.Traces,
            trace => Assert.Equal(
                trace.Index <= 40 ? trace.Index / 20.0 : 2 + ((trace.Index - 40) / 10.0), trace.Position.Value, 1e-9));
    }

    [Fact]
    public void Marks_give_distances_to_a_timed_line()
    {
        var line = Profiles.From((i, _) => i, traces: 101, samples: 2, spacing: null);
        line = line.With(table: line.Table with { Marks = [.. Enumerable.Range(0, 101).Select(i => i is 0 or 40 or 100)] });

        var result = TraceSpacing.Apply(line, Silent, spacing: 0.5, markSpacing: 2);

        Assert.Equal([0, 10, 20, 30, 40, 55, 70, 85, 100], result.Traces.Select(trace => (int)Math.Round(trace.Samples[0])));
        Assert.Equal([0.0, 2, 4], result.Traces.Where(trace => trace.IsMarked).Select(trace => trace.Position.Value));
    }

    [Fact]
    public void A_missed_mark_is_reported()
    {
        var messages = new Messages();
        var line = Profiles.From((_, _) => 0, traces: 101, samples: 2, spacing: null);

        TraceSpacing.Apply(
            line.With(
                table: line.Table with { Marks = [.. Enumerable.Range(0, 101).Select(i => i % 20 == 0 && i != 60)] }),
            messages.Context,
            markSpacing: 2);

        Assert.Contains("Marks 3 and 4", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void Steps_that_cannot_apply_pass_the_profile_on_and_say_why()
    {
        var timed = Profiles.From((_, _) => 1, spacing: null);
        var wheel = Profiles.From((_, _) => 1);

        Assert.Contains("no GPS", StaticRemoval.Apply(timed, Silent).History[^1]);
        Assert.Contains("no distances", Assert.Single(TraceSpacing.Apply(timed, Silent).Warnings));
        Assert.Same(wheel.Data, TraceSpacing.Apply(wheel, Silent).Data);
    }

    [Fact]
    public void A_window_keeps_positions_and_times()
    {
        var part = Window.Apply(Profiles.From((i, t) => (100 * i) + t), Silent, position: [0.1, 0.3], time: [20, 10]);

        Assert.Equal((5, 101), (part.TraceCount, part.SampleCount));
        Assert.Equal(10, part.SampleStart, 1e-9);
        Assert.Equal((2, 0.1, 210f), (part.Traces[0].SourceIndex, part.Positions[0], part.Data[0]));
        Assert.Equal("EmptyRange", Assert.Throws<GprException>(() => Window.Apply(part, Silent, position: [5, 6])).Id);
    }

    [Fact]
    public void A_reversed_line_starts_where_it_started()
    {
        var line = Profiles.From((i, _) => i, traces: 3);

        var reversed = LineGeometry.Apply(line.With(table: line.Table with { Positions = [1, 2, 5] }), Silent, reverse: true);

        Assert.Equal([1.0, 4, 5], reversed.Positions);
        Assert.Equal([2f, 1, 0], reversed.Traces.Select(trace => trace.Samples[0]));
    }
}
