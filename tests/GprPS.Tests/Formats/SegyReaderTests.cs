using System.Text;
using GprPS.Core.Formats;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

public sealed class SegyReaderTests : FormatTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(6)]
    [InlineData(8)]
    public void Every_sample_format_reads_in_both_byte_orders(short format)
    {
        AssertSamples(Read(Segy(format)));
        AssertSamples(Read(Segy(format, isBigEndian: false)));
    }

    [Fact]
    public void A_scalar_of_the_wrong_sign_is_turned_with_a_warning()
    {
        Assert.Equal(5.5, Read(Segy(scalar: 1000)).Positions[^1]);
        Assert.Contains("taken as -1000", Assert.Single(Warnings));
    }

    [Fact]
    public void Map_coordinates_in_feet_become_metres_along_the_line()
    {
        byte[] bytes = Segy(
            isBigEndian: false,
            scalar: -100,
            fill: trace =>
                [(180, 50_000_000 + (30 * trace)), (184, 70_000_000 - (40 * trace)), (40, 1000), (68, (short)-10)]);
        GprProfile profile = Read(Put(bytes, 3254, (short)2));
        Assert.Equal(5.5 * 0.3048, profile.Positions[^1], 6);
        Assert.Equal(30.48, profile.Traces[0].Elevation.Value, 9);
    }

    [Fact]
    public void Arc_seconds_become_coordinates()
    {
        GprProfile profile = Read(
            Segy(fill: trace => [(88, (short)2), (72, -6 * 3_600_000), (76, (46 * 3_600_000) + (36 * trace))]));
        Assert.Equal(-6, profile.Traces[10].Longitude);
        Assert.Equal(46.0001, profile.Traces[10].Latitude.Value, 9);

        // A degree of latitude is 111.15 km there.
        Assert.Equal(11.115, profile.Positions[10], 1);
    }

    [Fact]
    public void Floats_in_the_coordinate_fields_are_read_as_such_with_a_warning()
    {
        Assert.Equal(5.5, Read(Segy(scalar: 1, fill: trace => [(72, 0.5f * trace)])).Positions[^1]);
        Assert.Contains("floating-point", Assert.Single(Warnings));
    }

    [Fact]
    public void The_first_trace_stands_in_for_an_empty_binary_header()
    {
        GprProfile profile = Read(Put(Segy(fill: _ => [(114, (short)Samples), (116, (short)250)]), 3216, 0, 0));
        AssertSamples(profile);
        Assert.Null(profile.Positions);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0x0100)]
    public void Extra_text_blocks_are_skipped(short revision)
    {
        byte[] bytes = Put(Segy(isBigEndian: false), 3500, revision, (short)1, (short)1);
        AssertSamples(Read([.. bytes.Take(3600), .. new byte[3200], .. bytes.Skip(3600)]));
    }

    [Fact]
    public void Traces_of_several_lengths_are_refused() =>
        Assert.Contains(
            "one length",
            Assert.Throws<GprException>(() => Read(Segy(fill: trace => [(114, (short)(trace < 4 ? Samples : 6))])))
                .Message);

    [Theory]
    [InlineData(20, 20, "off by 2.5%")]
    [InlineData(250, 400, "first trace gives 400")]
    public void A_coarse_or_contradicted_interval_brings_a_warning(short stated, short ofTraces, string says)
    {
        Assert.Equal(
            stated / 1000.0,
            Read(Put(Segy(isBigEndian: false, fill: _ => [(116, ofTraces)]), 3216, stated)).SampleInterval);
        Assert.Contains(says, Assert.Single(Warnings));
    }

    // The separation and the date are those in the file's text.
    [SkippableTheory]
    [InlineData("oko-slab/rebar.seg", 95, 511, 0.046, 0.02001064, -5333, 0.05, "2003-03-21", 1)]
    [InlineData("oko-road/asphalt.seg", 575, 230, 0.097, 0.05, -1689, 0.188, "2002-08-06", 0)]
    public void OKO_exports_read_right(
        string name, int traces, int samples, double interval, double step, float sum, double separation, string date,
            int warnings)
    {
        string path = TestData.PathOf("field/" + name);
        GprProfile profile = Files.Read(path);
        Assert.Equal((traces, samples, interval), (profile.TraceCount, profile.SampleCount, profile.SampleInterval));
        Assert.Equal((sum, separation, 4.5),
            (profile.Traces[traces / 2].Samples.Skip(2).Sum(), profile.AntennaSeparation, profile.Permittivity));
        Assert.Equal((TextHeader.ParseDate(date), warnings), (profile.Recorded?.Date, Warnings.Count));
        Assert.Equal(step, profile.Positions[^1] / (traces - 1), 8);
        Assert.Equal(step, Info(path).TraceSpacing.Value, 8);
    }

    [Theory]
    [InlineData(-1000, 0)]
    [InlineData(-100, 1)]
    [InlineData(0, 1)]
    public void The_step_in_an_OKO_text_settles_the_unit(short scalar, int warnings)
    {
        const string Text = "by GeoScan32 \nTrace by trace step 500mm \nDistances in traces are expressed in santimeters";
        Assert.Equal(5.5, Files.Read(Files.Add("a.seg", WithText(Segy(scalar: scalar), Text))).Positions[^1], 9);
        Assert.Equal(warnings, Warnings.Count);
    }

    [Theory]
    [InlineData("U:\u0001\0", 100, "SEG-2")]
    [InlineData("U:\u0001\0", 9000, "SEG-2")]
    [InlineData("segments", 100, "not SEG-Y")]
    [InlineData("segments", 9000, "not SEG-Y")]
    public void A_seg_file_of_another_kind_is_refused(string start, int length, string says) =>
        Assert.Contains(says, Files.Refusal(Files.Add("a.seg", WithText(new byte[length], start))).Message);

    [SkippableFact]
    public void The_drone_sample_has_its_track_heights_and_mark()
    {
        GprProfile profile = Files.Read(TestData.PathOf("faults/drone.sgy"));
        Assert.Equal((46.5, 6.6), (profile.Traces[0].Latitude, profile.Traces[0].Longitude));
        Assert.Equal(6.3, profile.Positions[^1], 0.02);
        Assert.All(profile.Traces, trace => Assert.Equal(12.5, trace.Elevation));
        Assert.Equal([30], Marked(profile));
        Assert.Empty(Warnings);
    }

    // 33.5° south, 70.6° west, and 0.00001° north for each trace.
    [Theory]
    [InlineData(-7036, -3330, 60, 2, -1000)]
    [InlineData(-70.6, -33.5, 1, 2, 1)]
    [InlineData(-254160, -120600, 3600, 2, -10000)]
    public void Radar_Systems_coordinates_are_read_in_any_unit(
        double x, double y, double perDegree, short units, short scalar)
    {
        double Y(int trace) => y + (1e-5 * perDegree * trace);
        GprProfile profile = Read(Segy(scalar: scalar, fill: trace =>
            [(88, units), (72, (float)x), (76, (float)Y(trace)), (182, x), (190, Y(trace)), (40, 500f + trace),
                (236, (short)(trace == 3 ? 0x5555 : 0))]));
        Assert.Equal(-70.6, profile.Traces[10].Longitude.Value, 9);
        Assert.Equal(-33.4999, profile.Traces[10].Latitude.Value, 9);
        Assert.Equal(510, profile.Traces[10].Elevation);
        Assert.Equal([3], Marked(profile));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_fix_that_is_held_until_the_next_is_no_stop()
    {
        GprProfile profile = Read(
            Segy(
                fill: trace =>
                    [(88, (short)2), (72, 6 * 3_600_000), (76, (46 * 3_600_000) + (36 * (trace - (trace % 3))))]));
        Assert.Equal(46.00004, profile.Traces[4].Latitude.Value, 9);
    }

    [Theory]
    [InlineData(2, -10000, 66_000, 465_000, "as degrees")]
    [InlineData(3, -1000, 23_760_000, 167_400_000, "as arc seconds")]
    [InlineData(2, 1000, 23_760_000, 167_400_000, "divisor")]
    [InlineData(4, -1000, 63_600_000, 463_000_000, null)]
    public void A_unit_that_gives_no_possible_track_yields_to_one_that_does(
        short units, short scalar, int x, int y, string? says)
    {
        GprTrace first = Read(Segy(scalar: scalar, fill: trace => [(88, units), (72, x), (76, y + trace)])).Traces[0];
        Assert.Equal((6.6, 46.5), (Math.Round(first.Longitude.Value, 9), Math.Round(first.Latitude.Value, 9)));
        Assert.Contains(says ?? "none", Warnings.SingleOrDefault() ?? "none");
    }

    [Theory]
    [InlineData(Traces, "are impossible")]
    [InlineData(2, "2 of 12")]
    public void Impossible_coordinates_bring_a_warning(int count, string says)
    {
        GprProfile profile = Read(Segy(fill: trace =>
            [(88, (short)2), (72, 6 * 3_600_000), (76, trace < count ? int.MaxValue : (46 * 3_600_000) + trace)]));
        Assert.Equal(count == Traces, profile.Traces[^1].Latitude is null);
        Assert.Contains(Warnings, warning => warning.Contains(says));
    }

    [Fact]
    public void Impossible_heights_bring_a_warning()
    {
        Assert.Null(Read(Segy(fill: _ => [(40, 99999)])).Traces[0].Elevation);
        Assert.Contains("heights", Assert.Single(Warnings));
    }

    [SkippableFact]
    public void The_revision_2_sample_has_its_exact_interval()
    {
        Assert.Equal(0.004717, Files.Read(TestData.PathOf("faults/revision2.sgy")).SampleInterval, 12);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(2, 20, 19.53e-6, 0.01953, 0)]
    [InlineData(2, 0, 19.53e-6, 0.01953, 0)]
    [InlineData(2, 20, 19.53, 0.01953, 0)]
    [InlineData(2, 250, 19.53e-6, 0.01953, 1)]
    [InlineData(2, 250, double.NaN, 0.25, 1)]
    [InlineData(1, 250, 19.53e-6, 0.25, 0)]
    public void The_exact_interval_of_revision_2_wins(
        sbyte revision, short whole, double exact, double interval, int warnings)
    {
        Assert.Equal(interval,
            Read(Put(Put(Put(Segy(isBigEndian: false), 3216, whole), 3272, exact), 3500, revision)).SampleInterval, 12);
        Assert.Equal(warnings, Warnings.Count);
    }

    [Fact]
    public void The_extra_headers_and_the_trailer_of_revision_2_are_skipped()
    {
        byte[] plain = Put(Put(Put(Segy(isBigEndian: false), 3500, (sbyte)2), 3506, 1), 3528, 1);
        var records = Enumerable.Range(0, Traces).Select(trace => plain.Skip(3600 + (272 * trace)).Take(272).ToArray());
        AssertSamples(Read([.. plain.Take(3600),
            .. records.SelectMany(one => one.Take(240).Concat(new byte[240]).Concat(one.Skip(240))), .. new byte[3200]]));
        Assert.Empty(Warnings);
    }

    // 76 samples would make six whole traces of the same bytes.
    [Theory]
    [InlineData(3220, 5, "Its traces hold 8")]
    [InlineData(3220, 76, "Its traces hold 8")]
    [InlineData(3600 + 114, 5, "Its traces hold 8")]
    [InlineData(3600 + (272 * 4) + 114, 5, "wrong number of samples")]
    [InlineData(3504, 1, "extra blocks")]
    public void One_wrong_count_is_overruled_by_the_rest(int at, short count, string says)
    {
        AssertSamples(
            Read(Put(Put(Segy(isBigEndian: false, fill: _ => [(114, (short)Samples)]), 3500, (short)0x0100), at, count)));
        Assert.Contains(says, Assert.Single(Warnings));
    }

    [Fact]
    public void A_long_line_is_described_from_some_of_its_headers()
    {
        byte[] head = Segy(isBigEndian: false), record = [.. head.Skip(3600).Take(272)];
        string path = Files.Add("a.sgy",
            [.. head.Take(3600), .. Enumerable.Range(0, 5000).SelectMany(trace => Put([.. record], 72, 20 * trace))]);
        Assert.Equal(99.98, Info(path).LineLength.Value, 9);
    }

    private static GprFileInfo Info(string path) =>
        Assert.Single(Inventory.Describe(RadarFile.In(path, new())[0], StepContext.Silent));

    private static byte[] WithText(byte[] bytes, string text)
    {
        Encoding.ASCII.GetBytes(text).CopyTo(bytes, 0);
        return bytes;
    }

    private GprProfile Read(byte[] bytes) => Files.Read(Files.Add("a.sgy", bytes));
}
