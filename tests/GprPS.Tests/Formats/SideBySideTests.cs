using System.Globalization;
using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>Arrays and 3-D files: a profile for each channel or line, and its place in slices.</summary>
public sealed class SideBySideTests : FormatTests
{
    // A degree at 46° north on WGS 84, in m.
    private const double North = 111_151, East = 77_463;

    [SkippableFact]
    public void The_sample_array_gives_eight_channels_side_by_side()
    {
        string path = TestData.PathOf("faults/array.rd3");
        var channels = Files.ReadAll(path);

        // The sums are NumPy's, of every eighth trace.
        Assert.Equal([-419, 70, -244, -221, 218, 117, -163, -233],
            channels.Select(channel => channel.Traces[20].Samples.Skip(2).Sum()));
        Assert.Equal([0.4, 0.3, 0.2, 0.1, 0, -0.1, -0.2, -0.3], channels.Select(channel => channel.Traces[0].Y.Value));
        Assert.All(channels, channel => Assert.Equal((40, 0.044), (channel.TraceCount, channel.Traces[0].X)));
        AssertInfoAgrees(path, channels);
        GprDepthSlice slice = Slice(channels, new(CellSize: 0.01));
        Assert.Equal(0.8, (slice.RowCount - 1) * slice.CellSize, 6);
        Assert.Empty(Warnings);
    }

    [SkippableFact]
    public void The_sample_cube_gives_25_lines_at_their_coordinates()
    {
        string path = TestData.PathOf("field/segy-cube/cube.SGY");
        var lines = Files.ReadAll(path);

        Assert.Equal(Enumerable.Repeat((29, 56.0), 25), lines.Select(line => (line.TraceCount, line.Positions[^1])));
        Assert.Equal((206251, 9891578, -2484),
            (lines[12].Traces[14].X, lines[12].Traces[14].Y, lines[12].Traces[14].Samples.Skip(2).Sum()));
        AssertInfoAgrees(path, lines);
        Assert.Empty(Warnings);
        GprDepthSlice slice = Slice(lines, new());
        Assert.Equal((206223, 9891554, 29, 25), (slice.XStart, slice.YStart, slice.ColumnCount, slice.RowCount));
    }

    [Fact]
    public void An_echo_under_staggered_channels_shows_in_one_place()
    {
        // The third channel runs 0.5 m ahead, and so meets what lies at 2 m five traces sooner.
        var channels = Files.ReadAll(
            Array(
                "a",
                "-0.2 0 0.2",
                "0 0 0.5",
                (channel, scan) => scan == (channel == 2 ? 15 : 20) ? 100 * (channel + 1) : 1));

        GprDepthSlice slice = Slice(channels, new(CellSize: 0.05));

        Assert.Equal([100, 200, 300],
            new[] { 0.2, 0, -0.2 }.Select(y => Math.Round(slice.GetValue(2, y).Value / slice.GetValue(1, y).Value)));
        Assert.Null(slice.GetValue(0.2, -0.2));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(false, 0.8, 2.1)]
    [InlineData(true, 1.2, 1.8)]
    public void Passes_of_an_array_lie_a_line_spacing_apart_and_turn_on_the_way_back(bool zigzag, double y, double x)
    {
        // Under the right channel of the second pass, 2 m from its start. A pass is 3.9 m long.
        string[] paths = [Array("a1", "-0.2 0 0.2", "0.1 0.1 0.1"),
            Array("a2", "-0.2 0 0.2", "0.1 0.1 0.1", (channel, scan) => (channel, scan) == (2, 20) ? 100 : 1)];

        GprDepthSlice slice = Slice(paths.SelectMany(Files.ReadAll), new(LineSpacing: 1, Zigzag: zigzag, CellSize: 0.05));

        Assert.Equal(100, slice.GetValue(x, y).Value / slice.GetValue(1, 0).Value, 0.5);
        Assert.Null(slice.GetValue(2, 0.5));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Passes_without_a_spacing_are_assumed_to_abut()
    {
        Slice(new[] { Array("a1", "-0.2 0 0.2", null), Array("a2", "-0.2 0 0.2", null) }.SelectMany(Files.ReadAll), new());
        Assert.Contains("0.6 m apart", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(1, 0, 40, 0)]
    [InlineData(0, -1, 40, 0)]
    [InlineData(0.6, 0.8, 120, 1)]
    public void With_GPS_each_channel_lies_beside_the_track(double east, double north, int lastNumber, int warnings)
    {
        string Row(int number, double metres) => string.Format(
            CultureInfo.InvariantCulture, "{0}\t2024-06-11\t10:00:01\t{1:F10}\tN\t{2:F10}\tE\t400\tM\t1\r\n", number,
                46 + (north * metres / North), 6 + (east * metres / East));
        Files.Add("a.cor", Row(1, 0) + Row(lastNumber, 3.9));

        var channels =
            Files.ReadAll(Array("a", "-0.2 0 0.2", "0 0 0.5", (channel, scan) => (channel, scan) == (2, 15) ? 100 : 1));

        // 2 m along, and 0.2 m to the right.
        GprTrace trace = channels[2].Traces[15];
        Assert.Equal((2 * east) + (0.2 * north), (trace.Longitude.Value - 6) * East, 0.001);
        Assert.Equal((2 * north) - (0.2 * east), (trace.Latitude.Value - 46) * North, 0.001);
        GprDepthSlice slice = Slice(channels, new(CellSize: 0.02));
        double Value(GprTrace at) =>
            slice.GetValue((at.Longitude - slice.Longitude).Value * East, (at.Latitude - slice.Latitude).Value * North).Value;
        Assert.InRange(Value(trace) / Value(channels[0].Traces[20]), 90, 101);
        Assert.Equal(warnings, Warnings.Count);
    }

    [Fact]
    public void A_channel_follows_a_corrected_spacing_a_reversal_and_storage()
    {
        GprProfile channel = Stored(Files.ReadAll(Array("a", "-0.2 0 0.2", "0 0 0.5"))[2], ".npz");

        GprTrace stretched = LineGeometry.Apply(channel, StepContext.Silent, spacing: 0.2).Traces[10];
        GprTrace turned = LineGeometry.Apply(channel, StepContext.Silent, reverse: true).Traces[0];

        Assert.Equal((2.5, -0.2), (stretched.X, stretched.Y));
        Assert.Equal((-0.5, 0.2), (turned.X, turned.Y));
    }

    [Theory]
    [InlineData("-0.2 0", null, "CH_X_OFFSETS")]
    [InlineData("-200 0 200", null, "CH_X_OFFSETS")]
    [InlineData("-0.2 0 0.2", "0 ? 0", "CH_Y_OFFSETS")]
    public void Damaged_offsets_bring_a_warning_and_lose_no_channel(string right, string? ahead, string says)
    {
        Assert.Equal(3, Files.ReadAll(Array("a", right, ahead)).Count);
        Assert.Contains(says, Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("0.1", -0.1)]
    [InlineData("0", null)]
    public void ImpulseRadar_channels_are_an_array_if_they_lie_apart(string second, double? y)
    {
        string[] paths = [Files.AddLine("a_A01.iprb"), Files.AddLine("a_A02.iprb")];
        Files.Add("a_A01.iprh", Iprh + "CH_X_OFFSET: 0.000\r\n");
        Files.Add("a_A02.iprh", Iprh + $"CH_X_OFFSET: {second}\r\n");
        Assert.Equal([y * 0, y], paths.Select(path => Files.Read(path).Traces[0].Y));
    }

    [Fact]
    public void A_channel_without_signal_is_left_out_of_a_survey()
    {
        var channels = Files.ReadAll(Array("a", "-0.2 0 0.2", null, (channel, _) => channel == 1 ? 0 : 1));
        Assert.Equal([1, 3], EmptyTracks.Remove(channels, Files.Messages.Context).Select(channel => channel.Channel));
        Assert.Contains("left out: 2", Assert.Single(Warnings));
    }

    [Fact]
    public void Channels_side_by_side_are_not_taken_for_receivers()
    {
        GprProfile[] channels = [.. Files.ReadAll(Array("a", "-0.2 0 0.2", null))
            .Select(one => LineGeometry.Apply(one, StepContext.Silent, separation: 0.1 * one.Channel))];

        Assert.False(ReceiverChannels.ShareTransmitter(channels));
        Assert.Equal("NotReceivers", Assert.Throws<GprException>(() => CmpSort.Sort(channels, new(), StepContext.Silent)).Id);
        Assert.Equal("NotReceivers",
            Assert.Throws<GprException>(() => ReceiverCalibration.Measure(channels, StepContext.Silent)).Id);
    }

    [Theory]
    [InlineData(188, 192, false)]
    [InlineData(192, 188, false)]
    [InlineData(188, 192, true)]
    [InlineData(8, 20, false)]
    public void A_turned_grid_gives_its_lines(int lineAt, int stationAt, bool isWalkedBack)
    {
        // Three lines of four stations, 0.5 m and 1 m apart, along the bearing of a 3-4-5 triangle.
        string path = Files.Add("a.sgy", Segy(fill: trace =>
        {
            int line = trace / 4, station = isWalkedBack && line == 1 ? 3 - (trace % 4) : trace % 4;
            return [(lineAt, 10 + line), (stationAt, 1 + station), (180, 50_000 + (400 * station) - (600 * line)),
                (184, 70_000 + (300 * station) + (800 * line))];
        }));

        var lines = Files.ReadAll(path);

        Assert.Equal([0, 40, 80], lines.Select(line => line.Traces[0].Samples[0]));
        Assert.All(lines, line => Assert.Equal(1.5, line.Positions[^1], 9));
        AssertInfoAgrees(path, lines);
        GprProfile last = Stored(
            TraceSpacing.Apply(
                LineGeometry.Apply(lines[2], StepContext.Silent, reverse: true), StepContext.Silent, 0.25),
            ".npz");
        Assert.Equal((49.8, 72.35), (Math.Round(last.Traces[1].X.Value, 6), Math.Round(last.Traces[1].Y.Value, 6)));
        GprDepthSlice slice = Slice(lines, new(CellSize: 0.05));
        Assert.True(slice.GetValue(49.6, 72.2) > 3 * slice.GetValue(50.8, 70.6));
        Assert.Null(slice.GetValue(48.4, 69.6));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_grid_in_arc_seconds_gives_its_lines()
    {
        var lines = Files.ReadAll(Files.Add("a.sgy", Segy(fill: trace =>
            [(88, (short)2), (188, trace / 4), (192, trace % 4), (72, (6 * 3_600_000) + (36 * (trace / 4))),
                (76, (46 * 3_600_000) + (36 * (trace % 4)))])));

        Assert.Equal([6, 6.00001, 6.00002], lines.Select(line => Math.Round(line.Traces[3].Longitude.Value, 9)));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_grid_without_coordinates_is_split_with_a_warning()
    {
        Assert.Equal(3, Files.ReadAll(Files.Add("a.sgy", Segy(fill: trace => [(188, trace / 4), (192, trace % 4)]))).Count);
        Assert.Contains("form a grid", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("clock")]
    [InlineData("clock on a crooked line")]
    [InlineData("clock without coordinates")]
    [InlineData("shots")]
    [InlineData("counter")]
    public void Other_numbers_in_those_bytes_leave_one_line(string kind)
    {
        // East, north, and back west.
        int[] x = [0, 1, 2, 3, 3, 3, 3, 3, 2, 1, 0, -1], y = [0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4, 4];
        AssertSamples(Files.Read(Files.Add("a.sgy", Segy(fill: trace => kind switch
        {
            "clock" => [(188, trace / 4), (192, trace % 4), (72, 500 * trace)],
            "clock on a crooked line" => [(188, trace / 4), (192, trace % 4), (72, 500 * x[trace]), (76, 500 * y[trace])],
            "clock without coordinates" => [(188, (trace + 1) / 4), (192, (trace + 1) % 4)],
            "shots" => [(188, trace / 4), (192, trace % 4), (72, (100 * (trace / 4)) + (500 * (trace % 4)))],
            _ => [(188, 1), (192, trace), (72, 500 * x[trace]), (76, 500 * y[trace])],
        }))));
        Assert.Empty(Warnings);
    }

    private static void AssertInfoAgrees(string path, IReadOnlyList<GprProfile> profiles) => Assert.Equal(
        profiles.Select(one => (one.Name, one.Channel, profiles.Count, one.TraceCount, Math.Round(one.Positions[^1], 6))),
        Inventory.Describe(RadarFile.In(path, new())[0], StepContext.Silent)
            .Select(info =>
                (info.Name, info.Channel, info.ChannelCount, info.TraceCount.Value, Math.Round(info.LineLength.Value, 6))));

    private GprDepthSlice Slice(IEnumerable<GprProfile> profiles, SliceOptions options)
    {
        var slicer = new DepthSlicer(options with { Thickness = 1000 }, Files.Messages.Context);
        foreach (GprProfile profile in profiles)
        {
            slicer.Add(profile.With(header: profile.Header with { AntennaMHz = 250 }));
        }

        return slicer.Finish()[0];
    }

    // Three channels of 40 scans, 0.1 m apart. Every trace is one wave, times an amplitude(channel, scan).
    private string Array(string name, string right, string? ahead, Func<int, int, int>? amplitude = null)
    {
        Files.Add(name + ".rad", Rad.Replace("TRACE:12", "TRACE:120").Replace("INTERVAL: 0.5", "INTERVAL: 0.1")
            + $"NUMBER_OF_CH:3\r\nCH_X_OFFSETS:{right} \r\n" + (ahead is null ? "" : $"CH_Y_OFFSETS:{ahead} \r\n"));
        int[] wave = [0, 10, 0, -10, 0, 10, 0, -10];
        return Files.Add(name + ".rd3", [.. Enumerable.Range(0, 120).SelectMany(trace =>
            wave.SelectMany(
                value => BitConverter.GetBytes((short)(value * (amplitude?.Invoke(trace % 3, trace / 3) ?? 1)))))]);
    }
}
