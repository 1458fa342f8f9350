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
    public void Records_after_the_traces_are_left_out()
    {
        AssertSamples(Files.Read(Files.Add("a.dt", [.. Line(), .. Record("AA", "note")])), samples: SampleCount);
        Assert.Contains("212 bytes after the last", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(new[] { 7 }, 0, 1)]
    [InlineData(new[] { 5 }, 'S', 1)]
    [InlineData(new[] { 0 }, 0xFF, 1)]
    [InlineData(new[] { 0, 1, 6 }, 0, Length)]
    [InlineData(new[] { 9, 10, 11 }, 0, Length)]
    [InlineData(new[] { 3, 4, 5, 6, 7, 8, 9, 10 }, 0, Length)]
    public void Damaged_traces_are_blanked_and_the_others_keep_their_places(int[] damaged, int value, int count)
    {
        byte[] bytes = Line(zero: 32768);
        Array.ForEach(damaged, trace => bytes.AsSpan(MainAt + ((trace + 1) * Length), count).Fill((byte)value));
        AssertBlanked(bytes, damaged);
    }

    [Fact]
    public void After_lost_bytes_no_trace_is_trusted_even_if_it_starts_like_one()
    {
        byte[] shifted = [.. Line().Take(MainAt + (3 * Length) - 4), .. Line().Skip(MainAt + (3 * Length)), 0, 0, 0, 0];
        shifted[MainAt + (9 * Length)] = (byte)'R';
        AssertBlanked(shifted, [.. Enumerable.Range(1, 11)]);
    }

    [Fact]
    public void A_line_of_zeros_is_refused() => Assert.Contains("none of its traces",
        Files.Refusal(Files.Add("a.dt", [.. Line().Take(MainAt + Length), .. new byte[Traces * Length]])).Message);

    [SkippableFact]
    public void A_real_line_with_a_zeroed_tail_keeps_the_rest()
    {
        string path = TestData.PathOf("field/ids-slab/LID10001.dt");
        byte[] bytes = File.ReadAllBytes(path);
        Array.Clear(bytes, bytes.Length - (3 * 1028), 3 * 1028);
        GprProfile whole = Files.Read(path), damaged = Files.Read(Files.Add("a.dt", bytes));
        Assert.Equal(whole.Positions, damaged.Positions);
        Assert.Equal([.. whole.Data.Take(whole.Data.Length - (3 * 512)), .. new float[3 * 512]], damaged.Data);
        Assert.Contains("3 of the", Assert.Single(Warnings));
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

    private void AssertBlanked(byte[] bytes, int[] blanked)
    {
        GprProfile profile = Files.Read(Files.Add("a.dt", bytes));
        Assert.Equal(
            Enumerable.Range(0, Traces).Select(trace => (0.5 * trace, blanked.Contains(trace) ? 0f : Value(trace, 3))),
            profile.Traces.Select(trace => (trace.Position.Value, trace.Samples[3])));
        Assert.Equal(blanked.Contains(5) ? [] : [5], Marked(profile));
        Assert.Contains(
            $"{blanked.Length} of the 12 traces are damaged, the first being trace {blanked[0]},", Assert.Single(Warnings));
    }
}
