using System.Globalization;
using System.Text;
using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Rendering;

public class MapFigureTests
{
    private static readonly FigureOptions Small = new() { Width = 900, Height = 600 };

    [Fact]
    public void Slices_share_one_scale_with_north_up_and_gaps_empty()
    {
        var strong = new Drawn(Slice(80), Small);
        var weak = new Drawn(Slice(20), Small);

        Assert.Equal(80, strong.ValueOf(strong.At(7, 3)), 1.5);
        Assert.Equal(20, strong.ValueOf(weak.At(7, 3)), 1.5);
        Assert.Equal(5, strong.ValueOf(strong.At(7, 1)), 1.5);
        Assert.Equal(SKColors.White, strong.At(2, 2));
        Assert.NotEqual(SKColors.White, strong.At(2.3, 2));
        Assert.True(strong.Y(3) < strong.Y(1));
        Assert.InRange(strong.X(3) - strong.X(1) - (strong.Y(1) - strong.Y(3)), -2, 2);
        Assert.Contains("Depth 0.2 to 0.3 m", strong.Texts);
        Assert.Null(Figures.Draw(Slice(80), Small).Georeference);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_world_file_puts_a_cell_on_its_coordinates(bool isBare)
    {
        // At 60 degrees north a degree is 55,800 m to the east and 111,412 m to the north.
        GprDepthSlice slice = Slice(100, (60, -3));
        FigureOptions options = Small with { Bare = isBare };
        (string Path, byte[] Content)[] files = Figures.Draw(slice, options)
            .Georeference.CompanionsOf("a.png", GprImageFormat.Png);
        double[] world = [.. Encoding.ASCII.GetString(files[0].Content).Trim().Split('\n')
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture))];
        var figure = new Drawn(slice, options);

        bool IsStrong(double east, double north) => figure[
            (int)Math.Round((-3 + (east / 55800) - world[4]) / world[0]),
            (int)Math.Round((60 + (north / 111412) - world[5]) / world[3])] is { Red: > 240, Blue: < 60 };

        Assert.Equal(["a.pgw", "a.png.aux.xml"], files.Select(file => file.Path));
        Assert.True(IsStrong(6.77, 2.77) && IsStrong(7.23, 3.23));
        Assert.False(IsStrong(6.73, 3) || IsStrong(7.27, 3) || IsStrong(7, 2.73) || IsStrong(7, 3.27));
        Assert.Equal(isBare ? 0 : 255, figure[0, 599].Alpha);
    }

    [Fact]
    public void A_target_gets_a_ring_its_hyperbola_and_its_depth_on_its_own_line_only()
    {
        GprProfile profile = Profiles.From((_, _) => 0, 201);
        var own = new GprTarget("test") { Position = 4, Time = 20, Depth = 1, Velocity = 0.1, HalfWidth = 1.5 };
        var other = new GprTarget("other") { Position = 8, Time = 10, Depth = 0.5, Velocity = 0.1 };
        var figure = new Drawn(profile, Small with { Overlays = [new TargetOverlay([own, other])] });

        Assert.Contains(figure.Around(4, 20, 8), IsAccent);
        Assert.Contains(figure.Around(5, 20 * Math.Sqrt(2), 2), IsAccent);
        Assert.DoesNotContain(figure.Around(8, 10, 10), IsAccent);
        Assert.Contains("1.00 m", figure.Texts);

        var inDepth = new Drawn(
            profile.With(axis: new Sampling(0, 0.005, 512), header: profile.Header with { Domain = GprDomain.Depth }),
            Small with { Overlays = [new TargetOverlay([own])] });
        Assert.Contains(inDepth.Around(4, 1, 8), IsAccent);
        Assert.Equal(0, inDepth.Within(inDepth.Area).Count(IsAccent) - inDepth.Around(4, 1, 10).Count(IsAccent));
    }

    [Fact]
    public void A_plan_shows_each_target_at_its_place_in_the_colour_of_its_depth()
    {
        GprTarget At(double east, double north, double depth) =>
            new("A") { Latitude = 60 + (north / 111412), Longitude = east / 55800, Depth = depth, Amplitude = 1 };
        var figure = new Drawn(new TargetMap([At(0, 0, 0.2), At(4, 3, 0.5), At(5, -2, 1)]), new FigureOptions());

        Assert.Equal(0.5, figure.ValueOf(figure.At(4, 3)), 0.01);
        Assert.Equal(1, figure.ValueOf(figure.At(5, -2)), 0.01);
        Assert.Equal(SKColors.White, figure.At(4, -2));
        Assert.Contains("Targets: amplitude", figure.Texts);
    }

    [Fact]
    public void Without_gps_a_plan_names_the_lines_and_claims_no_scale()
    {
        var figure = new Drawn(
            new TargetMap([new("North") { Position = 1, Depth = 1 }, new("South") { Position = 2, Depth = 2 }]),
            new FigureOptions());

        Assert.Contains("North", figure.Texts);
        Assert.Contains("South", figure.Texts);
        Assert.Contains("not to scale", figure.AllText);
    }

    private static bool IsAccent(SKColor pixel) => pixel.Red > pixel.Blue + 80;

    // Cells of 0.5 m, with a strong one at (7, 3) and a gap at (2, 2).
    private static GprDepthSlice Slice(float strongest, (double, double)? origin = null)
    {
        var set = new SliceSet(
            GprDomain.Depth, new Sampling(0, 0.5, 20), new Sampling(0, 0.5, 9), origin, 100, Provenance.Empty);
        float[] values = [.. Enumerable.Repeat(5f, 180)];
        values[(6 * 20) + 14] = strongest;
        values[(4 * 20) + 4] = float.NaN;
        return new GprDepthSlice(set, 2, 0.2, 0.3, values);
    }
}
