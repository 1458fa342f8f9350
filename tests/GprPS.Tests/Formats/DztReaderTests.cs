using GprPS.Core.Formats;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

public sealed class DztReaderTests : FormatTests
{
    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    [InlineData(32)]
    public void Samples_lose_their_offset_and_the_two_header_words(int bits)
    {
        GprProfile profile = Files.Read(Files.Add("a.DZT", Dzt(bits)));
        AssertSamples(profile);
        Assert.Equal([48f, 48f, 48f], profile.Traces[5].Samples.Take(3));
        Assert.Equal([5], Marked(profile));
        Assert.Equal((270, 9, null), (profile.AntennaMHz, profile.Permittivity, profile.Header.TracesPerSecond));
    }

    [Fact]
    public void Each_channel_has_its_own_range_and_antenna()
    {
        var channels = Files.ReadAll(Files.Add("a.DZT", Dzt(16, 2, "300/800D", "none")));
        Assert.Equal([("a-CH1", "a", 1, 800.0, 0.25), ("a-CH2", "a", 2, 300.0, 0.5)], channels.Select(c => (c.Name, c.Line, c.Channel, c.AntennaMHz.Value, c.SampleInterval)));
        Assert.Equal(channels[0].Data.Select(sample => -sample), channels[1].Data);
    }

    [Fact]
    public void A_channel_with_a_blank_header_takes_the_first_with_a_warning()
    {
        byte[] bytes = Dzt(16, 2, "5103", "5103");
        Array.Clear(bytes, 1024, 1024);
        Assert.Equal(0.25, Files.ReadAll(Files.Add("a.DZT", bytes))[1].SampleInterval);
        Assert.Contains("Channel 2 has no header", Assert.Single(Warnings));
    }

    [Fact]
    public void A_small_offset_code_counts_kilobytes_and_a_date_is_unpacked()
    {
        byte[] plain = Put(Put(Dzt(), 2, (short)3), 32, (44 << 25) | (2 << 21) | (29 << 16) | (23 << 11) | (59 << 5) | 29);
        GprProfile profile = Files.Read(Files.Add("a.DZT", [.. plain.Take(1024), .. new byte[2048], .. plain.Skip(1024)]));
        AssertSamples(profile);
        Assert.Equal(new DateTime(2024, 2, 29, 23, 59, 58), profile.Recorded);
    }

    [Fact]
    public void A_mark_word_that_holds_samples_gives_no_marks()
    {
        byte[] bytes = Dzt(32);
        for (int trace = 0; trace < Traces; trace++)
        {
            Put(bytes, 1024 + (4 * Samples * trace) + 4, trace - 3);
        }

        Assert.Empty(Marked(Files.Read(Files.Add("a.DZT", bytes))));
    }

    [Theory]
    [InlineData("SS MINI #338", 1600.0)]
    [InlineData("ssminixt", 2700.0)]
    [InlineData("1.5/1.6GHz", 1500.0)]
    [InlineData("2.6GHZ", 2600.0)]
    [InlineData("62000-003", 2000.0)]
    [InlineData("Horn 1,2 GHz", 1200.0)]
    [InlineData("3500", null)]
    [InlineData("3200MLF", null)]
    public void The_frequency_comes_from_the_model_or_a_unit_and_never_from_a_bare_number(string name, double? megahertz) =>
        Assert.Equal(megahertz, AntennaNames.GssiFrequency(name));

    [Fact]
    public void A_DZX_adds_marks_and_permittivity_but_no_distances()
    {
        Files.Add("A.dzx", """
            <DZX xmlns="www.geophysical.com/DZX/1.02"><GlobalProperties><dielectric>6.25</dielectric><unitsPerScan>0.003</unitsPerScan></GlobalProperties>
            <ProfileGroup><File><Profile><WayPt><scan>0</scan></WayPt><WayPt><scan>9</scan><mark>User</mark></WayPt><WayPt><scan>99</scan><mark/></WayPt></Profile></File></ProfileGroup></DZX>
            """);
        GprProfile profile = Files.Read(Files.Add("a.DZT", Dzt(scansPerMetre: 0)));
        Assert.Equal([5, 9], Marked(profile));
        Assert.Equal((6.25, 24), (profile.Permittivity, profile.Header.TracesPerSecond));
        Assert.Null(profile.Positions);
    }

    [Theory]
    [InlineData("<DZX><GlobalProperties><dielectric>4", "damaged")]
    [InlineData("<!DOCTYPE DZX [<!ENTITY e '4'>]><DZX><dielectric>&e;</dielectric></DZX>", "entities")]
    public void A_bad_DZX_is_left_out_with_a_warning(string xml, string cause)
    {
        Files.Add("a.DZX", xml);
        Assert.Equal(9, Files.Read(Files.AddLine("a.DZT")).Permittivity);
        Assert.Contains(cause, Assert.Single(Warnings));
    }
}
