using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using static GprPS.Tests.Interpretation.DrawnLayers;

namespace GprPS.Tests.Interpretation;

public class LayerSiteTests
{
    private const double Upper = 0.14, Lower = 0.09;

    private static readonly KnownDepth[] Core = [new(10, Top(10), "A"), new(10, Bottom(10), "A")];

    [Fact]
    public void A_core_gives_each_layer_its_velocity_on_every_line()
    {
        var (layers, notices) = Find(new() { KnownDepths = Core }, Road("A"), Road("B", seed: 2));

        Assert.Empty(notices);
        Assert.Equal([1, 2, 1, 2], layers.Select(layer => layer.Number));
        Assert.Equal(Top(10), layers[0].GetDepth(10)!.Value, 4);
        Assert.Equal(Bottom(10), layers[1].GetDepth(10)!.Value, 3);
        Assert.All(layers, layer =>
        {
            Assert.InRange(layer.Velocity / (layer.Number == 1 ? Upper : Lower), 0.97, 1.03);
            Assert.All(Enumerable.Range(0, 200), k =>
            {
                double x = layer.Positions[k], thickness = layer.Number == 1 ? Top(x) : Bottom(x) - Top(x);
                Assert.InRange(layer.Thicknesses[k]!.Value / thickness, 0.97, 1.03);
                Assert.InRange(thickness, layer.MinimumThicknesses[k]!.Value, layer.MaximumThicknesses[k]!.Value);
            });
        });
        Assert.True(Width(layers[0], 50) < Width(layers[0], 199) && Width(layers[0], 199) < Width(layers[2], 199));
    }

    [Fact]
    public void A_line_that_lacks_the_upper_floor_keeps_the_number_of_the_lower()
    {
        var (layers, notices) = Find(new() { KnownDepths = Core }, Road("0", hasTop: false), Road("A"));

        Assert.Equal([("0", 2), ("A", 1), ("A", 2)], layers.Select(layer => (layer.Line, layer.Number)));
        Assert.InRange(Bottom(30), layers[0].MinimumDepths[150]!.Value, layers[0].MaximumDepths[150]!.Value);
        Assert.Null(layers[0].MeanThickness);
        Assert.Equal(NoticeKinds.NoLayer, Assert.Single(notices).Kind);
    }

    [Fact]
    public void Ice_of_any_thickness_is_layer_1()
    {
        double[] thicknesses = [1.3, 0.3, 0.7];
        GprProfile[] lines =
            [.. thicknesses.Select(thickness => (Lake(_ => thickness) with { Name = $"{thickness}" }).Record())];

        Assert.Equal([1, 1, 1], Find(new(), lines).Layers.Select(layer => layer.Number));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_core_or_a_pick_chooses_the_reflector_on_every_line(bool isCore)
    {
        LayerOptions options = isCore
            ? new() { KnownDepths = [Core[1]] }
            : new() { Picks = [new(10, Time(10), "A")], Velocities = [LayerVelocity.Given(0.106)] };
        var (layers, notices) = Find(options, Road("A"), Road("B", seed: 2));

        Assert.Equal([1, 1], layers.Select(layer => layer.Number));
        Assert.All(layers, layer => Assert.InRange(layer.GetThickness(25)!.Value / Bottom(25), 0.92, 1.08));
        Assert.All(notices, notice => Assert.Equal(NoticeKinds.UnlistedReflector, notice.Kind));
    }

    [Fact]
    public void A_core_restores_a_floor_that_lies_where_a_multiple_would()
    {
        GprProfile line = new DrawnLayers(At(_ => EchoTime(0.4, 0.12)), At(_ => EchoTime(0.8, 0.12), -0.07)).Record();

        Assert.Single(Find(new(), line).Layers);
        Assert.Equal(2, Find(new() { KnownDepths = [new(5, 0.4), new(5, 0.8)] }, line).Layers.Length);
    }

    [Fact]
    public void A_core_keeps_the_number_of_a_layer_that_is_too_thin()
    {
        var (layers, notices) =
            Find(new() { KnownDepths = [new(10, 0.04), new(10, Bottom(10))] }, Road("A", hasTop: false));

        Assert.Equal(2, Assert.Single(layers).Number);
        Assert.Equal(Bottom(10), layers[0].GetDepth(10)!.Value, 3);
        Assert.Equal(NoticeKinds.ThinLayer, Assert.Single(notices).Kind);
    }

    [Theory]
    [InlineData(10, 42, "A", "fits no reflector")]
    [InlineData(400, 0.42, "A", "beyond the ends")]
    [InlineData(10, 0.42, "X*", "names no line")]
    public void A_core_that_cannot_be_is_not_used(double position, double depth, string line, string said)
    {
        var (layers, notices) = Find(new() { KnownDepths = [new(position, depth, line)] }, Road("A"));

        Assert.All(layers, layer => Assert.Equal(GprVelocitySource.Assumed, layer.VelocitySource));
        Assert.Equal(
            [NoticeKinds.AssumedLayerVelocity, NoticeKinds.DoubtfulKnownDepth], notices.Select(notice => notice.Kind));
        Assert.Contains(said, notices[1].Text);
    }

    [Fact]
    public void Cores_that_disagree_are_warned_of()
    {
        var (_, notices) = Find(new() { KnownDepths = [.. Core, new(30, 0.7 * Top(30), "A")] }, Road("A"));

        Assert.Contains(notices, notice => notice.Text.Contains("the other cores"));
    }

    [Fact]
    public void A_core_without_a_line_is_warned_of_where_it_serves_several()
    {
        var (_, notices) =
            Find(new() { KnownDepths = [.. Core.Select(depth => depth with { Line = null })] }, Road("A"), Road("B"));

        Assert.Contains("several lines", Assert.Single(notices).Text);
    }

    [Fact]
    public void A_core_rules_over_a_velocity_and_says_when_they_disagree()
    {
        var (layers, notices) = Find(new() { KnownDepths = Core, Velocities = [LayerVelocity.Given(0.1)] }, Road("A"));

        Assert.Equal(Top(10), layers[0].GetDepth(10)!.Value, 4);
        Assert.Equal(NoticeKinds.ContradictedLayerVelocity, Assert.Single(notices).Kind);
    }

    [Fact]
    public void A_core_that_counts_the_snow_contradicts_ice()
    {
        LayerOptions options = new() { KnownDepths = [new(10, 0.72)], Velocities = [LayerVelocity.OfMaterial("ice")!] };

        Assert.Equal(
            NoticeKinds.ContradictedLayerVelocity, Assert.Single(Find(options, Lake(_ => 0.6).Record()).Notices).Kind);
    }

    [Fact]
    public void A_velocity_that_finds_no_layer_is_warned_of()
    {
        LayerOptions options =
            new() { Velocities = [LayerVelocity.OfMaterial("snow")!, LayerVelocity.OfMaterial("ice")!] };

        Assert.Contains("measured as one", Assert.Single(Find(options, Lake(_ => 0.6).Record()).Notices).Text);
    }

    [Fact]
    public void A_floor_of_snow_that_is_too_faint_is_pointed_out_and_can_be_picked()
    {
        GprProfile line = new DrawnLayers(At(x => 4.6 + (0.2 * Math.Sin(x / 2)), -0.06), At(_ => 10.6, -0.45)).Record();
        LayerOptions options =
            new() { Velocities = [LayerVelocity.OfMaterial("snow")!, LayerVelocity.OfMaterial("ice")!] };

        Assert.Contains("faint echo near 4.", Assert.Single(Find(options, line).Notices).Text);
        Assert.Equal(2, Find(options with { Picks = [new(10, 4.1), new(10, 10)] }, line).Layers.Length);
    }

    [Fact]
    public void A_material_serves_its_own_layer_alone()
    {
        var (layers, notices) = Find(new() { Velocities = [LayerVelocity.OfMaterial("asphalt")!] }, Road("A"));

        Assert.Equal(
            [GprVelocitySource.Material, GprVelocitySource.Assumed], layers.Select(layer => layer.VelocitySource));
        Assert.Contains("layer 2", Assert.Single(notices).Text);
    }

    [Fact]
    public void A_model_of_one_velocity_gives_the_depths_of_that_number()
    {
        GprLayer[] modelled = Find(new() { Models = VelocityChoice.Constant(0.12) }, Road("A")).Layers;
        GprLayer[] given = Find(new() { Velocities = [LayerVelocity.Given(0.12)] }, Road("A")).Layers;

        Assert.All(Enumerable.Range(0, 2),
            k => Assert.Equal(given[k].GetDepth(17)!.Value, modelled[k].GetDepth(17)!.Value, 3));
        Assert.All(modelled, layer => Assert.Equal(GprVelocitySource.Given, layer.VelocitySource));
    }

    [Fact]
    public void A_depth_beyond_the_line_is_null()
    {
        GprLayer layer = Find(new(), Road("A")).Layers[0];

        Assert.NotNull(layer.GetDepth(39.8));
        Assert.Null(layer.GetDepth(39.9));
        Assert.Null(layer.GetDepth(-0.1));
    }

    [Fact]
    public void A_long_table_has_every_row_once_and_in_order()
    {
        const int Traces = 70_000;
        var (table, columns) = (TraceTable.Numbered(Traces), new LayerColumns(Traces));
        Array.Fill(columns.MaximumDepths, 0.25f);
        using var stream = new MemoryStream();
        LayerTable.Write(
            stream, [new("=A", 1, 1, table with { Positions = new Sampling(0, 1, Traces).ToArray() }, columns)]);

        Assert.Equal(
            Enumerable.Range(0, Traces).Select(k => $"'=A,1,{k},,,,,0.25,,,,,,,1").Append(""),
            System.Text.Encoding.UTF8.GetString(stream.ToArray()).Replace("\r", "").Split('\n').Skip(1));
    }

    private static double Top(double x) => 0.42 + (0.05 * Math.Sin(x / 3));

    private static double Bottom(double x) => 0.95 + (0.06 * Math.Cos(x / 5));

    private static double Width(GprLayer layer, int trace) =>
        (layer.MaximumDepths[trace] - layer.MinimumDepths[trace])!.Value / layer.Depths[trace]!.Value;

    // Dix's moveout, at the RMS velocity.
    private static double Time(double x)
    {
        double upper = 2 * Top(x) / Upper, lower = 2 * (Bottom(x) - Top(x)) / Lower;
        double square = ((Upper * Upper * upper) + (Lower * Lower * lower)) / (upper + lower);
        return Math.Sqrt(Math.Pow(upper + lower, 2) + (Separation * Separation / square));
    }

    private static GprProfile Road(string name, int seed = 1, bool hasTop = true) =>
        new DrawnLayers(At(x => EchoTime(Top(x), Upper), hasTop ? -0.15 : 0), At(Time, -0.08))
        {
            Name = name,
            Seed = seed
        }.Record();
}
