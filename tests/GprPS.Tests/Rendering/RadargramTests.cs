using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Rendering;

public class RadargramTests
{
    private const int MiddleGray = 123;

    private static readonly FigureOptions Plain = new() { Width = 800, Height = 500, DisplayGain = false, ClipPercentile = 100 };

    [Fact]
    public void An_echo_lies_where_the_axes_say_with_the_amplitude_that_the_colour_bar_says()
    {
        var figure = new Drawn(Profiles.From((trace, time) => Spot(trace, 140) * ((800 * Profiles.Ricker(time - 30)) - (400 * Profiles.Ricker(time - 10))), 200), Plain);

        Assert.InRange(figure.ValueOf(figure.At(7, 30)), 770, 810);
        Assert.InRange(figure.ValueOf(figure.At(7, 10)), -415, -380);
        Assert.InRange(figure.ValueOf(figure.At(3, 30)), -10, 10);
        Assert.Superset(new HashSet<string> { "test", "Position (m)", "Two-way time (ns)", "Amplitude" }, figure.Texts.ToHashSet());
    }

    [Fact]
    public void Uneven_positions_place_the_traces_and_a_gap_stays_empty()
    {
        double[] positions = [.. Enumerable.Range(0, 200).Select(i => i < 100 ? i * 0.02 : 5 + ((i - 100) * 0.05))];
        GprProfile profile = Profiles.From((trace, _) => Spot(trace, 50) - Spot(trace, 160), 200);
        var figure = new Drawn(profile.With(table: profile.Table with { Positions = positions }), Plain);

        Assert.True(figure.At(1, 20).Red > 235);
        Assert.True(figure.At(8, 20).Red < 10);
        Assert.Equal(SKColors.White, figure.At(3.5, 20));
        Assert.Equal(MiddleGray, figure.At(6, 20).Red);
    }

    [Fact]
    public void A_line_read_backwards_keeps_its_echoes_at_their_positions()
    {
        GprProfile profile = Profiles.From((trace, _) => -Spot(trace, 20), 101);
        var figure = new Drawn(profile.With(table: profile.Table with { Positions = new Sampling(10, -0.1, 101).ToArray() }), Plain);

        Assert.True(figure.At(8, 20).Red < 10);
        Assert.Equal(MiddleGray, figure.At(2, 20).Red);
    }

    [Fact]
    public void Positions_that_are_unknown_or_cannot_order_the_traces_give_a_trace_axis()
    {
        GprProfile profile = Profiles.From((trace, _) => trace, 4);
        foreach (double[]? positions in new double[]?[] { null, [1, 1, 1, 1], [0, 2, 1, 3] })
        {
            string[] texts = new Drawn(profile.With(table: profile.Table with { Positions = positions }), Plain).Texts;
            Assert.Contains("Trace", texts);
            Assert.DoesNotContain("Position (m)", texts);
        }

        Assert.Contains("Trace", new Drawn(profile, Plain with { ByTrace = true }).Texts);
    }

    [Theory]
    [InlineData(2.0)]
    [InlineData(3.1)]
    [InlineData(7.3)]
    [InlineData(29.0)]
    public void Stripes_finer_than_a_pixel_do_not_alias(double period)
    {
        var figure = new Drawn(Profiles.From((trace, _) => Math.Cos(2 * Math.PI * trace / period), 20000, 8), Plain);

        Assert.All(figure.Within(figure.Area.Inset(2, 200, 2, figure.Area.Height - 201)), pixel => Assert.InRange(pixel.Red, MiddleGray - 7, MiddleGray + 7));
    }

    [Fact]
    public void No_trace_of_a_long_line_is_skipped()
    {
        foreach (int bright in new[] { 1000, 1001, 1002, 1003 })
        {
            var figure = new Drawn(Profiles.From((trace, _) => trace == bright ? 1 : 0, 2400, 8), Plain);
            Assert.True(figure.Around(bright * 0.05, 0.3, 2).Max(pixel => pixel.Red) > MiddleGray + 10);
        }
    }

    [Fact]
    public void Display_gain_brings_up_late_echoes_and_is_stated()
    {
        GprProfile profile = Profiles.From((_, time) => Math.Exp(-time / 10) * Math.Cos(2 * Math.PI * 0.4 * time));
        var gained = new Drawn(profile, Plain with { DisplayGain = true });
        var plain = new Drawn(profile, Plain);

        Assert.InRange(plain.At(0.4, 40).Red, MiddleGray, MiddleGray + 4);
        Assert.True(gained.At(0.4, 40).Red > MiddleGray + 30);
        Assert.Contains("display gain up to", gained.AllText);
        Assert.DoesNotContain("gain", plain.AllText);
    }

    [Fact]
    public void A_constant_offset_does_not_white_out_a_raw_line()
    {
        var figure = new Drawn(Profiles.From((_, time) => 5000 + (100 * Profiles.Ricker(time - 5))), Plain with { DisplayGain = true });

        Assert.InRange(figure.At(0.4, 30).Red, MiddleGray - 1, MiddleGray + 1);
        Assert.Contains("offset of 5000", figure.AllText);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(90)]
    public void The_clip_percentile_is_the_share_that_is_not_saturated(double percent)
    {
        var figure = new Drawn(Profiles.From((_, time) => time - 25.55), Plain with { ClipPercentile = percent });

        double saturated = figure.Within(figure.Area with { Width = 1 }).Count(pixel => pixel.Red is 0 or 246) / (double)figure.Area.Height;
        Assert.InRange(100 * (1 - saturated), percent - 1.5, percent + 1.5);
    }

    [Fact]
    public void The_diverging_map_is_red_above_zero_and_blue_below()
    {
        var figure = new Drawn(Profiles.From((_, time) => time < 25 ? 1 : -1), Plain with { ColorMap = GprColorMap.Diverging });

        Assert.True(figure.At(0.4, 10) is { Red: > 90, Blue: < 40 });
        Assert.True(figure.At(0.4, 40) is { Red: < 40, Blue: > 90 });
    }

    [Fact]
    public void A_mark_stands_above_its_trace()
    {
        GprProfile profile = Profiles.From((_, _) => 0, 101);
        var figure = new Drawn(profile.With(table: profile.Table with { Marks = [.. Enumerable.Range(0, 101).Select(i => i == 30)] }), Plain);

        Assert.True(figure[figure.X(1.5), figure.Area.Top - 5].Red < 60);
        Assert.Equal(SKColors.White, figure[figure.X(2), figure.Area.Top - 5]);
    }

    [Fact]
    public void Heights_rise_upward_and_what_no_trace_reaches_is_empty()
    {
        // The ground falls from 100 m to 98 m, and each trace reaches 2 m down.
        GprProfile profile = Profiles.From((trace, down) => down >= trace * 0.02 && down <= (trace * 0.02) + 2 ? -1 : 0, 101, 401, 0.01, 0.1);
        profile = profile.With(axis: new Sampling(100, -0.01, 401), header: profile.Header with { Domain = GprDomain.Elevation });
        var figure = new Drawn(profile, Plain with { TrueScale = true, DisplayGain = true });

        Assert.True(figure.Y(100) < figure.Y(97));
        Assert.InRange(figure.X(4) - figure.X(1) - (figure.Y(97) - figure.Y(100)), -2, 2);
        Assert.Equal(SKColors.White, figure.At(9, 99));
        Assert.Equal(SKColors.White, figure.At(1, 97));
        Assert.NotEqual(SKColors.White, figure.At(9, 97));
        Assert.NotEqual(SKColors.White, figure.At(1, 99));
        Assert.Contains("Elevation (m)", figure.Texts);
    }

    [Fact]
    public void True_scale_is_refused_in_time()
    {
        var error = Assert.Throws<GprException>(() => Figures.Draw(Profiles.From((_, _) => 1), Plain with { TrueScale = true }));

        Assert.Contains("ConvertTo-GprDepth", error.Message);
    }

    [Theory]
    [InlineData("Coherence", 0.3, 0.6)]
    [InlineData("Slope (ns/m)", -4, 8)]
    [InlineData("Envelope", 10, 90)]
    public void Other_quantities_get_a_scale_of_their_own(string quantity, double left, double right)
    {
        GprProfile profile = Profiles.From((trace, _) => trace < 8 ? left : right);
        var figure = new Drawn(profile.With(header: profile.Header with { Quantity = quantity }), Plain);

        Assert.Contains(quantity, figure.Texts);
        Assert.Equal(left, figure.ValueOf(figure.At(0.1, 20)), 0.02 * right);
        Assert.Equal(right, figure.ValueOf(figure.At(0.6, 20)), 0.02 * right);
    }

    [Theory]
    [InlineData(1, 1, 400, 300)]
    [InlineData(1, 300, 16, 16)]
    [InlineData(300, 1, 2000, 16)]
    [InlineData(3, 9000, 16, 900)]
    public void Extreme_shapes_are_drawn_at_the_size_asked(int traces, int samples, int width, int height)
    {
        foreach (GprTraceStyle style in new[] { GprTraceStyle.Image, GprTraceStyle.Wiggle })
        {
            foreach (double value in new[] { 0, 1e-20, 3e38 })
            {
                var options = new FigureOptions { Width = width, Height = height, Style = style };
                using SKBitmap bitmap = SKBitmap.Decode(Drawn.Bytes(Profiles.From((_, _) => value, traces, samples), GprImageFormat.Png, options));
                Assert.Equal((width, height), (bitmap.Width, bitmap.Height));
            }
        }
    }

    [Fact]
    public void A_bare_figure_is_all_data()
    {
        var figure = new Drawn(Profiles.From((_, _) => -1), Plain with { Bare = true, Width = 160, Height = 64 });

        Assert.Empty(figure.Texts);
        Assert.All(figure.Within(new Box(0, 0, 160, 64)), pixel => Assert.Equal(SKColors.Black, pixel));
    }

    private static double Spot(int trace, int centre) => Math.Exp(-Math.Pow((trace - centre) / 6.0, 2));
}
