using System.Globalization;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>MALÅ, and ImpulseRadar, which shares its logs.</summary>
public sealed class MalaReaderTests : FormatTests
{
    [Theory]
    [InlineData("{0}\t2024-06-11\t10:00:{0:00}\t46.{1}\tS\t6.25\tW\t1400.5\tM\t0.8")]
    [InlineData("{0};2024-06-11;10:00:{0:00};46,{1};S;6,25;W;1.400,5;M;0,8")]
    [InlineData("{0},2024-06-11,10:00:{0:00}.000,46.{1},s,6:15:00,w,1400.5M,4")]
    [InlineData("{0}.0\t2024-06-11\t10:00:{0:00}\t46,{1}\tS\t6,25\tW\t1 400,5\tM\t0,8")]
    public void A_COR_log_in_any_of_its_forms_gives_coordinates_and_the_date(string row)
    {
        string Row(int trace, int decimals) => string.Format(CultureInfo.InvariantCulture, row, trace, decimals) + "\r\n";
        Files.Add("A.COR", Row(1, 1) + Row(11, 2));
        GprProfile profile = Files.Read(Files.AddLine("a.rd3"));
        Assert.Equal(-46.15, profile.Traces[5].Latitude.Value, 9);
        Assert.Equal(
            (-6.25, 1400.5, new DateTime(2024, 6, 11, 10, 0, 1)),
            (profile.Traces[5].Longitude, profile.Traces[5].Elevation, profile.Recorded));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("a.rd3", "6\t2024-06-11\t10:00:06\t\tN\t6.25\tE\t400\tM\t4")]
    [InlineData("a.iprb", "6\t2024-06-11\t10:00:06\t47\tN\t6.25\tE\t400\tM\t0")]
    public void A_row_without_a_latitude_or_a_fix_is_left_out(string name, string row)
    {
        Files.Add(
            "a.cor",
            $"1\t06/11/2024\t10:00:01\t46.1\tN\t6.25\tE\t1000\tft\t4\n{row}\n11\t06/11/2024\t10:00:11\t46.2\tN\t6.25\tE\t1000\tft\t4");
        GprProfile profile = Files.Read(Files.AddLine(name));
        Assert.Equal(46.15, profile.Traces[5].Latitude.Value, 9);
        Assert.Equal(304.8, profile.Traces[5].Elevation.Value, 9);
        Assert.Contains("1 of the 3 rows", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("FREQUENCY:2000\r\nTIMEWINDOW:8\r\n", 0)]
    [InlineData("FREQUENCY:2000\r\nTIMEWINDOW:16\r\n", 0)]
    [InlineData("FREQUENCY:2000\r\n", 0)]
    [InlineData("FREQUENCY:2,000\r\nTIMEWINDOW:8\r\n", 1)]
    [InlineData("FREQUENCY:2000\r\nTIMEWINDOW:1.#INF\r\n", 1)]
    [InlineData("FREQUENCY:200", 1)]
    public void A_sampling_rate_that_is_cut_short_or_contradicted_brings_a_warning(string rows, int warnings)
    {
        Files.Add("a.rad", "SAMPLES:16\r\n" + rows);
        Files.Read(Files.Add("a.rd3", new byte[96]));
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("FREQUENCY")));
    }

    [Theory]
    [InlineData("06/11/2024", null)]
    [InlineData("06/13/2024", 13)]
    public void A_date_whose_day_could_be_its_month_is_unknown(string date, int? day)
    {
        Files.Add("a.cor", $"1\t{date}\t10:00:01\t46.1\tN\t6.25\tE\t400\tM\t4");
        Assert.Equal(day, Files.Read(Files.AddLine("a.rd3")).Recorded?.Day);
    }

    [Theory]
    [InlineData("beach_0006_1.iprb", 2)]
    [InlineData("beach_0006_A03.iprb", 3)]
    public void Channels_share_the_marks_of_their_line(string name, int channel)
    {
        Files.Add("beach_0006.mrk", "Trace Sample Type\r\n3\t100\t1\r\n12 0 2\r\n13 0 2\r\n");
        GprProfile profile = Files.Read(Files.AddLine(name));
        Assert.Equal(("beach_0006", channel), (profile.Line, profile.Channel));
        Assert.Equal([2, 11], Marked(profile));
        Assert.Contains("past the last", Assert.Single(Warnings));
    }

    // Their MRK files hold a title and no mark.
    [SkippableTheory]
    [InlineData("utility/utility_example.rd3", 1287, 528, 0.152165973, 0.008688, -407149)]
    [InlineData("ringing/Profile_0006.rd3", 2096, 512, 0.176935231, 0.04943, 168372)]
    public void Real_lines_read_right(string name, int traces, int samples, double interval, double step, float sum)
    {
        GprProfile profile = Files.Read(TestData.PathOf("field/" + name));
        Assert.Equal((traces, samples, sum),
            (profile.TraceCount, profile.SampleCount, profile.Traces[traces / 2].Samples.Skip(2).Sum()));
        Assert.Equal(interval, profile.SampleInterval, 1e-9);
        Assert.Equal(step, profile.Positions[1], 1e-9);
        Assert.Empty(Marked(profile));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_timed_line_has_a_rate_and_no_positions()
    {
        string[] paths = [Files.AddLine("a.rd3"), Files.AddLine("b.iprb")];
        Files.Add("a.rad", Rad.Replace("FLAG:1", "FLAG:0").Replace("TIME FLAG:0", "TIME FLAG:1\nTIME INTERVAL:0.1"));
        Files.Add("b.iprh", Iprh.Replace("wheel", "time"));
        Assert.All(
            paths.Select(Files.Read),
            profile => Assert.Equal((null, 10), (profile.Positions, profile.Header.TracesPerSecond)));
    }
}
