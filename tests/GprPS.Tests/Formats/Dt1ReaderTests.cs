using System.Text;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

public sealed class Dt1ReaderTests : FormatTests
{
    private static readonly byte[] HdBytes = Encoding.ASCII.GetBytes(Hd);

    [Fact]
    public void A_channel_suffix_names_the_line_and_the_receiver()
    {
        GprProfile profile = Files.Read(Files.AddLine("X-CH7.DT1"));
        Assert.Equal(("X-CH7", "X", 7, new DateTime(2024, 6, 11)), (profile.Name, profile.Line, profile.Channel, profile.Recorded));
        Assert.Equal([5], Marked(profile));
    }

    [Fact]
    public void A_sounding_in_feet_keeps_the_start_of_its_header()
    {
        GprProfile profile = Read(Dt1(asFloats: true), Hd.Replace("= m", "= ft").Replace("Reflection", "CMP/WARR"));
        AssertSamples(profile);
        Assert.True(profile.Header.IsSounding);
        Assert.Equal((0, 0.5 * 0.3048, 0.4 * 0.3048, 0.6 * 0.3048), (profile.Positions[0], profile.Positions[1], profile.AntennaSeparation, profile.Header.HeaderStart));
    }

    [Fact]
    public void The_traces_own_positions_win_whether_backward_or_uneven()
    {
        Assert.Equal([20, 19.5, 19], Read(Dt1(trace => 20 - (0.5f * trace))).Positions.Take(3));
        Assert.Equal([0, 0.1, 0.4], Read(Dt1(trace => trace * trace / 10f)).Positions.Take(3));
        Assert.Equal([0.6, 1.1, 1.6], Read(Dt1(_ => 0)).Positions.Take(3));
    }

    [Fact]
    public void A_timed_line_gets_its_rate_across_midnight()
    {
        GprProfile profile = Read(Dt1(_ => 0), Hd.Replace("USED = 0.5", "USED = 0"));
        Assert.Null(profile.Positions);
        Assert.Equal(4, profile.Header.TracesPerSecond);
    }

    [Fact]
    public void Samples_that_are_not_finite_become_zero_with_a_warning()
    {
        Assert.Equal([0f, 0f, -2f], Read(Put(Dt1(asFloats: true), 128, float.PositiveInfinity, float.NaN)).Data.Take(3));
        Assert.Contains("2 samples", Assert.Single(Warnings));
    }

    [Fact]
    public void The_header_of_another_line_or_an_unknown_unit_is_refused()
    {
        Assert.Contains("another line", Assert.Throws<GprException>(() => Read(Dt1(), Hd.Replace("TRC = 8", "TRC = 4"))).Message);
        Assert.Contains("'chains'", Assert.Throws<GprException>(() => Read(Dt1(), Hd.Replace("= m", "= chains"))).Message);
    }

    [Theory]
    [InlineData(250, 0)]
    [InlineData(2, 0)]
    [InlineData(400, 1)]
    public void Traces_that_contradict_the_time_window_bring_a_warning(float stored, int warnings)
    {
        AssertSamples(Read(Put(Dt1(), 24, stored)));
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("250 ps, which was used")));
    }

    [Theory]
    [InlineData(5e-6, 46.00005)]
    [InlineData(0.5, null)]
    public void Degrees_in_the_trace_headers_are_coordinates_but_grid_metres_are_not(double step, double? latitude)
    {
        byte[] bytes = Dt1();
        for (int trace = 0; trace < Traces; trace++)
        {
            Put(bytes, (trace * bytes.Length / Traces) + 32, 6.5, 46 + (step * trace));
        }

        Assert.Equal(latitude, Read(bytes).Traces[10].Latitude is { } read ? Math.Round(read, 9) : null);
    }

    [Fact]
    public void Receivers_share_the_log_of_their_line_unless_it_has_a_recording_of_its_own()
    {
        Files.Add("X.GPS", $"Trace #1 at position 0\r\n{Gga(30)}Trace #12 at position 5.5\r\n{Gga(33)}");
        Assert.Equal(46.5, Files.Read(Files.AddLine("X-CH2.DT1")).Traces[0].Latitude);
        Files.AddLine("X.DT1");
        Assert.Null(Files.Read(Files.AddLine("X-CH2.DT1")).Traces[0].Latitude);
    }

    [Fact]
    public void A_project_gives_each_line_a_name_of_its_own_and_unpacks_nothing()
    {
        byte[] gps = Encoding.ASCII.GetBytes($"Trace #1 at position 0\r\n{Gga(30)}Trace #12 at position 5.5\r\n{Gga(33)}");
        var lines = Files.ReadAll(Files.Add("p.GPZ", Zip(
            (@"A\line1.dt1", Dt1()), (@"A\line1.hd", HdBytes), (@"A\line1.gps", gps), ("B/line1.dt1", Dt1()), ("B/line1.hd", HdBytes), ("__MACOSX/B/._line1.dt1", [0]))));
        Assert.Equal([("A_line1", 46.55), ("B_line1", null)], lines.Select(line => (line.Name, line.Traces[11].Latitude)));
        Assert.Single(Directory.GetFileSystemEntries(Files.Root));
    }

    [Fact]
    public void A_project_without_DT1_asks_for_an_export() => Assert.Contains("DT1 and HD", Files.Refusal(Files.Add("p.gpz", Zip(("project.xml", [1])))).Message);

    [Fact]
    public void A_project_that_unpacks_beyond_the_limit_is_refused() =>
        Assert.Equal(GprErrorKind.LimitsExceeded, Files.Refusal(Files.Add("p.gpz", Zip(("a.dt1", new byte[65 << 20]), ("a.hd", HdBytes)))).Kind);

    private GprProfile Read(byte[] dt1, string hd = Hd)
    {
        Files.Add("a.HD", hd);
        return Files.Read(Files.Add("a.DT1", dt1));
    }
}
