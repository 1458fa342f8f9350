using System.Globalization;
using System.Text;
using GprPS.Core.Formats;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>What Conquest, Noggin and the maker's software put into a DT1 and beside it.</summary>
public sealed class Dt1VariantTests : FormatTests
{
    private const double Foot = 0.3048;
    private static readonly string HdInFeet = Hd.Replace("= m", "= ft");

    [SkippableTheory]
    [InlineData("conquest/XL0000", 121, 220, 0.1, 0.01015999, 127358)]
    [InlineData("conquest/YL0000", 121, 220, 0.1, 0.01015999, 134866)]
    [InlineData("splash-pad/LINEX0", 391, 160, 0.2, 0.025, -74.7306740209)]
    [InlineData("noggin250/LINEX0", 114, 150, 0.4, 0.048768, -93.3744329959)]
    public void A_real_line_is_read_without_a_warning(
        string line, int traces, int samples, double interval, double step, double sum)
    {
        GprProfile profile = Files.Read(TestData.PathOf($"field/{line}.DT1"));
        Assert.Equal((traces, samples), (profile.TraceCount, profile.SampleCount));
        Assert.Equal(interval, profile.SampleInterval, 1e-7);
        Assert.Equal(step, profile.Positions[1] - profile.Positions[0], 1e-8);
        Assert.Equal(sum, profile.Traces[traces / 2].Samples.Skip(2).Sum(sample => (double)sample), 1e-3);
        Assert.Empty(Warnings);
    }

    [SkippableFact]
    public void The_Conquest_project_holds_the_same_lines_as_its_export()
    {
        static string Key(GprProfile line) => string.Join(",", line.Traces[60].Samples);
        var packed = Files.ReadAll(TestData.PathOf("field/conquest-project/mesh.gpz"));
        var loose = Directory.GetFiles(TestData.PathOf("field/conquest"), "*.DT1").Select(Files.Read).ToList();
        Assert.Equal(26, packed.Select(line => line.Name).Distinct().Count());
        Assert.Equal(loose.Select(Key).OrderBy(key => key), packed.Select(Key).OrderBy(key => key));
        Assert.All(packed, line => Assert.Null(line.Table.Elevations));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_word_with_another_use_says_nothing_of_its_usual_one()
    {
        byte[] bytes = Each(Dt1(),
            (dt1, at, trace) => Put(Put(Put(dt1, at + 8, 70000 + trace, 9f * trace), at + 24, 7f), at + 96, 1f));
        GprProfile profile = Read(bytes,
            Hd + string.Concat("3 4 7 25".Split(' ').Select(word => $"TRACEHEADERDEF_{word} = PCDF@A\r\n")));
        AssertSamples(profile);
        Assert.Equal((null, null), (profile.Table.Elevations, profile.Table.Marks));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(8, false, 0)]
    [InlineData(20, false, 0)]
    [InlineData(20, true, 0)]
    [InlineData(8, true, 1)]
    public void A_trace_header_that_the_file_itself_disproves_brings_only_a_warning(int at, bool asFloats, int tracesCut)
    {
        byte[] bytes = Put(Dt1(asFloats: asFloats), at, 77f);
        AssertSamples(Read([.. bytes.Take(bytes.Length / Traces * (Traces - tracesCut))]), Traces - tracesCut);
        Assert.Contains("fit it exactly", Warnings[0]);
    }

    [Fact]
    public void The_traces_give_the_sample_count_that_the_header_lacks()
    {
        AssertSamples(Read(Dt1(), Hd.Replace("NUMBER OF PTS/TRC = 8", "")));
        Assert.Contains("own count of 8", Assert.Single(Warnings));
    }

    [Fact]
    public void The_instruments_own_comment_on_a_skipped_trace_is_no_mark()
    {
        byte[] bytes = Put(Dt1(), 96, 1f);
        Encoding.ASCII.GetBytes("skip").CopyTo(bytes, 100);
        Assert.Equal([5], Marked(Read(bytes)));
    }

    [Fact]
    public void Entries_of_a_project_may_start_with_a_dot()
    {
        byte[] hd = Encoding.ASCII.GetBytes(Hd);
        byte[] zip = Zip(("./A/", []), ("./A/line1.dt1", Dt1()), ("A/line1.hd", hd),
            (@"B\line1.dt1", Dt1()), ("./B/line1.hd", hd));
        Assert.Equal(["A_line1", "B_line1"], Files.ReadAll(Files.Add("p.gpz", zip)).Select(line => line.Name));
    }

    [Theory]
    [InlineData("A/b.HD", "b")]
    [InlineData("B/a-CH1.hd", "B_a-CH1")]
    [InlineData("A/a-CH2.hd", "a-CH2")]
    public void A_header_without_its_samples_in_a_project_is_one_line_that_fails(string header, string name)
    {
        byte[] hd = Encoding.ASCII.GetBytes(Hd);
        byte[] zip = Zip(("./A/a-CH1.dt1", Dt1()), ("A/A-CH1.HD", hd), ("A/a.hd", hd), ("A/._c.hd", hd), (header, hd));
        var lines = LineFinder.Find([Files.Add("p.gpz", zip)]);
        Assert.Equal(["a", name], lines.Select(line => line.Name));
        AssertSamples(Assert.Single(lines[0].Read(StepContext.Silent)));
        var error = Assert.Throws<GprException>(() => lines[1].Read(StepContext.Silent));
        Assert.Equal("SamplesMissing", error.Id);
        Assert.Contains(header, error.Message);
    }

    // The ranges are those of the GPS logs.
    [SkippableTheory]
    [InlineData("LINEX0", 167.9, 168.0)]
    [InlineData("LINEX1", 168.3, 168.5)]
    [InlineData("LINEX2", 168.2, 168.3)]
    public void A_Noggin_line_in_feet_has_no_cliff(string line, double lowest, double highest)
    {
        double[] heights = Files.Read(TestData.PathOf($"field/noggin250/{line}.DT1")).Table.Elevations;
        Assert.Equal(lowest, heights.Min(), 0.001);
        Assert.Equal(highest, heights.Max(), 0.001);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(168)]
    [InlineData(1.5)]
    public void Elevations_left_in_metres_give_way_to_the_heights_beside_them(double height)
    {
        GprProfile profile = Read(Each(MixedUnits(height), (dt1, at, _) => Put(dt1, at + 48, height)), HdInFeet);
        Assert.All(profile.Table.Elevations, read => Assert.Equal(height, read, 1e-4));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(new[] { 5 })]
    [InlineData(new[] { 0, 1, 11 })]
    [InlineData(new[] { 9, 10, 11 })]
    public void Traces_without_a_height_beside_them_follow_their_neighbours(int[] without)
    {
        byte[] bytes = Each(MixedUnits(4), (dt1, at, trace) => Put(dt1, at + 48, without.Contains(trace) ? 0 : 4.0));
        Assert.All(Read(bytes, HdInFeet).Table.Elevations, read => Assert.Equal(4, read, 1e-4));
        Assert.Empty(Warnings);
    }

    [SkippableFact]
    public void A_Noggin_line_that_lacks_some_heights_has_no_cliff()
    {
        string stem = TestData.PathOf("field/noggin250/LINEX0");
        byte[] bytes = File.ReadAllBytes(stem + ".DT1");
        Array.ForEach([50, 112], trace => Array.Clear(bytes, (trace * bytes.Length / 114) + 32, 24));
        Assert.All(Read(bytes, File.ReadAllText(stem + ".HD")).Table.Elevations, read => Assert.InRange(read, 167.89, 168.01));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void An_elevation_that_meets_the_GPS_height_by_chance_stays_in_feet()
    {
        byte[] bytes = Each(Dt1(), (dt1, at, trace) => Put(Put(dt1, at + 12, 3 + (trace / 4f)), at + 48, 4.0));
        Assert.Equal(4 * Foot, Read(bytes, HdInFeet).Table.Elevations[4], 9);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Mixed_units_on_a_low_site_with_no_other_heights_are_a_warning()
    {
        Read(MixedUnits(4), HdInFeet);
        Assert.Contains("jump by 2.8 m at trace 10", Assert.Single(Warnings));
    }

    [Fact]
    public void Surveyed_elevations_outrank_the_GPS_unless_they_hold_a_cliff()
    {
        Files.Add("a.GPS", GpsLog(0, 11));
        GprProfile surveyed = Read(Each(Dt1(), (dt1, at, _) => Put(Put(dt1, at + 12, 100f), at + 48, 400.5)), HdInFeet);
        Assert.All(surveyed.Table.Elevations, read => Assert.Equal(100 * Foot, read, 1e-9));
        Assert.All(Read(MixedUnits(400), HdInFeet).Table.Elevations, read => Assert.Equal(400.5, read));
        Assert.Contains("those of the GPS were used", Assert.Single(Warnings));
    }

    [Theory]
    [MemberData(nameof(Cultures))]
    public void A_cliff_with_no_other_heights_is_a_warning(string culture)
    {
        Use(culture);
        Read(MixedUnits(168), HdInFeet);
        Assert.Contains("jump by 116.8 m at trace 10", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(0.45f, 0)]
    [InlineData(1.5f, 1)]
    public void A_steep_slope_is_no_cliff_but_a_jump_spread_over_traces_is(float rise, int warnings)
    {
        Read(Each(Dt1(), (dt1, at, trace) => Put(dt1, at + 12, 100 + (rise * trace))));
        Assert.Equal(warnings, Warnings.Count);
    }

    [Theory]
    [InlineData(500_000, 5_100_000, 0.5)]
    [InlineData(10, 20, 0.5)]
    [InlineData(6, 95, 1e-6)]
    public void Impossible_coordinates_in_the_trace_headers_are_reported(double east, double north, double step)
    {
        Assert.Null(Read(Each(Dt1(), (dt1, at, trace) => Put(dt1, at + 32, east, north + (step * trace)))).Table.Latitudes);
        Assert.Contains("12 of the 12 trace headers", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("9130.0,N,00636.0,W")]
    [InlineData("4675.0,N,00636.0,W")]
    [InlineData("5100000.0,N,500000.0,E")]
    public void Impossible_coordinates_in_a_log_are_reported(string place)
    {
        Files.Add("a.GPS", GpsLog(0, 11) + "Trace #6 at position 0\r\n"
            + Sentence($"GPGGA,120000,{place},1,08,1.0,400.5,M,48.0,M,,"));
        Assert.Equal(46.50005, Read(Dt1()).Traces[5].Latitude.Value, 9);
        Assert.Contains("1 of the 3 position sentences in the GPS log a.GPS give impossible", Assert.Single(Warnings));
    }

    [Fact]
    public void A_GP2_ties_each_sentence_to_the_trace_of_its_row()
    {
        Files.Add("a.gp2", Gp2Log(0, 4, 11) + $"x7,0,0,0,\"{Gga(55).Trim()}\"\r\n");
        Assert.All(Read(Dt1()).Traces, trace => Assert.Equal(46.5 + (1e-5 * trace.Index), trace.Latitude.Value, 9));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(new[] { 0, 5, 11 }, new[] { 0, 5, 11 })]
    [InlineData(new[] { 0, 1 }, new[] { 0, 6, 11 })]
    [InlineData(new int[0], new[] { 0, 6, 11 })]
    public void Of_two_logs_the_GP2_serves_only_if_it_is_fuller(int[] inGps, int[] used)
    {
        Files.Add("a.GPS", GpsLog(inGps));
        Files.Add("a.GP2", Gp2Log(0, 6, 11));
        bool[] fixes = Read(Dt1()).Table.Fixes;
        Assert.Equal(used, Enumerable.Range(0, Traces).Where(trace => fixes[trace]));
        Assert.Empty(Warnings);
    }

    [SkippableFact]
    public void A_real_GP2_gives_the_track_of_the_GPS_file_that_it_was_made_from()
    {
        string stem = TestData.PathOf("field/splash-pad/LINEX0");
        Array.ForEach([".DT1", ".HD", ".GP2"], extension => Files.Add("a" + extension, File.ReadAllBytes(stem + extension)));
        TraceTable newer = Files.Read(Path.Combine(Files.Root, "a.DT1")).Table, older = Files.Read(stem + ".DT1").Table;
        Assert.Equal(-(79 + (38.8879 / 60)), newer.Longitudes[0], 9);
        Assert.Equal(older.Longitudes, newer.Longitudes);
        Assert.Equal(
            46 + (30.0026757 / 60), Files.Read(TestData.PathOf("faults/newer-gps.DT1")).Traces[99].Latitude.Value, 9);
        Assert.Empty(Warnings);
    }

    private static string Fix(int trace) => Gga(30 + (0.0006 * trace));

    private static string GpsLog(params int[] traces) =>
        string.Concat(traces.Select(trace => $"Trace #{trace + 1} at position 0\r\n{Fix(trace)}"));

    private static string Gp2Log(params int[] traces) =>
        ";GPS@@@\r\n;Offset_m=0,0,\r\ntraces,odo_tick,pos(m),time_elapsed(s),GPS\r\n"
        + string.Concat(traces.Select(trace => string.Format(CultureInfo.InvariantCulture,
            "{0},27,{1},0,\"{2}\"\r\n", trace + 1, trace / 2.0, Fix(trace).Trim())));

    private static byte[] MixedUnits(double metres) =>
        Each(Dt1(), (dt1, at, trace) => Put(dt1, at + 12, (float)(trace < 10 ? metres / Foot : metres)));

    private static byte[] Each(byte[] dt1, Action<byte[], int, int> change)
    {
        for (int trace = 0; trace < Traces; trace++)
        {
            change(dt1, trace * dt1.Length / Traces, trace);
        }

        return dt1;
    }

    private GprProfile Read(byte[] dt1, string hd = Hd)
    {
        Files.Add("a.HD", hd);
        return Files.Read(Files.Add("a.DT1", dt1));
    }
}
