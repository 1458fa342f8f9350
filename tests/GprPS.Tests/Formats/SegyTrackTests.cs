using System.Text;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>SEG-Y coordinates that are stray, rounded, or in a doubtful unit.</summary>
public sealed class SegyTrackTests : FormatTests
{
    // A minute of arc at 46.5° north on WGS 84, in m.
    private const double North = 1852.7, East = 1279.4;

    [Theory]
    [InlineData(50, 1, 0, 0)]
    [InlineData(0, 3, 0, 0)]
    [InlineData(170, 30, 0, 0)]
    [InlineData(50, 2, 103_000, 205_000)]
    [InlineData(0, 1, 100_000, 0)]
    [InlineData(199, 1, 2_000_000_000, 200_000)]
    public void Stray_coordinates_are_placed_by_their_neighbours(int first, int count, int x, int y)
    {
        GprProfile line = Read(200, trace =>
            trace >= first && trace < first + count ? [(72, x), (76, y)] : [(72, 100_000 + (50 * trace)), (76, 200_000)]);

        Assert.All(line.Traces, trace => Assert.Equal(0.05 * trace.Index, trace.Position.Value, 6));
        Assert.Contains("far off their line", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("starts at 0, 0", 9.95)]
    [InlineData("waits at 0, 0", 9.45)]
    [InlineData("passes 0, 0", 9.95)]
    [InlineData("has a gap", 59.95)]
    [InlineData("ends after a gap", 11.95)]
    [InlineData("ends after a gap longer than the rest", 24.95)]
    public void A_true_place_is_no_stray(string kind, double length)
    {
        GprProfile line = Read(200, trace =>
        {
            int steps = kind switch
            {
                "waits at 0, 0" => Math.Max(0, trace - 10),
                "passes 0, 0" => trace - 70,
                "has a gap" when trace > 150 => trace + 1000,
                "ends after a gap" when trace > 197 => trace + 40,
                "ends after a gap longer than the rest" when trace > 195 => trace + 300,
                _ => trace,
            };
            return [(72, 30 * steps), (76, 40 * steps)];
        });

        Assert.Equal(length, line.Positions[^1], 6);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(100, 1)]
    [InlineData(100, 30)]
    public void Fixes_far_off_the_track_are_left_out(int first, int count)
    {
        GprProfile line = Read(200, trace =>
            Zond(636, (trace >= first && trace < first + count ? 10 : 4630) + (0.05 * trace / North), units: 2));

        Assert.Equal(9.95, line.Positions[^1], 0.02);
        Assert.Equal(46.5, line.Traces[first].Latitude.Value, 0.001);
        Assert.Contains(Warnings, warning => warning.Contains("far off their line"));
    }

    [Theory]
    [InlineData(0, 0.001, true)]
    [InlineData(1000, 0, true)]
    [InlineData(1000, 0, false)]
    public void Fine_steps_in_metres_are_not_taken_for_angles(double y, double unevenness, bool hasDoubles)
    {
        GprProfile line = Read(501, trace => Zond(1200 + (0.004 * trace) + (unevenness * (trace % 2)), y, 1, hasDoubles));

        Assert.Equal(2, line.Positions[^1] - line.Positions[0], 0.001);
        Assert.Null(line.Traces[0].Latitude);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(1, 0.01)]
    [InlineData(0, 0)]
    public void Angles_that_the_file_does_not_call_so_are_read_with_a_warning(short units, double unevenness)
    {
        GprProfile line = Read(201, trace => Zond(636, 4630 + (((0.05 * trace) + (unevenness * (trace % 2))) / North), units));

        Assert.Equal(10, line.Positions[^1], 0.02);
        Assert.Contains("does not call", Assert.Single(Warnings));
    }

    // 400 steps of 5 cm, on the diagonal of a 3-4-5 triangle.
    [Theory]
    [InlineData("floats", 1)]
    [InlineData("hundredths of a second", 0)]
    [InlineData("whole metres", 1)]
    public void Rounded_coordinates_do_not_lengthen_the_line(string kind, int warnings)
    {
        GprProfile line = Read(401, trace =>
        {
            var (east, north) = (0.03 * trace, 0.04 * trace);
            return kind switch
            {
                "floats" => Zond(12_036 + (east / East), 4630 + (north / North), units: 2, hasDoubles: false),
                "whole metres" => [(70, (short)1), (72, 500_000 + (int)Math.Round(east)), (76, 900 + (int)Math.Round(north))],
                _ => [(70, (short)-100), (88, (short)2), (72, 2_376_000 + (int)Math.Round(6000 * east / East)),
                    (76, 16_740_000 + (int)Math.Round(6000 * north / North))],
            };
        });

        Assert.All(line.Traces, trace => Assert.Equal(0.05 * trace.Index, trace.Position.Value, 0.15));
        Assert.Equal(warnings, Warnings.Count);
    }

    private static (int At, object Value)[] Zond(double x, double y, short units, bool hasDoubles = true) =>
        [(88, units), (72, (float)x), (76, (float)y), (182, hasDoubles ? x : 0), (190, hasDoubles ? y : 0)];

    private GprProfile Read(int traces, Func<int, (int At, object Value)[]> fill)
    {
        byte[] bytes = Segy(fill: fill, traces: traces);
        Encoding.ASCII.GetBytes(fill(1).Any(field => field.Value is float) ? "Radar Systems, Inc." : "C 1").CopyTo(bytes, 0);
        return Files.Read(Files.Add("a.sgy", bytes));
    }
}
