using GprPS.Core.Geometry;
using GprPS.Core.Imaging;

namespace GprPS.Tests.Imaging;

public class MigrationTests
{
    [Theory]
    [InlineData(GprMigrationMethod.Kirchhoff, 1, 0.02)]
    [InlineData(GprMigrationMethod.Kirchhoff, -1, 0.05)]
    [InlineData(GprMigrationMethod.Stolt, 1, 0.02)]
    [InlineData(GprMigrationMethod.Stolt, -1, 0.05)]
    public void AFlatReflectorKeepsItsTimePolarityAndWavelet(GprMigrationMethod method, int polarity, double spacing)
    {
        var section = Profiles.From((_, t) => polarity * Profiles.Ricker(t - 20), traces: 301, spacing: spacing);
        var image = section.Migrate(0.1, method);
        Assert.InRange(Sections.Misfit(section.Trace(150).ToArray(), image.Trace(150).ToArray()), 0, 0.04);
    }

    [Fact]
    public void CoarseSpacingDoesNotAliasAFlatReflector()
    {
        var image = Profiles.From((_, t) => Profiles.Ricker(t - 35), traces: 81, spacing: 0.15).Migrate(0.1);
        Assert.InRange(image.Trace(40)[..300].ToArray().Max(Math.Abs), 0, 0.05);
    }

    [Fact]
    public void BothMethodsAgreeOnAPoint()
    {
        var section = Sections.Point(0.1, 15);
        GprProfile kirchhoff = section.Migrate(0.1), stolt = section.Migrate(0.1, GprMigrationMethod.Stolt);
        Assert.Equal(2, kirchhoff.Focus().Position, 9);
        Assert.Equal(2, stolt.Focus().Position, 9);
        Assert.Equal(15, kirchhoff.Focus().Level, 0.05);
        Assert.Equal(15, stolt.Focus().Level, 0.05);

        // They differ by the dips that Kirchhoff fades out.
        Assert.InRange(Sections.Misfit(stolt.Data, kirchhoff.Data), 0, 0.25);
    }

    [Theory]
    [InlineData(GprMigrationMethod.Kirchhoff)]
    [InlineData(GprMigrationMethod.Stolt)]
    public void SeparationIsTakenOffAndTheWaveletDelayKept(GprMigrationMethod method)
    {
        var section = Sections.Point(0.1, 12, separation: 0.5, delay: 1.4);
        Assert.Equal(13.4, section.Migrate(0.1, method).Focus().Level, 0.1);
    }

    [Theory]
    [InlineData(GprMigrationMethod.Kirchhoff)]
    [InlineData(GprMigrationMethod.Stolt)]
    public void TheImageDoesNotDependOnWhereTheRecordStarts(GprMigrationMethod method)
    {
        var point = Sections.Point(0.1, 25);
        var late = Profiles.From(
            (i, t) => point.Trace(i)[(int)Math.Round(t / 0.1) + 200], traces: 201, samples: 200, spacing: 0.02);
        var focus = late.With(axis: late.Axis with { Start = 20 }).Migrate(0.1, method).Focus();
        Assert.Equal(25, focus.Level, 0.05);
        Assert.Equal(1, focus.Height / point.Migrate(0.1, method).Focus().Height, 0.01);
    }

    [Fact]
    public void ADippingReflectorSteepensAsGeometrySays()
    {
        // A plane of dip θ has the time slope 2·sin θ / v before migration and 2·tan θ / v after it.
        double dip = Math.PI / 6;
        var image = Profiles.From(
            (i, t) => Profiles.Ricker(t - (i * 0.02 * 2 * Math.Sin(dip) / 0.1)),
            traces: 251,
            spacing: 0.02).Migrate(0.1);
        Assert.Equal(2 * 2 * Math.Tan(dip) / 0.1, image.PeakLevel(100), 0.05);
    }

    [Fact]
    public void AVelocityFieldFocusesEachPlaceWithItsOwnVelocity()
    {
        var section = Sections.Point(0.13, 15);
        double right = section.Migrate(0.13).Focus().Height;
        var field = Migration.Apply(section, StepContext.Silent, Sections.Zones([0.10, 0.16], positions: [0, 4]));
        Assert.Equal(1, field.Focus().Height / right, 0.01);
        Assert.InRange(section.Migrate(0.10).Focus().Height / right, 0, 0.6);
    }

    [Fact]
    public void IntervalVelocitiesAreMigratedAsRms()
    {
        var section = Sections.Point(Math.Sqrt(((0.16 * 0.16) + (0.08 * 0.08)) / 2), 16);
        var layers = Migration.Apply(section, StepContext.Silent, Sections.Zones([0.16, 0.08], times: [8, 8]));
        Assert.InRange(layers.Focus().Height / section.Migrate(0.1265).Focus().Height, 0.95, 1.05);
    }

    [Fact]
    public void UnevenAndReversedLinesGiveTheSameImage()
    {
        var section = Sections.Point(0.1, 15);
        var random = new Random(3);
        int[] rows = [.. Enumerable.Range(0, 201).Where(i => i is 0 or 100 or 200 || random.NextDouble() < 0.8).Reverse()];
        var uneven = section.SelectTraces(rows).Migrate(0.1);
        Assert.InRange(Sections.Misfit(section.Migrate(0.1).SelectTraces(rows).Data, uneven.Data), 0, 0.2);
        Assert.Contains(
            "Set-GprTraceSpacing",
            Assert.Throws<GprException>(() => section.SelectTraces(rows).Migrate(0.1, GprMigrationMethod.Stolt))
                .Message);
    }

    [Fact]
    public void AGapIsReportedAndCountsAsTracesOfZero()
    {
        var section = Sections.Point(0.1, 15);
        int[] rows = [.. Enumerable.Range(0, 201).Where(i => i is < 110 or > 160)];
        var blanked = section.With(
            [.. section.Data.Select((value, i) => i / section.SampleCount is < 110 or > 160 ? value : 0)]);
        var messages = new Messages();
        var image = Migration.Apply(section.SelectTraces(rows), messages.Context, Sections.Zones([0.1]));
        Assert.InRange(Sections.Misfit(blanked.Migrate(0.1).SelectTraces(rows).Data, image.Data), 0, 0.02);
        Assert.Contains("from 2.18 to 3.22 m", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void StopsAndSingleMissingTracesAreNoGaps()
    {
        double[] positions =
        [
            .. Enumerable.Range(0, 150).Select(i => i * 1e-4),
            .. Enumerable.Range(1, 60).Where(i => i != 30).Select(i => i * 0.1),
        ];
        var messages = new Messages();
        GprProfile line = Profiles.From((_, _) => 0, positions.Length);
        line = line.With(table: line.Table with { Positions = positions });
        Assert.Equal(6, TraceWidths.Of(messages.Context.Begin("Invoke-GprMigration", "A"), line).Sum(), 9);
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void GathersFocusAPointWithEveryOffset()
    {
        double[] offsets = [0.2, 0.6, 1.0];
        GprProfile[] sections = [.. offsets.Select(offset => Sections.Point(0.1, 15, offset))];
        GprGather Gather(int midpoint)
        {
            var traces = Profiles.From(
                (i, t) => sections[i].Trace(midpoint)[(int)Math.Round(t / 0.1)], traces: 3, samples: 400);
            return new GprGather(traces.With(table: traces.Table with { Offsets = offsets }), midpoint * 0.02);
        }

        var image = PrestackMigration.Apply(
            [.. Enumerable.Range(0, 201).Reverse().Select(Gather)], StepContext.Silent, Sections.Zones([0.1]));
        Assert.Equal(2, image.Focus().Position, 9);
        Assert.Equal(15, image.Focus().Level, 0.05);
        Assert.Equal(1, image.Focus().Height / sections.Average(section => section.Migrate(0.1).Focus().Height), 0.01);
        Assert.Equal(
            "SingleGather",
            Assert.Throws<GprException>(() => PrestackMigration.Apply([Gather(0)], StepContext.Silent)).Id);
    }

    [Fact]
    public void TheApertureCountsTracesInAllAndIsTapered()
    {
        var spike = Profiles.From((i, t) => i == 50 ? Profiles.Ricker(t - 40) : 0, traces: 101, spacing: 0.02);
        GprProfile narrow = spike.Migrate(0.1, aperture: 41), wide = spike.Migrate(0.1);
        double Share(int trace) => narrow.Trace(trace).ToArray().Max(Math.Abs) / wide.Trace(trace).ToArray().Max(Math.Abs);
        Assert.Equal(1, Share(65), 0.001);
        Assert.InRange(Share(70), 0.01, 0.2);
        Assert.Equal(0, Share(71));
        Assert.Equal(0, Share(29));
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 7)]
    [InlineData(300, 33)]
    public void TinySectionsStayFinite(int traces, int samples)
    {
        var section = Profiles.From((i, t) => i + t, traces, samples, megahertz: null);
        section = section.With(axis: section.Axis with { Start = 0.05 });
        Assert.All(
            section.Migrate(0.1).Data.Concat(section.Migrate(0.1, GprMigrationMethod.Stolt).Data),
            value => Assert.True(float.IsFinite(value)));
    }

    [Fact]
    public void WhatCannotBeMigratedIsRefused()
    {
        var section = Sections.Point(0.1, 15);
        string Id(Func<object> run) => Assert.Throws<GprException>(run).Id;
        Assert.Equal("AlreadyMigrated", Id(() => section.Migrate(0.1).Migrate(0.1)));
        Assert.Equal("NoPositions", Id(() => Profiles.From((_, _) => 0, spacing: null).Migrate(0.1)));
        Assert.Equal("SingleTrace", Id(() => section.SelectTraces([4]).Migrate(0.1)));
        Assert.Equal("PositionsTurnBack", Id(() => section.SelectTraces([0, 5, 3, 9]).Migrate(0.1)));
        Assert.Equal("NoVelocity", Id(() => Migration.Apply(section, StepContext.Silent)));
        Assert.Equal(
            "StoltNeedsOneVelocity", Id(
                () => Migration.Apply(
                    section,
                    StepContext.Silent,
                    Sections.Zones([0.1, 0.12], times: [1, 2]),
                    GprMigrationMethod.Stolt)));
    }

    [Fact]
    public void EveryAssumptionAboutARecordingIsAWarning()
    {
        var messages = new Messages();
        var raw = Profiles.From((_, t) => t);
        var image = Migration.Apply(
            raw.With(header: raw.Header with { SourcePath = "test.DZT", Permittivity = 9 }), messages.Context);
        Assert.Equal(Physics.SpeedOfLight / 3, image.Velocity!.GetVelocity(0, 0), 9);
        Assert.Collection(
            messages.Warnings,
            warning => Assert.Contains("time zero", warning),
            warning => Assert.Contains("permittivity of 9", warning),
            warning => Assert.Contains("separation", warning));
    }
}
