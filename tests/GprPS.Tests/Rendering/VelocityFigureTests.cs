using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Rendering;

public class VelocityFigureTests
{
    private static readonly FigureOptions Small = new() { Width = 900, Height = 600 };

    [Fact]
    public void A_wiggle_fills_the_positive_lobe_to_the_right_of_its_offset()
    {
        var figure = new Drawn(Gather(), Small with { DisplayGain = false });

        Assert.True(figure.At(1.1, 18).Red < 40);
        Assert.Equal(SKColors.White, figure.At(0.9, 18));
        Assert.Equal(SKColors.White, figure.At(1.1, 40));
        Assert.Contains("Offset (m)", figure.Texts);
    }

    [Fact]
    public void A_gather_as_an_image_has_each_echo_at_its_offset()
    {
        var figure = new Drawn(Gather(), Small with { DisplayGain = false, Style = GprTraceStyle.Image });

        Assert.True(figure.At(1, 18).Red > 230);
        Assert.InRange(figure.At(0.5, 18).Red, 115, 131);
    }

    [Fact]
    public void A_spectrum_shows_its_values_its_peak_and_the_picked_curve()
    {
        var figure = new Drawn(Spectrum(), Small with { Velocity = Model([0], [0, 50], [0.15, 0.13], [1, 1]) });

        Assert.Equal(0.8, figure.ValueOf(figure.At(0.1, 20)), 0.02);
        Assert.Equal(0.8 / Math.E, figure.ValueOf(figure.At(0.09, 20)), 0.02);
        Assert.Contains(Ink.Accent, figure.Around(0.1, 20, 8));
        Assert.Contains(Ink.Accent, figure.Around(0.14, 25, 2));
        Assert.DoesNotContain(Ink.Accent, figure.Around(0.12, 25, 8));
    }

    [Fact]
    public void A_field_is_true_to_its_bar_where_confident_and_hatched_where_not()
    {
        var figure = new Drawn(Model([0, 5, 5, 10], [0, 40], [0.12, 0.08, 0.12, 0.08, 0.12, 0.08, 0.12, 0.08], [1, 1, 1, 1, 0, 0, 0, 0]), Small);

        Assert.Equal(0.11, figure.ValueOf(figure.At(2, 10)), 0.001);
        Assert.Equal(0.09, figure.ValueOf(figure.At(2, 30)), 0.001);
        Assert.DoesNotContain(SKColors.White, figure.Around(2, 20, 10));
        Assert.Contains(SKColors.White, figure.Around(8, 20, 10));
        Assert.All(figure.Around(8, 20, 10), pixel => Assert.True(pixel.Red > figure.At(2, 20).Red + 50));
        Assert.Contains("hatched", figure.AllText);
    }

    [Fact]
    public void A_model_that_varies_one_way_is_a_curve()
    {
        var down = new Drawn(Model([0], [0, 2], [0.12, 0.08], [1, 1], GprDomain.Depth), Small);
        var along = new Drawn(Model([1, 3], [0], [0.1, 0.13], [1, 1]), Small);

        Assert.Contains(Ink.Series, down.Around(0.11, 0.5, 2));
        Assert.Contains("Depth (m)", down.Texts);
        Assert.Contains(Ink.Series, along.Around(2, 0.115, 2));
        Assert.DoesNotContain("Two-way time (ns)", along.Texts);
    }

    [Fact]
    public void A_calibration_plots_each_shift()
    {
        var figure = new Drawn(new GprCalibration("AIR", [1, 2, 4], [0.25, 0.5, 1], [-3, -3.5, -2.2], 1.4, false, Provenance.Empty), Small);

        Assert.Equal(Ink.Series, figure.At(2, -3.5));
        Assert.Equal(Ink.Series, figure.At(4, -2.2));
        Assert.Contains("−2.20 ns", figure.Texts);
    }

    [Fact]
    public void A_frequency_spectrum_fills_the_area_under_its_curve()
    {
        var megahertz = new Sampling(0, 10, 501);
        float[] amplitudes = [.. megahertz.ToArray().Select(frequency => (float)(50 * Math.Exp(-Math.Pow((frequency - 350) / 100, 2))))];
        var figure = new Drawn(new GprFrequencySpectrum(Profiles.From((_, _) => 0).Header, megahertz, amplitudes, 350, 350), Small);

        Assert.Equal(Ink.SeriesFill, figure.At(350, 45));
        Assert.Equal(SKColors.White, figure.At(730, 12));
        Assert.Contains("peak 350 MHz", figure.AllText);
        Assert.DoesNotContain("4000", figure.Texts);
    }

    [Fact]
    public void Layouts_stand_side_by_side_on_shared_scales()
    {
        var layouts = new List<GprLayoutComparison>();
        GprVelocityModel model = Model([0, 1], [0, 40], [0.12, 0.08, 0.12, 0.08], [1, 1, 1, 1]);
        foreach ((string name, double strength) in new[] { ("All", 1), ("Weak", 0.5) })
        {
            GprProfile stack = Profiles.From((_, time) => strength * Profiles.Ricker(time - 20, 100));
            layouts.Add(new(name, [1, 3], new LayoutScore(0.01, 0.5, 2), Spectrum(), model, stack, layouts));
        }

        layouts.Add(new("None", [7], new LayoutScore(0.05, 3, null), Spectrum(), null, null, layouts));
        var figure = new Drawn(layouts[0]);
        Box[] stacks = [.. Figures.Draw(layouts[0], new FigureOptions()).Shapes.OfType<Picture>().Where(picture => picture.IsGray).Select(picture => picture.Area)];

        Assert.Superset(new HashSet<string> { "All: 1, 3", "Weak: 1, 3", "None: 7", "no velocities could be picked" }, figure.Texts.ToHashSet());
        Assert.InRange(figure.Within(stacks[0]).Max(pixel => pixel.Red), 240, 246);
        Assert.InRange(figure.Within(stacks[1]).Max(pixel => pixel.Red), 178, 192);
    }

    [Theory]
    [InlineData(16, 16)]
    [InlineData(16, 700)]
    [InlineData(700, 16)]
    [InlineData(200, 110)]
    public void Figures_of_several_plots_fit_any_size(int width, int height)
    {
        var layouts = new List<GprLayoutComparison>();
        GprVelocityModel model = Model([0, 1], [0, 40], [0.12, 0.08, 0.12, 0.08], [1, 0, 1, 0]);
        layouts.AddRange([.. Enumerable.Range(1, 5).Select(i => new GprLayoutComparison("A", [i], new LayoutScore(0, 0, 0), Spectrum(), model, Gather().Section, layouts))]);
        foreach (object item in new object[] { layouts[0], model, new TargetMap([new GprTarget("A")]) })
        {
            foreach (bool isBare in new[] { false, true })
            {
                using SKBitmap bitmap = SKBitmap.Decode(Drawn.Bytes(item, GprImageFormat.Png, new FigureOptions { Width = width, Height = height, Bare = isBare }));
                Assert.Equal((width, height), (bitmap.Width, bitmap.Height));
            }
        }
    }

    private static GprGather Gather()
    {
        GprProfile section = Profiles.From((trace, time) => Profiles.Ricker(time - 6 - (4 * trace)), 7);
        return new GprGather(section.With(table: section.Table with { Offsets = new Sampling(0.25, 0.25, 7).ToArray() }), 3);
    }

    private static GprSpectrum Spectrum()
    {
        var header = new SpectrumHeader { Line = "test", Moveout = GprMoveout.Hyperbolic, Times = new Sampling(0, 0.25, 201), Velocities = new Sampling(0.06, 0.001, 101), Window = 2 };
        float[][] columns =
        [
            .. header.Velocities.ToArray().Select(velocity => header.Times.ToArray()
                .Select(time => (float)(0.8 * Math.Exp(-Math.Pow((velocity - 0.1) / 0.01, 2) - Math.Pow((time - 20) / 3, 2)))).ToArray()),
        ];
        return new GprSpectrum(header, 3, columns, Provenance.Empty);
    }

    private static GprVelocityModel Model(double[] positions, double[] times, double[] values, double[] confidences, GprDomain domain = GprDomain.Time) =>
        new("test", GprVelocityKind.Rms, positions, times, values, confidences, Provenance.Empty, domain: domain);
}
