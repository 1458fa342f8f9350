using GprPS.Core.Formats;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>The ways in which a SEG-Y file may number and place several lines. Coordinates are in mm.</summary>
public sealed class SegyGridTests : FormatTests
{
    private const int Lines = 5, Stations = 20;

    [Theory]
    [InlineData("staggered")]
    [InlineData("skewed")]
    [InlineData("serpentine")]
    [InlineData("no station numbers")]
    [InlineData("running station numbers")]
    [InlineData("record numbers")]
    public void Lines_side_by_side_are_split_whatever_their_stations(string kind)
    {
        int X(int line, int station) => kind switch
        {
            "staggered" => (50 * station) + (300 * (line % 2)),
            "skewed" => (50 * station) + (300 * line),
            "serpentine" when line % 2 == 1 => 50 * (Stations - 1 - station),
            _ => 50 * station,
        };
        var lines = Grid((line, station) => [(72, X(line, station)), (76, 250 * line), .. kind switch
        {
            "no station numbers" => [(188, line + 1)],
            "running station numbers" => [(188, line + 1), (192, (line * Stations) + station)],
            "record numbers" => [(8, line + 1), (12, station + 1)],
            _ => Numbers(line, station),
        }]);

        Assert.Equal(Enumerable.Repeat(0.95, Lines), lines.Select(line => Math.Round(line.Positions[^1], 9)));
        Assert.Equal((X(3, 2) / 1000.0, 0.75), (lines[3].Traces[2].X, lines[3].Traces[2].Y));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    public void Lines_with_only_their_distances_are_split_and_ask_for_a_spacing(int stagger)
    {
        var lines = Grid((line, station) => [.. Numbers(line, station), (72, (50 * station) + (stagger * (line % 2)))]);

        Assert.Equal((Lines, stagger / 1000.0, null), (lines.Count, lines[1].Positions[0], lines[1].Traces[0].Y));
        Assert.Contains("LineSpacing", Assert.Single(Warnings));
    }

    [Fact]
    public void Ragged_lines_without_coordinates_are_split_by_their_numbers()
    {
        int[] counts = [12, 9, 11, 7];
        var numbers = counts.SelectMany((count, line) => Enumerable.Range(0, count).Select(at => Numbers(line, at))).ToList();

        Assert.Equal(counts, Read(Segy(fill: trace => numbers[trace], traces: numbers.Count)).Select(line => line.TraceCount));
        Assert.Contains("LineSpacing", Assert.Single(Warnings));
    }

    [Fact]
    public void Numbered_lines_that_are_not_parallel_stay_one_with_a_warning()
    {
        // Spokes from one point.
        Assert.Single(Grid((line, station) => [.. Numbers(line, station),
            (72, (int)(50 * station * Math.Cos(line))), (76, (int)(50 * station * Math.Sin(line)))]));
        Assert.Contains("number 5 lines", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(24)]
    public void A_clock_beside_a_scattering_GPS_leaves_one_line(int tracesPerFix)
    {
        var random = new Random(1);
        var scatter = Enumerable.Range(0, 600).Select(_ => random.Next(-20, 20)).ToList();
        Assert.Single(Read(Segy(traces: 500, fill: trace => [(188, 36_000 + ((trace + 7) / 24)), (192, (trace + 7) % 24),
            (72, 9000 + (50 * tracesPerFix * ((trace + 7) / tracesPerFix))), (76, 9000 + scatter[(trace + 7) / tracesPerFix])])));
        Assert.Empty(Warnings);
    }

    // 2400 traces are more than Get-GprInfo reads of a single line.
    [Theory]
    [InlineData(188, 192, 100, 0)]
    [InlineData(8, 12, 100, 0)]
    [InlineData(188, 200, 100, 0)]
    [InlineData(188, 192, 0, 1)]
    public void Scans_of_an_array_give_a_profile_for_each_channel(int scanAt, int channelAt, int across, int warnings)
    {
        string path = Files.Add("a.sgy", Segy(traces: 2400, fill: trace =>
            [(scanAt, 1 + (trace / 8)), (channelAt, 1 + (trace % 8)), (72, 50 * (trace / 8)), (76, across * (trace % 8))]));

        var channels = Files.ReadAll(path);

        Assert.Equal(Enumerable.Repeat(14.95, 8), channels.Select(channel => Math.Round(channel.Positions[^1], 9)));
        Assert.Equal(Value((8 * 5) + 3, 0), channels[3].Traces[5].Samples[0]);
        Assert.Equal(warnings, Warnings.Count);
        Assert.Equal(8, Inventory.Describe(RadarFile.In(path, new())[0], StepContext.Silent).Count);
    }

    [Fact]
    public void Many_short_lines_across_a_road_stay_lines() => Assert.Equal(
        60,
        Read(Segy(traces: 600, fill: trace =>
            [.. Numbers(trace / 10, trace % 10), (72, 50 * (trace % 10)), (76, 500 * (trace / 10))])).Count);

    [Theory]
    [InlineData(0)]
    [InlineData(500_000_000)]
    public void Empty_headers_at_the_ends_of_lines_are_placed_along_their_own_line(int corner)
    {
        var lines = Grid((line, station) => station + line < Stations
            ? [.. Numbers(line, station), (72, corner + (50 * station)), (76, corner + (250 * line))]
            : Numbers(line, station));

        Assert.Equal(Enumerable.Repeat(0.95, Lines), lines.Select(line => Math.Round(line.Positions[^1], 6)));
        Assert.Equal((corner / 1000) + 1, lines[4].Traces[^1].Y.Value, 6);
        Assert.Contains("0, 0", Assert.Single(Warnings));
    }

    [Fact]
    public void A_line_of_empty_headers_gets_no_place()
    {
        var lines = Grid((line, station) => line == 4
            ? Numbers(line, station)
            : [.. Numbers(line, station), (72, 9000 + (50 * station)), (76, 9000 + (250 * line))]);

        Assert.Equal((9.75, null, null), (lines[3].Traces[0].Y, lines[4].Traces[0].Y, lines[4].Positions));
        Assert.Contains("empty coordinates", Assert.Single(Warnings));
    }

    [SkippableTheory]
    [InlineData("staggered", 0)]
    [InlineData("no station numbers", 0)]
    [InlineData("no Y", 1)]
    [InlineData("empty ends", 1)]
    public void The_sample_cube_keeps_its_lines_when_its_headers_are_filled_otherwise(string kind, int warnings)
    {
        byte[] bytes = File.ReadAllBytes(TestData.PathOf("field/segy-cube/cube.SGY"));
        for (int trace = 0; trace < 725; trace++)
        {
            var (line, station) = (trace / 29, trace % 29);
            (int At, int Value)[] changes = kind switch
            {
                "staggered" => [(180, 206_223 + (2 * station) + (2 * (line % 2)))],
                "no station numbers" => [(188, line + 1), (192, 0)],
                "no Y" => [(184, 0)],
                _ => line > 20 && station > 25 ? [(180, 0), (184, 0)] : [],
            };
            foreach (var (at, value) in changes)
            {
                Enumerable.Reverse(Bytes(value)).ToArray().CopyTo(bytes, 3600 + (1152 * trace) + at);
            }
        }

        Assert.Equal(
            Enumerable.Repeat((29, 56.0), 25),
            Read(bytes).Select(line => (line.TraceCount, line.Positions[^1] - line.Positions[0])));
        Assert.Equal(warnings, Warnings.Count);
    }

    private static (int At, object Value)[] Numbers(int line, int station) => [(188, line + 1), (192, station + 1)];

    private IReadOnlyList<GprProfile> Grid(Func<int, int, (int At, object Value)[]> fill) =>
        Read(Segy(fill: trace => fill(trace / Stations, trace % Stations), traces: Lines * Stations));

    private IReadOnlyList<GprProfile> Read(byte[] bytes) => Files.ReadAll(Files.Add("a.sgy", bytes));
}
