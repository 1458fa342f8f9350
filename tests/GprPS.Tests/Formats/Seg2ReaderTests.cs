using GprPS.Core.Formats;
using GprPS.Core.Processing;
using static GprPS.Tests.Formats.InstrumentFiles;
using static GprPS.Tests.Formats.Seg2Bytes;

namespace GprPS.Tests.Formats;

public sealed class Seg2ReaderTests : FormatTests
{
    private const string Interval = "SAMPLE_INTERVAL 0.00000000025";

    [Theory]
    [InlineData("a.sg2", 1, false)]
    [InlineData("a.sg2", 1, true)]
    [InlineData("a.SEG2", 2, true)]
    [InlineData("a.dat", 4, false)]
    [InlineData("a.dat", 4, true)]
    [InlineData("a.rad", 5, true)]
    public void The_standard_keys_are_read_in_every_sample_format_and_byte_order(string name, byte format, bool isBigEndian)
    {
        Files.Add("a.GPS", "Trace #1 at position 0.0");
        GprProfile profile = Files.Read(Files.Add(name, Standard(format, isBigEndian)));
        AssertSamples(profile);
        Assert.Equal(("a", 0.4, 5.5, new DateTime(2024, 6, 11)),
            (profile.Name, profile.AntennaSeparation, profile.Positions[^1], profile.Recorded));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("0.00025", "0.25 ms, so it is a seismic record")]
    [InlineData("2.0833E-05", "seismic")]
    [InlineData("0", "usable sample interval")]
    [InlineData("", "usable sample interval")]
    public void An_interval_that_is_no_radars_is_refused(string interval, string cause) =>
        Assert.Contains(cause, Files.Refusal(Files.Add("a.sg2", Standard(interval: interval))).Message);

    [Fact]
    public void Coordinates_give_distances_and_heights_in_metres()
    {
        GprProfile profile =
            Read(["UNITS FEET"], trace => [Interval, Key("RECEIVER_LOCATION", 100 + (3 * trace), 50 - (4 * trace), 10)]);
        Assert.Equal(11 * 5 * 0.3048, profile.Positions[^1], 9);
        Assert.Equal((3.048, null), (profile.Traces[3].Elevation, profile.AntennaSeparation));

        GprProfile unset =
            Read(["UNITS CENTIMETERS"], trace => [Interval, "SOURCE_LOCATION 0", Key("RECEIVER_LOCATION", 50 * trace)]);
        Assert.Equal((5.5, null), (unset.Positions[^1], unset.AntennaSeparation));
        Assert.Null(Read([], _ => [Interval, "RECEIVER_LOCATION 0"]).Positions);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_sounding_is_placed_by_its_offsets()
    {
        GprProfile profile = Read(["UNITS METERS", "TRACE_SORT CDP_GATHER"], Spreading);
        Assert.Equal((true, 1, 6.5), (profile.Header.IsSounding, Sounding.FirstOffset(profile), profile.Positions[^1]));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void What_is_assumed_or_dropped_is_said()
    {
        string[] Moving(int trace) => [Interval, Key("RECEIVER_LOCATION", trace)];
        string[] metres = ["UNITS METERS"];
        (string Says, bool HasDistances, string[] Keys, Func<int, string[]> TraceKeys)[] cases =
        [
            ("taken as metres", true, [], Moving),
            ("'NONE'", false, ["UNITS NONE"], Moving),
            ("Only 11 of the 12", false, metres, trace => trace == 3 ? [Interval] : Moving(trace)),
            ("hardly move", false, metres, trace => [Interval, Key("RECEIVER_LOCATION", 6.6m + (trace / 1e6m), 46.5m)]),
            ("names no sounding", true, metres, trace => [Interval, "SOURCE_LOCATION -1", Key("RECEIVER_LOCATION", trace)]),
            ("2 different values of DELAY", true, metres, trace => [.. Moving(trace), $"DELAY {trace % 2}E-9"]),
            ("DELAY of '20'", true, metres, trace => [.. Moving(trace), "DELAY 20"]),
            ("CHANNEL_NUMBER repeats", true, metres, trace => [.. Moving(trace), $"CHANNEL_NUMBER {trace % 6}"]),
            ("end to end", true, metres, trace => [.. Moving(trace), $"LINE_ID 0{trace / 6}"]),
            ("Every depth", true, [.. metres, "SPR_SAMPLING_INTERVAL 100"], Moving),
        ];
        foreach (var (says, hasDistances, keys, traceKeys) in cases)
        {
            Warnings.Clear();
            Assert.Equal(hasDistances, Read(keys, traceKeys).Positions is not null);
            Assert.Contains(says, Assert.Single(Warnings));
        }
    }

    [Theory]
    [InlineData("2E-8", 20)]
    [InlineData("-0.0000000035", -3.5)]
    public void The_delay_is_the_time_of_the_first_sample(string delay, double start)
    {
        Assert.Equal(start, Read([], _ => [Interval, "DELAY " + delay]).SampleStart);
        Assert.Equal(start, Read(["DELAY " + delay], _ => [Interval]).SampleStart);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_channel_number_that_repeats_gives_channels_side_by_side(bool isInTurn)
    {
        string path = Files.Add("a.sg2", Line(["UNITS METERS"], trace =>
        {
            var (channel, scan) = isInTurn ? (trace % 2, trace / 2) : (trace / 6, trace % 6);
            return [Interval, $"CHANNEL_NUMBER {channel + 1}", Key("RECEIVER_LOCATION", 10 + (0.5m * scan), 0.3m * channel)];
        }));

        var channels = Files.ReadAll(path);

        Assert.Equal([("a-CH1", 2.5, 12.5, 0, isInTurn ? 100 : 50), ("a-CH2", 2.5, 12.5, 0.3, 110f)], channels.Select(one =>
            (one.Name, one.Positions[^1], one.Traces[5].X.Value, one.Traces[5].Y.Value, one.Traces[5].Samples[0])));
        Assert.All(channels, channel => Assert.True(channel.Header.IsSideBySide));
        Assert.Equal([2.5, 2.5],
            Inventory.Describe(RadarFile.In(path, new())[0], StepContext.Silent).Select(info => info.LineLength.Value));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Channels_in_single_file_have_their_own_timing_and_separation()
    {
        var channels = Files.ReadAll(Files.Add("a.sg2", Line(["UNITS METERS"], trace =>
        [
            $"CHANNEL_NUMBER {trace % 2}", $"SAMPLE_INTERVAL {1 + (trace % 2)}E-10", $"DELAY {trace % 2}E-9",
            Key("SOURCE_LOCATION", trace / 2), Key("RECEIVER_LOCATION", (trace / 2) + 1 + (trace % 2)),
        ])));

        Assert.Equal([(0.1, 0, 1, false), (0.2, 1.0, 2.0, false)], channels.Select(one =>
            (one.SampleInterval, one.SampleStart, one.AntennaSeparation.Value, one.Header.IsSideBySide)));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_channel_number_that_stands_still_or_counts_the_traces_leaves_one_line(int step)
    {
        AssertSamples(Read([], trace => [Interval, $"CHANNEL_NUMBER {1 + (step * trace)}"]));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(new[] { 1, 3 }, "lacks x.RA1.")]
    [InlineData(new[] { 1 }, "lacks x.RA1 and x.RA2.")]
    [InlineData(new[] { 2, 3 }, "lacks x.RAD.")]
    public void A_US_Radar_line_says_once_which_channels_it_lacks(int[] present, string says)
    {
        string[] paths = [.. present.Select(channel => Files.Add("x.ra" + "d12"[channel - 1], UsRadar(channel, 3)))];
        Assert.Equal(present, Assert.Single(LineFinder.Find(paths)).Read(Files.Messages.Context).Select(one => one.Channel));
        Assert.Contains(says, Assert.Single(Warnings));
    }

    [Fact]
    public void Traces_that_differ_or_overlap_are_refused()
    {
        byte[] mixed = Line([], trace => [trace < 6 ? Interval : "SAMPLE_INTERVAL 5E-10"]);
        Assert.Contains("Trace 6 differs", Files.Refusal(Files.Add("a.sg2", mixed)).Message);

        int first = BitConverter.ToInt32(Standard(), 32);
        Assert.Contains("overlap", Files.Refusal(Files.Add("a.sg2", Put(Standard(), 36, first))).Message);
        Assert.Equal(
            GprErrorKind.LimitsExceeded, Files.Refusal(Files.Add("a.sg2", Put(Standard(), first + 8, 2_000_000_000))).Kind);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(5, 1)]
    [InlineData(40, 1)]
    public void Traces_are_counted_from_the_file(short promised, int warnings)
    {
        AssertSamples(Files.Read(Files.Add("a.sg2", Put(Standard(), 6, promised))));
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("but the file holds 12")));
    }

    [Fact]
    public void US_Radar_files_are_channels_of_one_line_with_one_log()
    {
        string[] paths = [.. new[] { "x.RAD", "x.ra1", "x.RA2" }.Select((name, i) => Files.Add(name, UsRadar(i + 1, 3)))];
        Files.Add("x.gps", "3\r\n00000,00001,46.5,-6.6,38.9,1.1,0,8\r\n00001,00011,46.50005,-6.6,39.9,1.1,0,8\r\n");
        LineSource line = Assert.Single(LineFinder.Find(Directory.GetFiles(Files.Root)));
        Assert.Equal([.. paths, Path.Combine(Files.Root, "x.gps")], line.Files.Concat(line.Companions));

        var channels = line.Read(Files.Messages.Context);
        Assert.Equal([("x-CH1", "x", 1, 0.25), ("x-CH2", "x", 2, 0.5), ("x-CH3", "x", 3, 0.75)],
            channels.Select(channel => (channel.Name, channel.Line, channel.Channel, channel.SampleInterval)));
        Assert.All(channels, channel =>
        {
            Assert.Equal((46.5, 46.50005, 39.9),
                (channel.Traces[0].Latitude, channel.Traces[10].Latitude, channel.Traces[10].Elevation));
            Assert.Equal((8.95, new DateTime(2024, 6, 11, 10, 11, 13)), (channel.Header.Permittivity, channel.Recorded));
            Assert.Equal([5], Marked(channel));
        });
        Assert.Equal("x-CH2", Files.Read(paths[1]).Name);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Damaged_rows_of_a_US_Radar_log_are_left_out()
    {
        Files.Add("x.gps", "3\n0,1,46.5,-6.6,38.9,1.1,0,8\n1,4,0.0,0.0,0,0,0,0\n2,6,46,5,6,6,38,9,1,1,0,8\n"
            + "3,11,46.50005,-6.6,39,1,0,8\n4,12,46.6,-6.6,3");
        GprProfile profile = Files.Read(Files.AddLine("x.RAD"));
        Assert.Equal(46.500025, profile.Traces[5].Latitude.Value, 9);
        Assert.Contains("3 of the 5 rows", Assert.Single(Warnings));
    }

    [Fact]
    public void The_wheel_counts_in_the_files_unit_and_only_when_it_triggers()
    {
        Assert.Equal(0.1524, Files.Read(Files.Add("a.RAD", UsRadar(units: "FEET"))).Positions[1]);
        GprProfile timed = Files.Read(Files.Add("a.RAD", UsRadar(trigger: "TIMER")));
        Assert.Equal((null, 10), (timed.Positions, timed.Header.TracesPerSecond));
    }

    [SkippableFact]
    public void A_real_US_Radar_line_has_three_channels_with_marks_and_a_track()
    {
        var channels = Assert.Single(LineFinder.Find(Directory.GetFiles(TestData.PathOf("field/usradar"))))
            .Read(Files.Messages.Context);
        Assert.Equal([1, 2, 3], channels.Select(channel => channel.Channel));
        Assert.All(channels, channel =>
        {
            Assert.Equal([38, 75, 113, 152, 190, 228], Marked(channel));
            Assert.Equal(40.361465, channel.Traces[90].Latitude.Value, 9);
            Assert.Equal(-74.2884983333333, channel.Traces[90].Longitude.Value, 9);
        });
        Assert.Empty(Warnings);
    }

    private static string[] Spreading(int trace) =>
        [Interval, Key("SOURCE_LOCATION", 9.5m - (trace / 4m)), Key("RECEIVER_LOCATION", 10.5m + (trace / 4m))];

    private GprProfile Read(string[] keys, Func<int, string[]> traceKeys) =>
        Files.Read(Files.Add("a.sg2", Line(keys, traceKeys)));
}
