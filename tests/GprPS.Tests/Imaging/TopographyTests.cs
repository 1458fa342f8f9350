using GprPS.Core.Geometry;

namespace GprPS.Tests.Imaging;

public sealed class TopographyTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Messages messages = new();
    private readonly GprProfile line = Profiles.From((_, _) => 1, traces: 101, samples: 4, spacing: 0.1);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Distance,Height\n0,100\n10,102\n")]
    [InlineData("Point;Elevation (cm);Position\nB;10200;10\nA;10000;0\n")]
    [InlineData("AlongMm,Ground cm MSL\n0,10000\n10000,10200\n")]
    [InlineData("0 100\n10 102\n")]
    [InlineData("E\tN\tZ\n500000\t5000000\t100\n500006.12\t5000008.16\t102\n")]
    [InlineData("0,0,100\n5,0,101\n5,5,102\n")]
    public void EveryFormOfTableGivesTheSameSlope(string text)
    {
        Assert.All(Heights(text), (height, i) => Assert.Equal(100 + (0.02 * i), height, 1e-6));
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void AShortTableWarnsAndHoldsItsLastHeight()
    {
        Assert.Equal(101, Heights("Distance,Height\n0,100\n5,101\n")[^1]);
        Assert.Contains("level", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void ATrackOfAnotherLengthIsNotStretched()
    {
        Assert.Equal(101, Heights("East,North,Height\n0,0,100\n20,0,102\n")[^1], 9);
        Assert.Contains("20 m long", Assert.Single(messages.Warnings));
    }

    [Theory]
    [InlineData("Distance,Height\n50,100\n60,102\n", "belongs to this line")]
    [InlineData("X,Y,Height\n7.7,47.4,100\n7.7001,47.4,102\n", "in m")]
    [InlineData("Distance,Height\n0,100\n", "fewer than two")]
    [InlineData("Distance,Height\n0,100\n5,-9999\n10,102\n", "Line 3 has a height of -9999")]
    [InlineData("E,N,Z\n0,0,100\n1e308,0,102\n", "too large")]
    [InlineData("Distance,A,B\n0,1,100\n10,1,102\n", "Name them")]
    public void ATableThatCannotServeIsRefused(string text, string says) =>
        Assert.Contains(says, Assert.Throws<GprException>(() => Heights(text)).Message);

    [Fact]
    public void GpsHeightsAreSmoothedWithoutLosingTheSlope()
    {
        var random = new Random(4);
        double[] logged = [.. Enumerable.Range(0, 101)
            .Select(i => i is 40 or 41 ? double.NaN : 100 + (0.02 * i) + (0.05 * random.Gaussian()))];
        double[] heights = TraceHeights.Apply(
            line.With(table: line.Table with { Elevations = logged }), messages.Context, null).Table.Elevations!;
        Assert.InRange(Math.Sqrt(heights.Select((height, i) => Math.Pow(height - 100 - (0.02 * i), 2)).Average()), 0, 0.025);
        Assert.Equal("NoHeights", Assert.Throws<GprException>(() => TraceHeights.Apply(line, messages.Context, null)).Id);
    }

    [Fact]
    public void DriftDuringAStopMakesNoCliff()
    {
        double[] positions = [.. Enumerable.Range(0, 101).Select(i => 0.1 * (i - Math.Clamp(i - 40, 0, 20)))];
        double[] logged = [.. Enumerable.Range(0, 101).Select(i => 100 + (0.005 * Math.Clamp(i - 40, 0, 20)))];
        var stopped = line.With(table: line.Table with { Positions = positions, Elevations = logged });
        double[] heights = TraceHeights.Apply(stopped, messages.Context, null).Table.Elevations!;
        Assert.Equal(heights[40], heights[60], 1e-9);
    }

    private double[] Heights(string text)
    {
        File.WriteAllText(folder["h.txt"], text);
        return TraceHeights.Apply(line, messages.Context, HeightTable.Read(folder["h.txt"])).Table.Elevations!;
    }
}
