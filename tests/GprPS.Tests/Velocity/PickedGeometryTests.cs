using GprPS.Core.Geometry;
using GprPS.Core.Imaging;
using GprPS.Core.Interpretation;
using GprPS.Core.Processing;
using GprPS.Core.Velocity;
using GprPS.Tests.Imaging;

namespace GprPS.Tests.Velocity;

public class PickedGeometryTests
{
    [Theory]
    [InlineData("", "reverse", 1)]
    [InlineData("reverse", "", 1)]
    [InlineData("", "space", 1)]
    [InlineData("reverse", "cut reverse", 1)]
    [InlineData("reverse", "reverse cut", 0)]
    [InlineData("space reverse", "reverse space", 0)]
    [InlineData("", "reverse reverse", 0)]
    [InlineData("cut", "separate", 0)]
    public void AModelWarnsWhenTheTracesHaveMovedSinceItWasPicked(string beforePicking, string beforeUse, int warnings)
    {
        GprVelocityModel model = PickedOn(Line(beforePicking), 0.1, 0.13);
        Messages migration = new(), depth = new();
        DepthConversion.Apply(Migration.Apply(Line(beforeUse), migration.Context, model), migration.Context);
        DepthConversion.Apply(Line(beforeUse), depth.Context, model);
        Assert.Equal((warnings, warnings), (migration.Warnings.Count, depth.Warnings.Count));
    }

    [Fact]
    public void TheTargetSearchAndTheStackWarnToo()
    {
        var messages = new Messages();
        GprProfile line = Line("");
        GprVelocityModel model = PickedOn(Line("reverse"), 0.1, 0.13);

        TargetFinder.Find(line, messages.Context, new(Velocity: VelocityChoice.Of([model])));
        _ = new CmpStack(
            new GprGather(line.With(table: line.Table with { Offsets = line.Table.Positions }), 0),
            model,
            0.5,
            messages.Context);

        Assert.Equal(2, messages.Warnings.Count(warning => warning.Contains("wrong places")));
    }

    [Fact]
    public void AUniformOrStatedModelServesAReversedLine()
    {
        var messages = new Messages();
        Migration.Apply(Line("reverse"), messages.Context, PickedOn(Line(""), 0.1, 0.1));
        Migration.Apply(Line("reverse"), messages.Context, Sections.Zones([0.1, 0.13], positions: [0.3, 0.4]));
        Assert.Empty(messages.Warnings);
    }

    private static GprVelocityModel PickedOn(GprProfile line, params double[] velocities) =>
        Sections.Zones(velocities, positions: [0.3, 0.4]).With(
            StepContext.Silent.Begin("Get-GprAutoVelocity", line).With(new StepFacts { PicksVelocity = true })
                .Record(line.Provenance));

    private static GprProfile Line(string steps) => steps.Split(' ').Aggregate(Profiles.From((_, _) => 0), (line, step) => step switch
    {
        "reverse" => LineGeometry.Apply(line, StepContext.Silent, reverse: true),
        "space" => LineGeometry.Apply(line, StepContext.Silent, spacing: 0.06),
        "separate" => LineGeometry.Apply(line, StepContext.Silent, separation: 0.1),
        "cut" => Window.Apply(line, StepContext.Silent, position: [0.2, 0.7]),
        _ => line,
    });
}
