using System.Text;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;
using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Tests.Interpretation;

public class DepthSlicerTests
{
    private static readonly SliceOptions HalfMetre = new(LineSpacing: 0.5, Thickness: 4);

    [Fact]
    public void AnEchoShowsInItsOwnSliceAndPlace()
    {
        var slices = Slice([Line(1), Line(1), Line(1)], HalfMetre);

        Assert.Equal([0, 4, 8, 12, 16], slices.Select(slice => slice.From));
        Assert.InRange(slices[2].GetValue(1, 0.25)!.Value, 0.4, 0.7);
        Assert.InRange(slices[2].GetValue(1.3, 0.25)!.Value, 0, 0.01);
        Assert.InRange(slices[0].GetValue(1, 0.25)!.Value, 0, 0.02);
        Assert.InRange(Assert.Single(slices.Select(slice => slice.ScaleMaximum).Distinct()), 0.4, 0.7);
    }

    [Fact]
    public void ValuesAreLinearBetweenLines()
    {
        GprDepthSlice slice = Slice([Line(1), Line(1, amplitude: 3)], HalfMetre)[2];

        Assert.Equal(1.8, slice.GetValue(1, 0.2)!.Value / slice.GetValue(1, 0)!.Value, 0.01);
    }

    [Fact]
    public void AZigzagTurnsEverySecondLine()
    {
        // The second line starts at the far end, 4 m, and stops short.
        GprProfile[] lines = [Line(1), Line(3, traces: 70), Line(1)];

        GprDepthSlice slice = Slice(lines, HalfMetre with { Zigzag = true })[2];

        Assert.Equal(slice.GetValue(1, 0)!.Value, slice.GetValue(1, 0.5)!.Value, 0.01);
        Assert.Null(slice.GetValue(0.2, 0.5));
        Assert.InRange(Slice(lines, HalfMetre)[2].GetValue(1, 0.5)!.Value, 0, 0.01);
    }

    [Theory]
    [InlineData(0, 4, 1, 4)]
    [InlineData(0, 3.3, 0, 3.3)]
    [InlineData(0.5, 2, 2.2, 3.5)]
    public void TrimmingMovesNoLineOfAZigzag(double outFrom, double outTo, double backFrom, double backTo)
    {
        var messages = new Messages();
        GprProfile outward = Window.Apply(Line(1), StepContext.Silent, [outFrom, outTo]),
            back = Window.Apply(Line(3), StepContext.Silent, [backFrom, backTo]);

        GprDepthSlice slice = Slice(
            [outward, TraceSpacing.Apply(back, StepContext.Silent, 0.025), outward],
            HalfMetre with { Zigzag = true },
            messages.Context)[2];

        Assert.Equal(slice.GetValue(1, 0)!.Value, slice.GetValue(1, 0.5)!.Value, 0.05);
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void AZigzagWhoseEndsAreLostIsAWarning()
    {
        GprProfile trimmed = Window.Apply(Line(3), StepContext.Silent, [1, 4]),
            shortened = Window.Apply(Line(3), StepContext.Silent, [0, 3]);
        GprProfile exported = trimmed.With(table: trimmed.Table with { Extent = null }, provenance: Provenance.Empty);

        Assert.All([exported, LineGeometry.Apply(shortened, StepContext.Silent, reverse: true)], back =>
        {
            var messages = new Messages();
            Slice([Line(1), back], HalfMetre with { Zigzag = true }, messages.Context);
            Assert.Contains("misplaced", Assert.Single(messages.Warnings));
        });
    }

    [Fact]
    public void ARefusedLineKeepsItsPlaceAndItsDirection()
    {
        var slicer = new DepthSlicer(HalfMetre with { Zigzag = true }, StepContext.Silent);
        GprProfile line = Line(1);

        slicer.Add(line);
        Assert.Throws<GprException>(() => slicer.Add(line.With(table: line.Table with { Positions = null })));
        slicer.Add(line);

        GprDepthSlice slice = slicer.Finish()[2];
        Assert.Null(slice.GetValue(1, 0.5));
        Assert.InRange(slice.GetValue(1, 1)!.Value, 0.4, 0.7);
    }

    [Theory]
    [InlineData("L1 L10 L11 L2 L3", "L10 is placed next after L1,")]
    [InlineData("L01 L03 L04", "L03 is placed next after L01,")]
    [InlineData("L8 L9 L10", null)]
    [InlineData("Y100 Y50 Y0", null)]
    [InlineData("north middle south", null)]
    public void LinesOutOfStepAreAWarning(string names, string? says)
    {
        var messages = new Messages();
        GprProfile line = Line(1);

        Slice(
            [.. names.Split(' ').Select(name => line.With(header: line.Header with { Name = name, Line = name }))],
            HalfMetre,
            messages.Context);

        Assert.Equal(says is null ? 0 : 1, messages.Warnings.Count);
        Assert.All(messages.Warnings, warning => Assert.Contains(says!, warning));
    }

    [Fact]
    public void GpsPlacesLinesAndAMissingLineStaysAGap()
    {
        var plane = new LocalPlane(52, 5);
        double[] eastings = [0, 0.5, 1, 1.5, 2.5, 3, 3.5];
        GprProfile[] northward = [.. eastings.Select(east =>
        {
            GprProfile line = Line(1);
            var places = line.Table.Positions!.Select(north => plane.ToDegrees(east, north)).ToArray();
            return line.With(
                table: line.Table with { Latitudes = [.. places.Select(place => place.Latitude)], Longitudes = [.. places.Select(place => place.Longitude)] });
        })];

        GprDepthSlice slice = Slice(northward, new(Thickness: 4))[2];

        Assert.Equal((52, 5), (slice.Latitude!.Value, slice.Longitude!.Value));
        Assert.InRange(slice.GetValue(0.75, 1)!.Value, 0.4, 0.7);
        Assert.InRange(slice.GetValue(0.75, 2)!.Value, 0, 0.01);
        Assert.Null(slice.GetValue(2, 1));
        Assert.Null(slice.GetValue(0.5, 4.2));
    }

    [Fact]
    public void DeadTracesAndShortRecordsAreGaps()
    {
        GprProfile dead = Profiles.From((trace, time) => trace is > 30 and < 50 ? 0 : Math.Sin(2.5 * time), 81, 100);

        var slices = Slice([Line(1), dead], HalfMetre);

        Assert.NotNull(slices[1].GetValue(1, 0.5));
        Assert.Null(slices[1].GetValue(2, 0.5));
        Assert.Null(slices[4].GetValue(1, 0.5));
    }

    [Fact]
    public void HeightsAreSlicedFromTheTop()
    {
        GprProfile line = Line(1);
        line = line.With(axis: new Sampling(101.995, -0.01, 200), header: line.Header with { Domain = GprDomain.Elevation });

        var slices = Slice([line, line], new(0.5, Thickness: 0.4));

        Assert.Equal([102, 101.6, 101.2, 100.8, 100.4], slices.Select(slice => slice.From));
        Assert.InRange(slices[2].GetValue(1, 0)!.Value, 0.4, 0.7);
    }

    [Fact]
    public void AnAssumedSpacingIsAWarning()
    {
        var messages = new Messages();

        Assert.NotEmpty(Slice([Line(1), Line(1)], new(), messages.Context));
        Assert.Contains("assumed", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void WhatCannotBeSlicedIsRefused()
    {
        GprProfile line = Line(1);

        Assert.Equal(
            "MixedDomains",
            Assert.Throws<GprException>(
                () => Slice([line, line.With(header: line.Header with { Domain = GprDomain.Depth })], HalfMetre)).Id);
        Assert.Equal("SliceTooThin", Assert.Throws<GprException>(() => Slice([line], new(0.5, Thickness: 0.01))).Id);
        Assert.Equal("TooManyCells", Assert.Throws<GprException>(() => Slice([line], HalfMetre with { CellSize = 1e-5 })).Id);
    }

    [Fact]
    public void TheVolumeRisesFromTheDeepestSlice()
    {
        var slices = Slice([Line(1), Line(1)], HalfMetre);
        using var stream = new MemoryStream();

        VtkVolume.Write(stream, [slices[1], slices[2]]);

        byte[] bytes = stream.ToArray();
        string text = Encoding.ASCII.GetString(bytes);
        Assert.Contains("DIMENSIONS 81 21 2\nORIGIN 0 -0.25 -10\nSPACING 0.05 0.05 4\nPOINT_DATA 3402\n", text);
        int cell = text.IndexOf("default\n", StringComparison.Ordinal) + 8 + (4 * ((5 * 81) + 20));
        Assert.Equal(
            slices[2].GetValue(1, 0),
            BitConverter.ToSingle([bytes[cell + 3], bytes[cell + 2], bytes[cell + 1], bytes[cell]], 0));
    }

    // 4 m and 20 ns, with an echo 10 cm wide at 10 ns.
    private static GprProfile Line(double position, double amplitude = 1, int traces = 81) => Profiles.From(
        (trace, time) =>
            (amplitude * Profiles.Ricker(time - 10) * Math.Exp(-Math.Pow(((trace * 0.05) - position) / 0.1, 2)))
                + (1e-4 * Math.Cos(2.5 * time)),
        traces,
        200);

    private static IReadOnlyList<GprDepthSlice> Slice(GprProfile[] lines, SliceOptions options, StepContext? context = null)
    {
        var slicer = new DepthSlicer(options, context ?? StepContext.Silent);
        Array.ForEach(lines, slicer.Add);
        return slicer.Finish();
    }
}
