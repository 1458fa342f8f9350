using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using GprPS.Rendering;

namespace GprPS.Tests.Rendering;

public class DepthScaleTests
{
    private const double Gap = 0.4;

    private static readonly GprProfile Blank = Profiles.From((_, _) => 0, 201);

    // 10 m by 51 ns, with the surface at time 0.
    private static readonly GprProfile Line = Blank.With(header: Blank.Header with
    {
        TimeZero = GprTimeZeroMethod.FirstPeak,
        IsSurfaceGiven = true,
        AntennaSeparation = Gap,
    });

    [Theory]
    [InlineData(0.15)]
    [InlineData(0.6)]
    [InlineData(1.8)]
    public void An_echo_travels_down_and_up_the_sides_of_a_triangle(double depth)
    {
        DepthScale scale = DepthScale.Of(Line, [], [], VelocityModels.Constant(0.08));

        Assert.Equal(depth, scale.DepthAt(EchoTime(depth, 0.08)), 0.001);
        Assert.Equal(EchoTime(depth, 0.08), scale.TimeOf(depth), 0.01);
        Assert.Equal(0, scale.DepthAt(0.9 * Gap / 0.08));
    }

    [Fact]
    public void Layers_add_their_times_on_a_migrated_line()
    {
        GprVelocityModel model = VelocityModels.FromValues(
            [0.12, 0.06], null, null, [0.6, 0.6], GprVelocityKind.Interval, null, StepContext.Silent);
        GprProfile image = Line.With(header: Line.Header with { IsZeroOffset = true, Velocity = model });
        DepthScale scale = DepthScale.Of(image, [], []);

        Assert.Equal(0.3, scale.DepthAt(5), 0.002);
        Assert.Equal(0.6 + 0.9, scale.DepthAt(10 + 30), 0.002);
        Assert.Equal((DepthSource.Model, false), (scale.Source, scale.IsAssumed));
    }

    [Fact]
    public void It_runs_through_targets_at_two_levels_with_two_velocities()
    {
        DepthScale scale = DepthScale.Of(Line, [Target(1, 0.3, 0.12), Target(3, 0.3, 0.12), Target(5, 1.5, 0.08)], []);

        Assert.Equal(0.3, scale.DepthAt(EchoTime(0.3, 0.12)), 0.003);
        Assert.Equal(1.5, scale.DepthAt(EchoTime(1.5, 0.08)), 0.003);
        Assert.Equal("at 0.120 to 0.080 m/ns, from the targets", scale.Describe());
    }

    [Fact]
    public void It_says_how_far_a_mark_differs_and_ignores_other_lines()
    {
        GprTarget[] targets =
        [
            Target(1, 1, 0.1), Target(2, 1, 0.1), Target(3, 0.8, 0.08), new("other") { Depth = 1, Time = 40 },
        ];

        // The slow one's echo comes at 20.6 ns, which at 0.1 m/ns is from 1.011 m.
        Assert.EndsWith("differ by up to 26%", DepthScale.Of(Line, targets, []).Describe());
    }

    [Fact]
    public void A_target_from_a_table_has_its_vertical_time_and_still_sets_the_scale()
    {
        var listed = new GprTarget("test") { Position = 1, Depth = 0.2, Time = 4, Velocity = 0.1, Amplitude = 1 };

        Assert.Equal(0.2, DepthScale.Of(Line, [listed], []).DepthAt(EchoTime(0.2, 0.1)), 0.001);
    }

    [Fact]
    public void What_nothing_measured_is_called_assumed()
    {
        GprProfile entered = Line.With(header: Line.Header with { Permittivity = 4 });
        GprTarget added = new(Target(1, 1, 0.1)) { Amplitude = double.NaN };

        Assert.Contains("assumed 0.150 m/ns, as entered", new Drawn(entered).AllText);
        Assert.Contains("Depth (m), velocity assumed", new Drawn(Line).Texts);
        Assert.True(DepthScale.Of(Line, [added], []).IsAssumed);
        Assert.DoesNotContain("assumed", new Drawn(entered, Marked(Target(1, 1, 0.1))).AllText);
    }

    [Fact]
    public void A_recording_without_time_zero_and_a_sounding_have_none()
    {
        ProfileHeader raw = Line.Header with { TimeZero = null, SourcePath = "a.DZT", Permittivity = 9 };

        Assert.Null(DepthScale.Of(Line.With(header: raw), [], []));
        Assert.Null(DepthScale.Of(Line.With(header: Line.Header with { IsSounding = true }), [], []));
    }

    [Theory]
    [InlineData(GprUnit.Metric, "1.0", 1.0)]
    [InlineData(GprUnit.Imperial, "3", 0.9144)]
    public void A_tick_stands_at_the_time_of_its_depth(GprUnit unit, string number, double depth)
    {
        var options = new FigureOptions { Velocity = VelocityModels.Constant(0.1), Unit = unit };
        var figure = new Drawn(Line, options);
        List<Shape> shapes = Figures.Draw(Line, options).Shapes;
        int at = shapes.FindIndex(
            shape => shape is Label label && label.Text == number && label.Start.X > figure.Area.Right);

        Assert.InRange(((Block)shapes[at - 1]).Area.Top - figure.Y(EchoTime(depth, 0.1)), -2, 2);
    }

    [Theory]
    [InlineData(0.07)]
    [InlineData(0.13)]
    public void A_given_velocity_draws_its_own_hyperbola_through_the_top_of_the_echo(double velocity)
    {
        double apex = EchoTime(1, 0.1), depth = Math.Sqrt(Math.Pow(velocity * apex / 2, 2) - (Gap * Gap / 4));
        double Leg(double aside) => Math.Sqrt((depth * depth) + (aside * aside));
        var figure = new Drawn(Line, Marked(Target(5, 1, 0.1)) with { Velocity = VelocityModels.Constant(velocity) });

        foreach (double aside in new[] { -0.9, 0.5, 0.9 })
        {
            double time = (Leg(aside - (Gap / 2)) + Leg(aside + (Gap / 2))) / velocity;
            Assert.Contains(figure.Around(5 + aside, time, 2), pixel => pixel is { Blue: > 220, Red: < 60 });
        }
    }

    internal static GprTarget Target(double position, double depth, double velocity) => new("test")
    {
        Position = position,
        Depth = depth,
        Time = 2 * depth / velocity,
        Velocity = velocity,
        AntennaSeparation = Gap,
        HalfWidth = 1,
        Amplitude = 1,
    };

    private static FigureOptions Marked(GprTarget target) => new() { Overlays = [new TargetOverlay([target])] };

    private static double EchoTime(double depth, double velocity) =>
        2 * Math.Sqrt((depth * depth) + (Gap * Gap / 4)) / velocity;
}
