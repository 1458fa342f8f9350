using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>The true track is 46° 30' + 0.0006' a trace, which is 0.00001° or 1.11 m.</summary>
public sealed class GpsLogTests : FormatTests
{
    [Theory]
    [InlineData("GP")]
    [InlineData("GN")]
    [InlineData("GL")]
    public void Fixes_are_spread_over_every_trace_and_give_a_timed_line_its_distances(string talker)
    {
        GprProfile profile = Read(string.Concat(new[] { 2, 6, 10 }.Select(scan => Scan(scan) + Gga(Minutes(scan), talker: talker))));
        AssertTrueTrack(profile);
        Assert.Equal((-6.6, 400.5), (profile.Traces[11].Longitude, profile.Traces[11].Elevation));
        Assert.Equal(11 * 1.1116, profile.Positions[11], 1);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Damaged_and_void_sentences_are_left_out_and_one_after_a_cut_is_recovered()
    {
        string log = Scan(0) + "$GPGSV,3,1,1" + Gga(Minutes(0)) + Scan(3) + Gga(Minutes(3)).Replace("4630", "4730") + Scan(5) + Gga(50, quality: 0) + Scan(6)
            + Scan(7) + Sentence("GPGGA,120000,0000.0,N,00000.0,E,1,08,1.0,0,M,,M,,") + "$GSSIS,8x,-1\r\n" + Gga(55) + Scan(11) + Gga(Minutes(11));
        AssertTrueTrack(Read(log));
        Assert.Contains("1 of the 6 position sentences", Assert.Single(Warnings));
    }

    [Fact]
    public void RMC_serves_alone_but_is_never_mixed_with_GGA()
    {
        static string Rmc(string minutes, string status = "A") => Sentence($"GNRMC,120000,{status},46{minutes},N,00636.0,W,0.9,0.0,110624,,,D");
        AssertTrueTrack(Read(Scan(0) + Rmc("30.0") + Scan(5) + Rmc("40.0", "V") + Scan(10) + Rmc("30.006")));
        AssertTrueTrack(Read(Scan(0) + Rmc("29.0") + Gga(Minutes(0)) + Scan(5) + Rmc("30.0") + Scan(10) + Gga(Minutes(10))));
    }

    [Fact]
    public void A_frozen_fix_is_dropped_but_a_real_stop_is_kept()
    {
        string Log(Func<int, string> time) => string.Concat(Enumerable.Range(0, Traces).Select(scan => Scan(scan) + Gga(Minutes(scan / 4 * 4), time(scan))));
        AssertTrueTrack(Read(Log(scan => $"12000{scan / 4}")));
        AssertTrueTrack(Read(Log(scan => $"1200{scan:00}"), scansPerMetre: 2));

        GprProfile standing = Read(Log(scan => $"1200{scan:00}"));
        Assert.Equal(standing.Traces[0].Latitude, standing.Traces[3].Latitude);
    }

    [Fact]
    public void Time_runs_on_past_midnight_and_longitude_past_the_date_line()
    {
        Files.Add("a.DZG", Scan(0) + Gga(30, "235959", longitude: "17959.94,E") + Scan(10) + Gga(30, "000001", longitude: "17959.94,W"));
        GprProfile profile = Files.Read(Files.Add("a.DZT", Put(Dzt(scansPerMetre: 0), 10, 0f)));
        Assert.Equal(5, profile.Header.TracesPerSecond);
        Assert.Equal(179.9998, profile.Traces[4].Longitude.Value, 9);
        Assert.Equal(-179.9998, profile.Traces[6].Longitude.Value, 9);
    }

    [Fact]
    public void A_log_that_outlasts_the_radar_or_ends_early_is_reported()
    {
        AssertTrueTrack(Read(string.Concat(new[] { 0, 8, 16, 24 }.Select(scan => Scan(scan) + Gga(Minutes(scan))))));
        Assert.Contains("GPS log a.DZG goes on for 2 fixes", Assert.Single(Warnings));

        GprProfile partial = Read(string.Concat(new[] { 0, 1, 2 }.Select(scan => Scan(scan) + Gga(Minutes(scan)))));
        Assert.Equal(5, partial.Traces.Count(trace => trace.Latitude is not null));
        Assert.Contains("covers only traces 0 to 4", Warnings[1]);
    }

    [Fact]
    public void A_gap_is_bridged_and_reported()
    {
        AssertTrueTrack(Read(string.Concat(new[] { 0, 1, 2, 10, 11 }.Select(scan => Scan(scan) + Gga(Minutes(scan))))));
        Assert.Contains("gap from trace 2 to 10", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\u0001\u0002 not a log")]
    [InlineData("$GSSIS,1,-1\n$GPGGA,000320,4739.2552,N,12218.5815,W,0,00,,,M,,M,,*46")]
    public void A_log_with_no_fix_gives_no_coordinates(string log)
    {
        GprProfile profile = Read(log);
        Assert.Equal((null, null), (profile.Traces[0].Latitude, profile.Positions));
        Assert.Contains("no valid fix", Assert.Single(Warnings));
    }

    private static string Scan(int scan) => $"$GSSIS,{scan},-1\r\n";

    private static double Minutes(int scan) => 30 + (0.0006 * scan);

    private static void AssertTrueTrack(GprProfile profile) => Assert.All(profile.Traces, trace => Assert.Equal(46.5 + (1e-5 * trace.Index), trace.Latitude.Value, 9));

    private GprProfile Read(string log, float scansPerMetre = 0)
    {
        Files.Add("a.DZG", log);
        return Files.Read(Files.Add("a.DZT", Dzt(16, scansPerMetre)));
    }
}
