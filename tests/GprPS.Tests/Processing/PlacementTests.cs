using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;
using GprPS.Tests.Formats;

namespace GprPS.Tests.Processing;

/// <summary>The wheel's line is 10 m long. The timed one takes 20 s from 10:30:00.</summary>
public sealed class PlacementTests : FormatTests
{
    private static readonly LocalPlane Plane = new(-33.9, 151.2);
    private static readonly DateTime Started = new(2024, 6, 11, 10, 30, 0);

    private static GprProfile Wheel => Profiles.From((_, time) => Profiles.Ricker(time - 3), 201, 64);

    private static GprProfile Timed => Wheel.With(
        table: TraceTable.Numbered(201),
        header: Wheel.Header with { PositionSource = PositionSource.None, TracesPerSecond = 10, Recorded = Started });

    private StepContext Context => Files.Messages.Context;

    [Fact]
    public void A_place_survives_every_step_that_moves_traces()
    {
        GprProfile line = LinePlacement.Between(Wheel, Context, (1, 2), (7, 10));

        line = TraceStack.Apply(TraceSpacing.Apply(Window.Apply(line, Context, [2.5, 10]), Context, 0.1), Context);
        line = Stored(LineGeometry.Apply(line, Context, reverse: true), ".npz");

        AssertAt(line, 0, 7, 10);
        AssertAt(line, 50, 4, 6);
        AssertAt(line, 75, 2.5, 4);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_stack_of_receivers_keeps_its_place()
    {
        GprProfile Channel(int number) => LinePlacement.Between(
            Wheel.With(header: Wheel.Header with
            {
                Name = $"test-CH{number}",
                Channel = number,
                AntennaSeparation = 0.2 * number,
                TimeZero = GprTimeZeroMethod.FirstBreak,
            }),
            Context,
            (3, 0),
            (3, 10));
        GprGather[] gathers = [.. CmpSort.Sort([Channel(1), Channel(2), Channel(3)], new(), Context)];

        GprTrace middle = CmpStack.Of(gathers, VelocityModels.Constant(0.1), Context).Traces[100];

        Assert.Equal((3, Math.Round(middle.Position.Value, 6)), (middle.X, Math.Round(middle.Y.Value, 6)));
    }

    [Fact]
    public void Ends_that_the_wheel_contradicts_are_a_warning_and_leave_the_positions()
    {
        GprProfile line = LinePlacement.Between(Wheel, Context, (0, 0), (32.8, 0));

        AssertAt(line, 200, 32.8, 0);
        Assert.Equal(10, line.Positions[200], 9);
        Assert.Contains("32.8 m", Assert.Single(Warnings));
        Assert.Equal(
            "SameEnds", Assert.Throws<GprException>(() => LinePlacement.Between(line, Context, (1, 1), (1, 1))).Id);
    }

    [Fact]
    public void Ends_give_a_timed_line_its_distances_at_an_assumed_pace()
    {
        Assert.Equal(2.5, LinePlacement.Between(Timed, Context, (0, 0), (3, 4)).Positions[100], 9);
        Assert.Contains("steady pace", Assert.Single(Warnings));
    }

    [Fact]
    public void A_channel_of_an_array_lies_at_its_offset_however_often_it_is_placed()
    {
        GprProfile channel = Wheel.With(header: Wheel.Header with { IsSideBySide = true, ArrayOffset = new(0.1, 0.3) });

        GprProfile north = Stored(LinePlacement.Between(channel, Context, (5, 0), (5, 10)), ".npz");
        GprProfile reversed = LineGeometry.Apply(north, Context, reverse: true);

        Assert.True(north.IsInSitePlane);
        AssertAt(north, 0, 4.7, 0.1);
        AssertAt(LinePlacement.Between(north, Context, (0, 0), (10, 0)), 0, 0.1, 0.3);
        AssertAt(LinePlacement.Between(reversed, Context, (5, 10), (5, 0)), 200, 4.7, 0.1);
    }

    [Theory]
    [InlineData("X,Y|0,0|4,0|4,6")]
    [InlineData("Distance;Easting (cm);Northing|10;400;600|0;0;0|4,0;400;0")]
    [InlineData("Trace,X,Y|1,0,0|81,4,0|201,4,6")]
    [InlineData("Line,X,Y|other,9,9|other,9,19|TEST,0,0|TEST,4,0|TEST,4,6")]
    public void A_table_leads_the_line_round_a_corner(string rows)
    {
        GprProfile line = Track(Wheel, "t.csv", rows.Replace('|', '\n'));

        AssertAt(line, 40, 2, 0);
        AssertAt(line, 140, 4, 3);
        Assert.Empty(Warnings);
    }

    [Theory]
    [MemberData(nameof(Cultures))]
    public void A_GPX_track_of_the_lines_name_gives_degrees_and_heights(string culture)
    {
        Use(culture);
        string Trk(string name, double north) => $"<trk><name>{name}</name><trkseg>" + string.Concat(
            from east in new[] { 0, 5, 10 }
            let at = Plane.ToDegrees(east, north)
            select InvariantText.Of($"<trkpt lat='{at.Latitude:R}' lon='{at.Longitude:R}'><ele>{east}</ele></trkpt>"))
            + "</trkseg></trk>";
        GprProfile placed = LinePlacement.Between(Wheel, Context, (0, 0), (10, 0));

        GprProfile line = Track(
            placed, "t.gpx", $"<gpx xmlns='http://www.topografix.com/GPX/1/1'>{Trk("L1", 9)}{Trk("Test", 2)}</gpx>");

        AssertGps(line, 50, 2.5, 2);
        Assert.Equal(2.5, line.Traces[50].Elevation.Value, 3);
        Assert.Null(line.Traces[50].X);
        Assert.Empty(Warnings);
    }

    // GPS time is 18 s ahead of UTC, and 11 June 2024 is the Tuesday of GPS week 2318.
    [Theory]
    [InlineData("GPST", "2024/06/11 08:{0:00}:{1:00}.000", 18)]
    [InlineData("GPST", "2318 {2}.000", 18)]
    [InlineData("UTC", "2024/06/11 08:{0:00}:{1:00}.000", 0)]
    public void A_longer_pos_file_is_matched_by_the_times_of_the_GPS_log(string system, string time, int ahead)
    {
        const int Eight = 8 * 3600, Tuesday = 2 * 86400;
        string Row(int second)
        {
            var at = Plane.ToDegrees(0.5 * second, 0);
            int stamp = second + ahead;
            return string.Format(null, time, stamp / 60, stamp % 60, Tuesday + Eight + stamp)
                + InvariantText.Of($"  {at.Latitude:F9}  {at.Longitude:F9}  31.5  1  12  0.01\r\n");
        }

        GprProfile logged =
            Timed.With(header: Timed.Header with { GpsClock = new([0, 200], [Eight + 100, Eight + 120]) });

        GprProfile line = Track(
            logged,
            "day.pos",
            $"% program : RTKPOST\r\n%  {system}  latitude(deg) longitude(deg) height(m) Q ns\r\n"
            + string.Concat(Enumerable.Range(0, 300).Select(Row)));

        AssertGps(line, 0, 50, 0);
        AssertGps(line, 205 / 5, 52.05, 0);
        Assert.Equal(10, line.Positions[200], 2);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("10:29:50", 61, 5, 1)]
    [InlineData("08:29:50", 61, 5, 1)]
    [InlineData("03:12:44", 21, 0, 0)]
    [InlineData("23:59:50", 21, 0, 0)]
    public void Without_a_GPS_log_the_radars_clock_or_the_duration_decides(
        string first, int count, double start, int warnings)
    {
        DateTime from = Started.Date + TimeSpan.Parse(first, null);
        var rows =
            Enumerable.Range(0, count).Select(k => InvariantText.Of($"{from.AddSeconds(k):HH:mm:ss},{0.5 * k},7\n"));

        GprProfile line = Track(Timed, "t.csv", "Time,X,Y\n" + string.Concat(rows));

        AssertAt(line, 100, start + 5, 7);
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("own clock")));
        Assert.Equal(warnings, Warnings.Count);
    }

    [Fact]
    public void A_stop_in_a_timed_track_adds_no_distance()
    {
        GprProfile line = Track(Timed, "t.csv", "Time,X,Y\n0,0,0\n5,4,0\n15,4,0\n20,10,0");

        Assert.Equal([4, 4, 10], new[] { line.Positions[50], line.Positions[150], line.Positions[200] });
    }

    [Fact]
    public void Times_may_be_a_spreadsheets_days()
    {
        string rows = string.Concat(new[] { (0, 0), (5, 4), (20, 10) }
            .Select(at => InvariantText.Of($"{45454.25 + (at.Item1 / 86400.0):R},{at.Item2},0\n")));

        Assert.Equal(4, Track(Timed, "t.csv", "Time,X,Y\n" + rows).Traces[50].X.Value, 3);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Traces_beyond_the_track_get_no_place_and_a_warning()
    {
        GprProfile line = Track(Wheel, "t.csv", "Distance,X,Y\n0,0,0\n5,5,0");

        Assert.Null(line.Traces[150].X);
        Assert.Contains("covers only", Assert.Single(Warnings));
    }

    [Fact]
    public void A_track_that_runs_against_the_lines_own_GPS_is_a_warning()
    {
        Track(Track(Wheel, "a.csv", Degrees(0, 10)), "b.csv", Degrees(10, 0));

        Assert.Contains("runs the same way", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("t.csv", "X,Y\n151.2,-33.9\n151.2001,-33.9", "Name degrees Latitude")]
    [InlineData("t.csv", "A,B\n0,0\n10,0", "no columns of coordinates")]
    [InlineData("t.csv", "X,Y\n0,0", "fewer than two")]
    [InlineData("t.csv", "Distance,X,Y\n50,0,0\n60,10,0", "None of the line's traces")]
    [InlineData("t.gpx", "<gpx><trk>", "not sound GPX")]
    [InlineData("t.gpx", "<gpx><wpt lat='95' lon='3'/></gpx>", "line 1 has no latitude")]
    [InlineData("t.pos", "% GPST x-ecef(m) y-ecef(m) z-ecef(m) Q\n", "ECEF")]
    [InlineData("t.pos", "% GPST latitude(deg) Q\n2024/06/11 08:00:00 46.5\n", "Line 2")]
    public void A_track_that_cannot_be_used_names_its_file_and_the_cause(string name, string text, string says)
    {
        string message = Assert.Throws<GprException>(() => Track(Wheel, name, text)).Message;

        Assert.Contains(name, message);
        Assert.Contains(says, message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_track_moves_from_the_GPS_antenna_to_the_radar(bool isReversed)
    {
        // Walking east, an antenna ahead and to the left is east and north of the radar.
        GprProfile line = LineGeometry.Apply(Track(Wheel, "t.csv", Degrees(0, 10)), Context, reverse: isReversed);

        line = LeverArm.Apply(line, Context, [0.5, 0.2, 1.5]);

        AssertGps(line, 100, 4.5, -0.2);
        Assert.Equal(98.5, line.Traces[100].Elevation.Value, 6);
    }

    [Fact]
    public void An_offset_moves_the_GPS_and_a_tracked_plane_together()
    {
        GprProfile line = Track(Track(Wheel, "gps.csv", Degrees(0, 10)), "xy.csv", "X,Y\n0,0\n10,0\n");

        line = LeverArm.Apply(line, Context, [0.4]);

        AssertAt(line, 0, -0.4, 0);
        AssertGps(line, 0, -0.4, 0);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_GPS_and_a_prism_each_take_their_own_offset_once()
    {
        GprProfile line = Stored(LeverArm.Apply(Track(Wheel, "gps.csv", Degrees(0, 10)), Context, [0.4]), ".npz");

        line = LeverArm.Apply(Track(line, "xy.csv", "X,Y\n0,0\n10,0\n"), Context, [-0.3]);
        line = LeverArm.Apply(line, Context, [1]);

        AssertAt(line, 0, 0.3, 0);
        AssertGps(line, 0, -0.4, 0);
        Assert.Equal([NoticeKinds.NoEffect], Files.Messages.Kinds);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_offset_leaves_given_ends_where_they_are(bool hasGps)
    {
        GprProfile line = hasGps ? Track(Wheel, "gps.csv", Degrees(0, 10)) : Wheel;

        line = LeverArm.Apply(LinePlacement.Between(line, Context, (1, 2), (11, 2)), Context, [0.4]);

        AssertAt(line, 0, 1, 2);
        Assert.Contains("the line's ends", line.History[^1]);
        Assert.Equal(hasGps ? 0 : 1, Warnings.Count);
        if (hasGps)
        {
            AssertGps(line, 0, -0.4, 0);
        }
    }

    [Fact]
    public void An_offset_without_a_track_is_not_ignored_in_silence()
    {
        LeverArm.Apply(Wheel, Context, [0.5]);

        Assert.Equal([NoticeKinds.NoEffect], Files.Messages.Kinds);
    }

    private static string Degrees(params double[] eastings) => "Lat,Lon,Height\n" + string.Concat(
        eastings.Select(east => Plane.ToDegrees(east, 0))
            .Select(at => InvariantText.Of($"{at.Latitude:R},{at.Longitude:R},100\n")));

    private static void AssertAt(GprProfile line, int trace, double x, double y) =>
        Assert.InRange(GpsTrack.Length((x, y), (line.Traces[trace].X.Value, line.Traces[trace].Y.Value)), 0, 1e-6);

    private static void AssertGps(GprProfile line, int trace, double east, double north) => Assert.InRange(
        GpsTrack.Length(
            (east, north), Plane.ToMetres(line.Traces[trace].Latitude.Value, line.Traces[trace].Longitude.Value)),
        0,
        1e-3);

    private GprProfile Track(GprProfile line, string name, string text) =>
        TrackPlacement.Apply(line, Context, TrackSource.Read(Files.Add(name, text)));
}
