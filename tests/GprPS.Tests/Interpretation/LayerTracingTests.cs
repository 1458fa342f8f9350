using GprPS.Core.Interpretation;
using GprPS.Core.Processing;
using static GprPS.Tests.Interpretation.DrawnLayers;

namespace GprPS.Tests.Interpretation;

public class LayerTracingTests
{
    [Fact]
    public void A_floor_is_timed_to_a_tenth_of_a_sample()
    {
        static double Time(double x) => 12 + (2 * Math.Sin(x / 4));
        GprLayer layer = Assert.Single(new DrawnLayers(At(Time, 0.3)) { Noise = 0.002 }.Layers());
        double[] lags = [.. layer.Positions.Select((x, k) => layer.Times[k]!.Value - Time(x))];

        Assert.All(lags, lag => Assert.InRange(lag - lags.Average(), -0.0125, 0.0125));
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(0.6)]
    [InlineData(1.2)]
    public void Level_ice_is_one_layer_whatever_its_multiples(double thickness)
    {
        GprLayer layer = Assert.Single(Lake(_ => thickness).Layers());

        Assert.Equal(1, layer.TracedShare);

        // A tenth of a period is 17 mm of ice.
        Assert.InRange(layer.MeanThickness!.Value, thickness - 0.017, thickness + 0.017);
    }

    [Theory]
    [InlineData(0.2, 0.5, 0)]
    [InlineData(0.2, 1, 0)]
    [InlineData(0.2, 1, 0.4)]
    [InlineData(0.2, 1.5, 0)]
    [InlineData(0.2, 2, 0)]
    [InlineData(0.25, 0.9, 0.4)]
    [InlineData(0.25, -1.1, 0.4)]
#if NET
    [InlineData(0.04, 0.5, 0)]
    [InlineData(0.04, 1, 0.4)]
    [InlineData(0.04, 2, 0)]
#endif
    public void A_step_is_crossed_on_the_same_phase(double spacing, double periods, double ringing)
    {
        double joint = 100.5 * spacing;
        double Depth(double x) => 0.7 + (0.02 * Math.Sin(x / 2)) + (x > joint ? periods * Period * Ice / 2 : 0);
        var line = new DrawnLayers(At(x => EchoTime(Depth(x), Ice), -0.25)) { Spacing = spacing, Ringing = ringing };
        GprLayer layer = Assert.Single(line.Layers());

        Assert.InRange(layer.TracedShare, 0.93, 1);
        AssertDepths(layer, Depth, 0.04);
    }

    [Theory]
    [InlineData(0.2, 4)]
    [InlineData(0.2, 40)]
#if NET
    [InlineData(0.04, 25)]
#endif
    public void A_lost_echo_leaves_a_gap_and_its_multiple_does_not_fill_it(double spacing, int traces)
    {
        static double Thickness(double x) => 0.5 + (0.1 * Math.Sin(x / 3));
        var (from, to) = (79.5 * spacing, (79.5 + traces) * spacing);
        GprLayer layer = Assert.Single((Lake(Thickness, x => x > from && x < to) with { Spacing = spacing }).Layers());

        // An antenna hears a floor from half a wavelength beyond its end.
        Assert.All(layer.Positions.Where(x => x > from + 0.15 && x < to - 0.15), x => Assert.Null(layer.GetDepth(x)));
        Assert.InRange(layer.TracedShare, 0.97 - (traces / 200.0), 1);
        AssertDepths(layer, Thickness, 0.04);
    }

    [Theory]
    [InlineData(0.02, 3)]
    [InlineData(0.08, 3)]
    [InlineData(0.05, 1)]
    [InlineData(0.05, 9)]
    public void Ice_that_runs_into_the_direct_wave_is_called_too_thin_and_never_thick(double least, double width)
    {
        double Thickness(double x) => 0.6 - ((0.6 - least) * Math.Exp(-Math.Pow((x - 20) / width, 4)));
        var (layers, notices) =
            Find(new() { Velocities = [LayerVelocity.OfMaterial("Ice")!] }, Lake(Thickness).Record());
        GprLayer layer = Assert.Single(layers);

        Assert.Null(layer.GetDepth(20));
        Assert.Null(layer.LeastThickness);
        Assert.Equal(0, layer.MinimumThicknesses[100]);
        Assert.Equal(NoticeKinds.ThinLayer, Assert.Single(notices).Kind);
        Assert.All(Enumerable.Range(0, 200),
            k => Assert.False(layer.MinimumThicknesses[k] > Thickness(layer.Positions[k])));
    }

    [Theory]
    [InlineData(0.8, 0.3, 3)]
    [InlineData(0.8, 0.4, 3)]
    [InlineData(0.8, 0.4, 1)]
    [InlineData(0.8, 0.43, 8)]
    [InlineData(0.8, 0.48, 8)]
    [InlineData(0.8, 0.27, 8)]
    [InlineData(0.9, 0.4, 20)]
    [InlineData(1.2, 0.3, 14)]
    [InlineData(1.2, 0.3, 26)]
    public void A_lead_with_sheer_sides_is_measured_by_its_own_floor(double thick, double thin, double width)
    {
        double Thickness(double x) => (Math.Abs(x - 20.1) < width / 2 ? thin : thick) + (0.02 * Math.Sin(x / 3));
        foreach (double sign in (double[])[1, -1])
        {
            DrawnLayers lake = Lake(Thickness);
            lake.Floors[1] = lake.Floors[1] with { Amplitude = _ => sign * 0.09 };
            GprLayer layer = Assert.Single(lake.Layers());

            Assert.InRange(layer.LeastThickness!.Value, thin - 0.045, thin + 0.03);
            Assert.InRange(layer.TracedShare, 0.8, 1);
            AssertDepths(layer, Thickness, 0.07);
        }
    }

    [Theory]
    [InlineData(0.5, 0.3, 0.1)]
    [InlineData(0.5, 0.3, 0.22)]
    [InlineData(0.5, 0.5, 0.11)]
    [InlineData(0.5, 0.8, 0.1)]
    [InlineData(0.8, 0.3, 0.1)]
    public void Snow_and_the_ice_below_it_are_two_layers(double snow, double ice, double echo)
    {
        double Top(double x) => EchoTime(snow, 0.22) + (0.2 * Math.Sin(x / 2));
        var line = new DrawnLayers(
            At(Top, -echo), At(x => Top(x) + (2 * ice / Ice * (1 + (0.1 * Math.Sin(x / 5)))), -0.45));
        GprLayer[] layers = Find(
            new() { Velocities = [LayerVelocity.OfMaterial("snow")!, LayerVelocity.OfMaterial("ice")!] }, line.Record())
                .Layers;

        Assert.Equal(2, layers.Length);
        Assert.InRange(layers[1].MeanThickness!.Value / ice, 0.88, 1.12);
    }

    [Fact]
    public void A_level_floor_that_is_stronger_than_the_one_above_is_not_its_multiple() =>
        Assert.Equal(2, new DrawnLayers(At(_ => 6.5, -0.1), At(_ => 13, -0.15)).Layers(0.1).Length);

    [Theory]
    [InlineData(0.06, 0)]
    [InlineData(0.1, 0)]
    [InlineData(0.14, 0)]
    [InlineData(0.17, 0)]
    [InlineData(0.2, 0)]
    [InlineData(0.08, 0.03)]
    [InlineData(0.12, 0.04)]
    [InlineData(0.16, 0.04)]
    [InlineData(0.2, 0.05)]
    public void Ice_that_is_thin_throughout_is_not_measured_by_its_multiple(double mean, double swell)
    {
        double Thickness(double x) => mean + (swell * Math.Sin(x / 2));
        var (layers, notices) =
            Find(new() { Velocities = [LayerVelocity.OfMaterial("ice")!] }, Lake(Thickness).Record());

        Assert.All(layers, layer => Assert.All(
            Enumerable.Range(0, 200), k => Assert.False(layer.MinimumDepths[k] > Thickness(layer.Positions[k]))));
        Assert.True(layers is [{ TracedShare: > 0.95 }] || notices.Any(notice => notice.Text.Contains("too thin")));
    }

    [Theory]
    [InlineData(0.2, 0, 1)]
    [InlineData(0.2, 0, 2)]
    [InlineData(0.2, 0.6, 3)]
    [InlineData(0.2, 0.9, 4)]
#if NET
    [InlineData(0.02, 0, 5)]
    [InlineData(0.05, 0.8, 6)]
#endif
    public void Noise_and_ringing_are_no_layer(double spacing, double ringing, int seed)
    {
        var line = new DrawnLayers { Spacing = spacing, Ringing = ringing, Seed = seed, Noise = 0.02 };
        var (layers, notices) = Find(new(), line.Record());

        Assert.Empty(layers);
        Assert.Equal(NoticeKinds.NoLayer, Assert.Single(notices).Kind);
    }

    [Theory]
    [InlineData(6, 9.5, 0)]
    [InlineData(6, 15, 0)]
    [InlineData(7, 11, 1.5)]
    [InlineData(6, 12, 1.5)]
    public void Two_floors_are_two_layers(double first, double second, double swell)
    {
        GprLayer[] layers = new DrawnLayers(
            At(x => first + (swell * Math.Sin(x / 3) / 2)), At(x => second + (swell * Math.Cos(x / 5)), -0.1))
                .Layers(0.1);

        Assert.Equal([1, 2], layers.Select(layer => layer.Number));
        Assert.All(layers, layer => Assert.InRange(layer.TracedShare, 0.85, 1));
    }

    [Fact]
    public void A_noiseless_line_shows_its_floor_and_no_ripple()
    {
        GprLayer layer = Assert.Single(new DrawnLayers(At(x => 14 + (x / 10))) { Noise = 0 }.Layers());

        Assert.Equal(1, layer.TracedShare);
    }

    [Theory]
    [InlineData("negated")]
    [InlineData("reversed")]
    [InlineData("gained")]
    [InlineData("gained in the file")]
    public void Polarity_direction_and_gain_move_no_depth_by_one_percent(string change)
    {
        GprProfile line = (Lake(x => 0.5 + (0.15 * Math.Sin(x / 3))) with { Ringing = 0.3 }).Record();
        GprProfile changed = change switch
        {
            "negated" => line.With([.. line.Data.Select(value => -value)]),
            "reversed" => line.SelectTraces([.. Enumerable.Range(0, line.TraceCount).Reverse()]),
            "gained" => Gain.Curve(line, StepContext.Silent, power: 2),
            _ => line.With(Gain.Decibels(line, StepContext.Silent, [0, 30]).Data),
        };
        GprLayer before = Assert.Single(Find(new(), line).Layers), after = Assert.Single(Find(new(), changed).Layers);

        Assert.Equal(1, after.TracedShare);
        AssertDepths(after, x => before.GetDepth(x)!.Value, 0.01);
    }

    [Fact]
    public void Dead_traces_get_no_depth_and_do_not_end_a_layer()
    {
        GprProfile line = Lake(_ => 0.6).Record();
        float[] data = [.. line.Data.Select((value, k) => k / line.SampleCount % 7 == 3 ? 0 : value)];
        GprLayer layer = Assert.Single(Find(new(), line.With(data)).Layers);

        Assert.Equal(Enumerable.Range(0, 200).Select(k => k % 7 == 3), layer.Depths.Select(depth => depth is null));
    }

    [Theory]
    [InlineData("background", "Remove-GprBackground")]
    [InlineData("agc", "Add-GprGain")]
    [InlineData("crop", "below the surface")]
    public void A_step_that_spoils_the_tracing_is_warned_of(string step, string said)
    {
        GprProfile line = Lake(x => 0.5 + (x / 100)).Record();
        var messages = new Messages();
        line = step == "agc" ? Gain.Agc(line, StepContext.Silent, 10)
            : step == "crop" ? Window.Apply(line, StepContext.Silent, time: [3, 30])
            : Background.Apply(line, StepContext.Silent);
        LayerFinder.Trace(line, messages.Context, new());

        Assert.Contains(said, Assert.Single(messages.Warnings));
    }

#if NET
    [Theory]
    [InlineData(0.15, 400)]
    [InlineData(0.3, 400)]
    [InlineData(0.6, 400)]
    [InlineData(0.3, 9000)]
    public void A_row_of_bars_is_no_layer_and_the_floor_below_it_is(double pitch, int traces)
    {
        const double Velocity = 0.1, Cover = 0.25, Slab = 0.65;
        double Leg(double x) => Math.Sqrt((x * x) + (Cover * Cover));
        double Offset(double x, int bar) => x - ((Math.Round(x / pitch) + bar) * pitch);
        var line = new DrawnLayers(
        [
            .. Enumerable.Range(-3, 7).Select(bar => new Floor(
                x => (Leg(Offset(x, bar) - (Separation / 2)) + Leg(Offset(x, bar) + (Separation / 2))) / Velocity,
                x => -0.2 * Math.Pow(Cover / Leg(Offset(x, bar)), 3))),
            At(_ => EchoTime(Slab, Velocity), 0.1),
        ])
        { Spacing = 0.02, Traces = traces };
        GprLayer layer = Assert.Single(line.Layers(Velocity));

        Assert.InRange(layer.TracedShare, 0.85, 1);
        AssertDepths(layer, _ => Slab, 0.03);
    }
#endif

    private static void AssertDepths(GprLayer layer, Func<double, double> truth, double share) => Assert.All(
        layer.Positions.Where(x => layer.GetDepth(x) is not null),
        x => Assert.InRange(layer.GetDepth(x)!.Value / truth(x), 1 - share, 1 + share));
}
