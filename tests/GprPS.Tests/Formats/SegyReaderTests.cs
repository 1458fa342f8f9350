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
        byte[] bytes = Segy(isBigEndian: false, scalar: -100, fill: trace => [(180, 50_000_000 + (30 * trace)), (184, 70_000_000 - (40 * trace)), (40, 1000), (68, (short)-10)]);
        GprProfile profile = Read(Put(bytes, 3254, (short)2));
        Assert.Equal(5.5 * 0.3048, profile.Positions[^1], 6);
        Assert.Equal(30.48, profile.Traces[0].Elevation.Value, 9);
    }

    [Fact]
    public void Arc_seconds_become_coordinates()
    {
        GprProfile profile = Read(Segy(fill: trace => [(88, (short)2), (72, -6 * 3_600_000), (76, (46 * 3_600_000) + (36 * trace))]));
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
        Assert.Contains("one length", Assert.Throws<GprException>(() => Read(Segy(fill: trace => [(114, (short)(trace < 4 ? Samples : 6))]))).Message);

    [Theory]
    [InlineData(20, 20, "off by 2.5%")]
    [InlineData(250, 400, "first trace gives 400")]
    public void A_coarse_or_contradicted_interval_brings_a_warning(short stated, short ofTraces, string says)
    {
        Assert.Equal(stated / 1000.0, Read(Put(Segy(isBigEndian: false, fill: _ => [(116, ofTraces)]), 3216, stated)).SampleInterval);
        Assert.Contains(says, Assert.Single(Warnings));
    }

    private GprProfile Read(byte[] bytes) => Files.Read(Files.Add("a.sgy", bytes));
}
