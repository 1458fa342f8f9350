using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Tests.Formats;

namespace GprPS.Tests.Imaging;

/// <summary>The ground rises from 100 m to 102 m at 5 m along a line of 10 m, and falls to 101 m at its end.</summary>
public sealed class HeightTableTests : FormatTests
{
    private const string ByTrace = "Trace,Height|0,100|50,102|100,101";

    // A degree of latitude is 110,574 m at the equator.
    private const string ByDegrees = "Latitude,Longitude,Height|0,30,100|0.0000452186,30,102|0.0000904372,30,101";

    private readonly GprProfile line = Profiles.From((_, _) => 1, traces: 101, samples: 4, spacing: 0.1);

    [SkippableTheory]
    [InlineData("heights-by-chainage.csv")]
    [InlineData("heights-by-degrees.csv")]
    [InlineData("heights-by-station.csv")]
    [InlineData("heights-by-trace.csv")]
    [InlineData("heights.xlsx")]
    public void Each_table_of_the_hill_gives_its_heights(string name)
    {
        var answers = TestData.Json("faults/answers.json");
        GprProfile hill = ProfileReader.Read(TestData.PathOf("faults/hill.DZT"), StepContext.Silent)[0];
        hill = TraceHeights.Apply(hill, Files.Messages.Context, HeightTable.Read(TestData.PathOf("faults/" + name)));
        Assert.All(answers.GetProperty("heights").EnumerateArray(), (height, i) =>
            Assert.Equal(height.GetDouble(), hill.Traces[50 * i].Elevation!.Value, 0.001));
        Assert.Equal(name.Contains("degrees") ? answers.GetProperty("latitude").GetDouble() : null, hill.Traces[0].Latitude);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(ByTrace, null)]
    [InlineData("Scan no.,Ground level (cm)|101,10100|1,10000|51,10200", null)]
    [InlineData("Point,Chainage,RL,Note|1,0,100,gate|2,5,102|3,10,101", null)]
    [InlineData("Station,Height|0+000,100|0+005,102|0+010,101", null)]
    [InlineData("Station,Height|0+00,100|0+05,102|0+10,101", null)]
    [InlineData("Sta,Elev (ft)|0+00,328.084|0+16.404,334.6457|0+32.808,331.3648", null)]
    [InlineData("Station,E,N,Z|1,0,0,100|2,3,4,102|3,6,8,101", null)]
    [InlineData("Line,Distance,Height|other,0,7|other,10,8|TEST,0,100|TEST,5,102|TEST,10,101", null)]
    [InlineData(",Distance along line/m,Height in cm|,0,10000|,5,10200|,10,10100", null)]
    [InlineData("Traces,Height|0,100|50,102|100,101", null)]
    [InlineData("Scans,Height|0,100|50,102|100,101", null)]
    [InlineData("# levelled|# Trace,Height|0,100|50,102|100,101", null)]
    [InlineData("# Trace,Height|# ----|0 100|50 102|100 101", null)]
    [InlineData("# Distance (cm) Height (cm)|0 10000|500 10200|1000 10100", null)]
    [InlineData("# Distance,Height|# cm,cm|0,10000|500,10200|1000,10100", null)]
    [InlineData("#,Distance (cm),Height|1,0,100|2,500,102|3,1000,101", null)]
    [InlineData("# Height profile|0 100|5 102|10 101", null)]
    [InlineData("# Height, levelled twice|0,100|5,102|10,101", null)]
    [InlineData("# Trace,Height|Distance,Height|0,100|5,102|10,101", null)]
    [InlineData("Distance,Elevation'|0,328.084|5,334.6457|10,331.3648", null)]
    [InlineData("Distance,Height (in feet)|0,328.084|5,334.6457|10,331.3648", null)]
    [InlineData("E,N (cm),Z|0,0,100|300,400,102|600,800,101", null)]
    [InlineData("Line,Distance,Height|Test,0,100|Test,5,102|Test,10,101", null)]
    [InlineData("Station,E,N,Z|10,6,8,101|0,0,0,100|5,3,4,102", null)]
    [InlineData("Station,E,N,Z|0,0,0,100|5,0,0,102|10,0,0,101", null)]
    [InlineData("Station (ft),E,N,Z (m)|0,0,0,100|16.404,0,16.404,102|32.808,0,32.808,101", null)]
    [InlineData("Line,Sta,E,N,Z|a,0,50,0,7|a,10,50,10,8|test,0,0,0,100|test,5,3,4,102|test,10,6,8,101", null)]
    [InlineData("Chainage,E,N,Z|0,0,0,100|5,0,0,102|10,11,11,101", null)]
    [InlineData("Station,E,N,Z|0,0,0,100|5,0,6,102|10,8,6,101", null)]
    [InlineData("# distance (m), height (m) above datum|0,100|5,102|10,101", null)]
    [InlineData("# Elevation, levelled (m)|0,100|5,102|10,101", null)]
    [InlineData("Station,E,N,Z|1,0,0,100|2,3,4,102|7,6,8,101", "spans 6 m, and the coordinates beside it 10 m")]
    [InlineData("Station,Lat,Lon,Z|0,0,30,100|10,0.0000452186,30,102|20,0.0000904372,30,101", "placed by Lat and Lon")]
    [InlineData("Line,Distance,Height|L7,0,100|L7,5,102|L7,10,101", "names the line L7")]
    [InlineData("Line,Distance,Height|L7,0,100|,5,102|,10,101", "names the line L7")]
    [InlineData("# Levels in feet|0,100|5,102|10,101", "assumed to be in m")]
    [InlineData("Chainage,Level|1200,100|1205,102|1210,101", "1200 m, is assumed to lie at the line's start")]
    [InlineData("Station (km),Level|K1+995,100|K2+000,102|K2+005,101", "1995 m")]
    [InlineData("Station (ft),Elevation (ft)|12+90,328.084|13+06.404,334.6457|13+22.808,331.3648", "393.19 m")]
    [InlineData("Station (ft),Elevation|0+00,328.084|0+16.404,334.6457|0+32.808,331.3648", "heights are assumed to be in feet")]
    [InlineData("Distance (ft),Height|0,100|16.404,102|32.808,101", "assumed to be in m")]
    [InlineData("Levels in feet|Distance,Height|0,100|5,102|10,101", "assumed to be in m")]
    [InlineData("Distance,Antenna height,Elevation|0,2,100|5,2,102|10,2,101", "and not Antenna height")]
    [InlineData("Mark,Height|0,100|5,102|10,101", "assumed to be Mark, in m")]
    [InlineData("0,100|5,102|10,101|100,90", "name the column Distance (ft), Distance (cm) or Trace")]
    [InlineData("Distance,Height|0,99|0,100|5,102|10,101", "Lines 2 and 3")]
    [InlineData(ByTrace + "|150,90", "check that the table belongs")]
    [InlineData("Distance,Lat,Lon,Height|0,,,100|5,1,1,102|10,,,101", "longitudes are not used")]
    public void Every_form_gives_the_ground_and_says_what_it_assumed(string rows, string? warning)
    {
        AssertGround(Apply(line, rows), position => position);
        Assert.Equal(warning is null ? 0 : 1, Warnings.Count);
        Assert.All(Warnings, given => Assert.Contains(warning, given));
    }

    [Theory]
    [InlineData("Trace,Height|0,100|2.5,101", "not a trace number")]
    [InlineData("Trace,Height|500,100|600,101", "traces 500 to 600")]
    [InlineData("Chainage,Height|1200,100|1230,101", "subtract the distance of the line's start")]
    [InlineData("Station,Height|0+00,100|5+00,101", "Station (ft) or Station (m)")]
    [InlineData("Line,Distance,Height|A,0,1|A,10,1|B,0,1|B,10,1", "It names A, B")]
    [InlineData("Latitude,Longitude,Height|4630.1,636.2,100|4630.2,636.2,101", "not a latitude")]
    [InlineData("Latitude,Longitude|46.5,6.6|46.5001,6.6", "Name them")]
    [InlineData("Point,Chainage|1,0|2,10", "Name them")]
    [InlineData("Latitude,Height|0,100|10,101", "Name them")]
    [InlineData("46.5,6.6,100|46.5001,6.6,101", "Name columns of degrees")]
    [InlineData("Distance,Height (ft)|0,300|10,-9999", "missing value")]
    [InlineData("Distance,Height|0,100|10,-999.25", "missing value")]
    [InlineData("Distance,Height|0,100|10,-999.9", "missing value")]
    [InlineData("Distance,Height (ft)|0,300|10,-9999.99", "missing value")]
    [InlineData("Lat (Sam's),Lon,Z|0,30,100|0.00009,30,101", "may or may not")]
    [InlineData("Lat,NS,Lon,Z|1N,S,30,100|1.00009N,S,30,101", "both N and S")]
    [InlineData("Lat,NS,Lon,Z|1,S,30,100|1.00009,,30,101", "neither N nor S")]
    public void A_table_that_does_not_fit_is_refused(string rows, string cause) =>
        Assert.Contains(cause, Assert.Throws<GprException>(() => Apply(line, rows)).Message);

    [Fact]
    public void Trace_numbers_outlast_a_crop_a_new_spacing_and_a_turn()
    {
        GprProfile cropped = Window.Apply(line, StepContext.Silent, position: [2, 7]);
        AssertGround(Apply(cropped, ByTrace), position => position);
        AssertGround(Apply(TraceSpacing.Apply(line, StepContext.Silent, 0.02), ByTrace), position => position);
        AssertGround(Apply(TraceSpacing.Apply(line, StepContext.Silent, 0.4), ByTrace), position => position);
        AssertGround(
            Apply(LineGeometry.Apply(cropped, StepContext.Silent, reverse: true), ByTrace), position => 9 - position);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void The_ground_is_level_during_a_stop_and_has_no_step_once_that_is_removed()
    {
        GprProfile timed = Profiles.From((_, _) => 1, traces: 131, samples: 4, spacing: null);
        double[] positions = [.. Enumerable.Range(0, 131).Select(i => 0.1 * (i - Math.Clamp(i - 20, 0, 30)))];
        GprProfile walked = timed.With(table: timed.Table with { Positions = positions });
        const string Rows = "Trace,Height|0,100|80,102|130,101";
        AssertGround(Apply(walked, Rows), position => position);
        AssertGround(
            Apply(walked.SelectTraces([.. Enumerable.Range(0, 131).Where(i => i is < 20 or >= 50)]), Rows),
            position => position);
        Assert.Equal(101, Apply(timed, Rows).Traces[40].Elevation);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Stops_that_were_removed_from_the_ends_cover_no_ground()
    {
        GprProfile moving = line.With(
            table: line.Table with { SourceIndexes = [.. Enumerable.Range(40, 101)] },
            header: line.Header with { PositionSource = PositionSource.Gps });
        AssertGround(Apply(moving, "Trace,Height|0,100|90,102|140,101"), position => position);
        Assert.Empty(Warnings);
        AssertGround(Apply(moving, "Trace,Height|0,100|90,102|200,101"), position => position);
        Assert.Contains("a stop", Assert.Single(Warnings));
    }

    [Fact]
    public void Distances_that_end_at_the_last_trace_number_bring_a_warning()
    {
        Apply(LineGeometry.Apply(line, StepContext.Silent, spacing: 0.75), "0,100|100,101");
        Assert.Contains("or Trace", Assert.Single(Warnings));
    }

    [Fact]
    public void Distances_on_a_reversed_line_bring_a_warning()
    {
        Apply(LineGeometry.Apply(line, StepContext.Silent, reverse: true), "Distance,Height|0,100|10,101");
        Assert.Contains("reversed", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(ByDegrees, 30)]
    [InlineData("Long (W),Lat,Alt|30,0,100|30,0.0000452186,102|30,0.0000904372,101", -30)]
    [InlineData("Lat,NS,Lon,EW,Z|0,N,30,W,100|0.0000452186,N,30,W,102|0.0000904372,N,30,W,101", -30)]
    [InlineData("Lat,Lon,Z|0°0'0\"N,30°30'W,100|0°0'0.162787\"N,W 30.5,102|0:0:0.325574,-30 30 0,101", -30.5)]
    [InlineData("Trace,Lat,Lon,Z|0,0,30,100|50,0.0000452186,30,102|100,0.0000904372,30,101", 30)]
    public void Degrees_place_the_line(string rows, double longitude)
    {
        GprProfile placed = Apply(line, rows);
        AssertGround(placed, position => position);
        Assert.All(placed.Traces, trace => Assert.Equal(trace.Position!.Value, trace.Latitude!.Value * 110574, 0.001));
        Assert.All(placed.Traces, trace => Assert.Equal(longitude, trace.Longitude!.Value, 9));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Latitude (N/S),Longitude (E/W)", "{0},6.6", 1)]
    [InlineData("Latitude (+N -S),Longitude (+E -W)", "{0},6.6", 1)]
    [InlineData("Latitude (+N -S),Longitude (+E -W)", "-{0},-6.6", -1)]
    [InlineData("Latitude (D.M.S),Longitude (D.M.S)", "{0},6°36'00", 1)]
    [InlineData("Lat (deg min s),Lon (west negative)", "{0},6.6", 1)]
    [InlineData("Lat (-S),Lon (E-W)", "{0},6.6", 1)]
    [InlineData("Lat,Lon,Note", "{0},6.6,west", 1)]
    [InlineData("Lat (D.M.S South),Lon-W", "{0},6.6", -1)]
    [InlineData("Lat (+S),Lon (positive west)", "-{0},-6.6", 1)]
    [InlineData("Lat,NS,Lon,EW", "{0},s,6.6,w", -1)]
    [InlineData("Lat,LatNS,Lon,LonEW", "{0},South,6.6,West", -1)]
    [InlineData("Lat,Lon,N/S,E/W", "{0},6.6,S,W", -1)]
    public void The_hemisphere_is_the_one_that_the_table_gives(string header, string row, int sign)
    {
        string rows = $"Z,{header}|100,{row.Replace("{0}", "46.5")}|101,{row.Replace("{0}", "46.50009")}";
        GprTrace first = Apply(line, rows).Traces[0];
        Assert.Equal(sign * 46.5, first.Latitude!.Value, 9);
        Assert.Equal(sign * 6.6, first.Longitude!.Value, 9);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Distance,Height|0,100|5,0|10,100")]
    [InlineData("Trace,Height|0,100|50,200|100,200")]
    public void A_cliff_in_a_table_brings_a_warning(string rows)
    {
        Apply(line, rows);
        Assert.Contains("jump by 100 m", Assert.Single(Warnings));
    }

    [Fact]
    public void Traces_beyond_the_surveyed_track_get_no_coordinates()
    {
        GprProfile placed = Apply(line, "Latitude,Longitude,Height|0,30,100|0.0000452186,30,102");
        Assert.Equal((true, false), (placed.Traces[50].Latitude.HasValue, placed.Traces[60].Latitude.HasValue));
        Assert.NotEmpty(Warnings);
    }

    [Fact]
    public void A_line_with_GPS_keeps_it_and_takes_the_nearest_heights()
    {
        GprProfile Southward(double metresEast) => line.With(table: line.Table with
        {
            Latitudes = [.. line.Positions!.Select(position => (10 - position) / 110574)],
            Longitudes = [.. line.Positions!.Select(_ => 30 + (metresEast / 111320))],
        });

        GprProfile hung = Apply(Southward(0.3), ByDegrees);
        AssertGround(hung, position => 10 - position);
        Assert.Equal(Southward(0.3).Table.Longitudes, hung.Table.Longitudes);
        Assert.Empty(Warnings);
        Apply(Southward(4), "Lat,Lon,Height|0,30,100|0.0000904372,30,101|0.0000452186,30,102");
        Assert.Contains(Warnings, warning => warning.Contains("lie 4.0 m from"));
        Assert.Contains(Warnings, warning => warning.Contains("turns back"));
        Assert.Contains("swapped", Assert.Throws<GprException>(() => Apply(Southward(50), ByDegrees)).Message);
    }

    private static void AssertGround(GprProfile profile, Func<double, double> surveyed) => Assert.All(profile.Traces, trace =>
    {
        double at = surveyed(trace.Position!.Value);
        Assert.Equal(at < 5 ? 100 + (0.4 * at) : 103 - (0.2 * at), trace.Elevation!.Value, 0.002);
    });

    private GprProfile Apply(GprProfile profile, string rows) =>
        TraceHeights.Apply(profile, Files.Messages.Context, HeightTable.Read(Files.Add("h.csv", rows.Replace('|', '\n'))));
}
