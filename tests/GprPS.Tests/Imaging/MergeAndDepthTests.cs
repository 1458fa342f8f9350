using GprPS.Core.Imaging;
using GprPS.Core.Velocity;

namespace GprPS.Tests.Imaging;

public class MergeAndDepthTests
{
    private static readonly StepContext Silent = StepContext.Silent;

    [Fact]
    public void SamplesAndVelocitiesBlendAlike()
    {
        var merged = MigrationMerge.Apply(
            [Image(0.10), Image(0.13), Image(0.08)], [0.2, 0.4, 0.62, 0.62], inTime: false, Silent);
        double[] expected =
            [0.10, 0.10, 0.10, 0.10, 0.10, 0.1075, 0.115, 0.1225, 0.13, 0.13, 0.13, 0.13, 0.13, 0.08, 0.08, 0.08];
        Assert.All(expected, (value, i) =>
        {
            Assert.Equal(value, merged.Trace(i)[9], 1e-7);
            Assert.Equal(value, merged.Velocity!.GetVelocity(i * 0.05, 3), 1e-12);
        });
        Assert.Equal(GprVelocityKind.Interval, merged.Velocity!.Kind);
    }

    [Fact]
    public void MergedImagesMergeAgainInTheOtherDirection()
    {
        var upper = MigrationMerge.Apply([Image(0.10), Image(0.14)], [0.2, 0.4], inTime: false, Silent);
        var lower = MigrationMerge.Apply([Image(0.06), Image(0.08)], [0.52, 0.52], inTime: false, Silent);
        var both = MigrationMerge.Apply([upper, lower], [10, 20], inTime: true, Silent);
        Assert.Equal(0.09, both.Trace(6)[150], 1e-7);
        Assert.All(
            both.Data,
            (value, i) => Assert.Equal(value, both.Velocity!.GetVelocity(i / 512 * 0.05, i % 512 * 0.1), 1e-7));
    }

    [Fact]
    public void AZoneOutsideTheProfileIsReported()
    {
        var messages = new Messages();
        MigrationMerge.Apply([Image(0.10), Image(0.13)], [40, 54], inTime: false, messages.Context);
        Assert.Contains("Migration 2 is not used", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void BadMergesAreRefused()
    {
        GprProfile image = Image(0.1);
        string Id(GprProfile other, params double[] edges) =>
            Assert.Throws<GprException>(() => MigrationMerge.Apply([image, other], edges, inTime: false, Silent)).Id;
        Assert.Equal("ShapesDiffer", Id(image.SelectTraces([0, 1]), 0.2, 0.3));
        Assert.Equal("ShapesDiffer", Id(image.With(axis: image.Axis with { Start = -1 }), 0.2, 0.3));
        Assert.Equal("NotMigrated", Id(Profiles.From((_, _) => 0), 0.2, 0.3));
        Assert.Equal("NotInTime", Id(DepthConversion.Apply(image, Silent), 0.2, 0.3));
        Assert.Equal("TransitionCount", Id(image, 0.2));
        Assert.Equal("TransitionsOverlap", Id(image, 0.3, 0.2));
    }

    [Fact]
    public void DepthIsTheIntegralThroughATransition()
    {
        var section = Profiles.From((i, t) => Profiles.Ricker(t - (i == 0 ? 15 : 30)), traces: 2);
        var depth = DepthConversion.Apply(section, Silent, Sections.Zones([0.14, 0.08], times: [10, 20]));
        Assert.Equal(((0.14 * 10) + (0.125 * 5)) / 2, depth.PeakLevel(0), 0.001);
        Assert.Equal(((0.14 * 10) + (0.11 * 10) + (0.08 * 10)) / 2, depth.PeakLevel(1), 0.0005);
        Assert.Equal(0.08 * 0.1 / 2, depth.SampleInterval, 12);
    }

    [Fact]
    public void DelayAndSeparationAreTakenOff()
    {
        // A reflector 0.6 m down, between antennas 0.9 m apart: a path of 1.5 m.
        var section = Profiles.From((_, t) => Profiles.Ricker(t - 3 - 1.4 - 15));
        section = section.With(
            axis: section.Axis with { Start = -3 },
            header: section.Header with { WaveletDelay = 1.4, AntennaSeparation = 0.9 });
        var depth = DepthConversion.Apply(section, Silent, VelocityModels.Constant(0.1));
        Assert.Equal(0, depth.SampleStart, 12);
        Assert.Equal(0.6, depth.PeakLevel(0), 0.001);
    }

    [Fact]
    public void SlowGroundEndsInZerosAtItsReach()
    {
        var depth = DepthConversion.Apply(
            Profiles.From((_, _) => 1), Silent, Sections.Zones([0.10, 0.13], positions: [0.3, 0.4]));
        Assert.Equal(0.13 * 51.1 / 2, depth.Axis.Last, depth.SampleInterval);
        Assert.All(
            depth.Trace(0).ToArray(),
            (value, i) => Assert.Equal(depth.Axis[i] <= (0.10 * 51.1 / 2) + 1e-9 ? 1 : 0, value, 1e-6));
        Assert.All(depth.Trace(15).ToArray(), value => Assert.Equal(1, value, 1e-6));
    }

    [Fact]
    public void ALevelReflectorUnderASlopeIsLevelInElevation()
    {
        double[] heights = [.. Enumerable.Range(0, 16).Select(i => 100 + (0.033 * i))];
        var section = Profiles.From((i, t) => 0.001 + Profiles.Ricker(t - (2 * (heights[i] - 99) / 0.1)));
        var image = DepthConversion.Apply(
            section.With(table: section.Table with { Elevations = heights }),
            Silent,
            VelocityModels.Constant(0.1),
            toElevation: true);
        Assert.Equal(
            (GprDomain.Elevation, heights[^1], -0.005),
            (image.Domain, image.SampleStart, Math.Round(image.SampleInterval, 12)));
        Assert.All(heights, (height, i) =>
        {
            Assert.Equal(99, image.PeakLevel(i), 0.0005);
            Assert.Equal(height, image.Axis[Array.FindIndex(image.Trace(i).ToArray(), value => value != 0)], 0.005);
        });
        Assert.Equal(
            "NoHeights",
            Assert.Throws<GprException>(
                () => DepthConversion.Apply(section, Silent, VelocityModels.Constant(0.1), toElevation: true)).Id);
    }

    [Fact]
    public void AModelConvertsToDepthAndServesAgain()
    {
        var inDepth = DepthConversion.Apply(Sections.Zones([0.12, 0.08], times: [10, 10]), Silent);
        Assert.Equal((0.12, 0.08), (inDepth.GetVelocity(0, 0.599), inDepth.GetVelocity(0, 0.601)));
        Assert.Equal(
            1.4,
            DepthConversion.Apply(Profiles.From((_, t) => Profiles.Ricker(t - 30)), Silent, inDepth).PeakLevel(0),
            0.0005);
    }

    /// <summary>A migration whose every sample equals its velocity.</summary>
    private static GprProfile Image(double velocity)
    {
        var section = Profiles.From((_, _) => velocity);
        return section.With(
            header: section.Header with { IsMigrated = true, IsZeroOffset = true, Velocity = VelocityModels.Constant(velocity) });
    }
}
