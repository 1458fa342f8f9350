using static GprPS.Tests.Formats.IdsBytes;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

public sealed class IdsReaderTests : FormatTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(32768)]
    public void A_line_has_its_samples_antennas_date_and_marks(int zero)
    {
        GprProfile profile = Files.Read(Files.Add("a.dt", Line(zero: zero)));
        AssertSamples(profile, samples: SampleCount);
        Assert.Equal((250, 0.4, new DateTime(2024, 6, 11, 10, 11, 13)),
            (profile.AntennaMHz, profile.AntennaSeparation, profile.Recorded));
        Assert.Equal([5], Marked(profile));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void The_antennas_come_from_one_record_or_are_chosen_among_several()
    {
        byte[] pair = Record("ATR", Antenna("0", "0.06", "600") + Antenna("0", "-0.06", "600"));
        GprProfile single = Files.Read(Files.Add("a.dt", Line(others: [pair, Record("FX", Numbers("2.5"))])));
        Assert.Equal((600, 0.12, 2.5), (single.AntennaMHz, single.AntennaSeparation, single.Positions[0]));

        GprProfile second = Files.Read(Files.Add("b.dt", Line(others:
        [
            Put(Record("AC1"), 4, 2, 2, 2, 1),
            Record("ATX", Antenna("0", "0", "200") + Antenna("0", "0.5", "900")),
            Record("ARX", Antenna("0", "0.2", "900") + Antenna("0", "2", "200")),
        ])));
        Assert.Equal((900, 0.3), (second.AntennaMHz, second.AntennaSeparation));
    }

    [Fact]
    public void A_line_without_the_wheel_has_a_rate_and_no_distances()
    {
        GprProfile profile = Files.Read(Files.Add("a.dt", Line(wheel: 0)));
        Assert.Null(profile.Positions);
        Assert.Equal(50, profile.Header.TracesPerSecond);
    }

    [Fact]
    public void Records_after_the_traces_are_left_out_but_one_among_them_is_damage()
    {
        AssertSamples(Files.Read(Files.Add("a.dt", [.. Line(), .. Record("AA", "note")])), samples: SampleCount);
        Assert.Contains("212 bytes after the last", Assert.Single(Warnings));

        byte[] shifted = [.. Line().Take(MainAt + (4 * Length) - 2), .. Line().Skip(MainAt + (4 * Length))];
        Assert.Contains("trace 3 does not start", Files.Refusal(Files.Add("a.dt", shifted)).Message);
    }

    [Fact]
    public void What_is_doubtful_is_said()
    {
        Files.Read(Files.Add("a.dt", Put(Line(), MainAt + 28, 4)));
        Files.Read(Files.Add("a.dt", Put(Line(), MainAt + Length + 1, (sbyte)1, (short)6)));
        Assert.Collection(
            Warnings, stack => Assert.Contains("4 scans", stack), flag => Assert.Contains("1 traces as invalid", flag));
        Assert.Contains("100 samples per trace", Files.Refusal(Files.Add("a.dt", Put(Line(), MainAt + 20, 100))).Message);
    }

    [SkippableTheory]
    [InlineData("ids-slab/LID10001.dt", 3000, 0.065, new int[0])]
    [InlineData("ids-marble/LA010001.DT", 600, 0.12, new[] { 0, 184 })]
    public void A_real_line_has_its_antennas_and_marks(string path, double megahertz, double separation, int[] marks)
    {
        GprProfile profile = Files.Read(TestData.PathOf("field/" + path));
        Assert.Equal((megahertz, separation), (profile.AntennaMHz, profile.AntennaSeparation));
        Assert.Equal(marks, Marked(profile));
        Assert.Empty(Warnings);
    }
}
