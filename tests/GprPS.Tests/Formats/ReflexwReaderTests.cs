using static GprPS.Tests.Formats.ReflexwBytes;

namespace GprPS.Tests.Formats;

public sealed class ReflexwReaderTests : FormatTests
{
    [Theory]
    [InlineData("a.DAT", "a.PAR", false, false)]
    [InlineData("a.00T", "a.00R", false, true)]
    [InlineData("a.07t", "A.07R", true, false)]
    [InlineData("a.99T", "a.99r", true, true)]
    public void Both_versions_and_both_sample_formats_are_read(string name, string parameters, bool isNewer, bool asFloats)
    {
        Files.Add(parameters, Parameters(isNewer, asFloats));
        GprProfile profile = Files.Read(Files.Add(name, Data(asFloats)));
        AssertSamples(profile);
        Assert.Equal((10f, 5.5, new DateTime(2024, 6, 11, 10, 11, 13)),
            (profile.Traces[1].Samples[0], profile.Positions[^1], profile.Recorded));
        Assert.Equal([5], Marked(profile));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_cut_line_keeps_its_times_and_feet_become_metres(bool isNewer)
    {
        GprProfile profile = Read(Parameters(isNewer, distance: "FOOT", start: 12));
        Assert.Equal((12, 0.1524), (profile.SampleStart, profile.Positions[1]));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void What_is_doubtful_is_said()
    {
        Assert.Null(Read(Parameters(distance: "SECOND")).Positions);
        Read(Parameters(type: "3D-const.offset"));
        Read(InstrumentFiles.Put(Parameters(), 468, 4f));
        Assert.Collection(
            Warnings,
            unit => Assert.Contains("'SECOND'", unit),
            type => Assert.Contains("'3D-const.offset'", type),
            window => Assert.Contains("window of 4 ns", window));
    }

    [Theory]
    [InlineData("ms", "seismic")]
    [InlineData("METER", "depth section")]
    public void Data_that_are_not_radar_times_are_refused(string unit, string kind) =>
        Assert.Contains(kind, Assert.Throws<GprException>(() => Read(Parameters(time: unit))).Message);

    [Fact]
    public void A_parameter_file_that_is_missing_or_wrong_is_named()
    {
        Assert.Contains("a.PAR that a Reflexw file needs is missing", Files.Refusal(Files.Add("a.DAT", Data())).Message);
        Files.Add("a.00R", Parameters());
        Assert.Contains("a.01R is missing", Files.Refusal(Files.Add("a.01T", Data())).Message);
        Assert.Contains("a.PAR: It has 2000 bytes", Assert.Throws<GprException>(() => Read(new byte[2000])).Message);
        foreach (int at in new[] { 420, 424 })
        {
            byte[] huge = InstrumentFiles.Put(Parameters(isNewer: true), at, 2_000_000_000);
            Assert.Equal(GprErrorKind.LimitsExceeded, Assert.Throws<GprException>(() => Read(huge)).Kind);
        }
    }

    [SkippableFact]
    public void A_real_file_equals_the_DZT_that_it_came_from_but_for_clipping()
    {
        GprProfile copy = Files.Read(TestData.PathOf("field/reflexw/FILE____346.DAT"));
        Assert.Empty(Warnings);
        GprProfile original = Files.Read(TestData.PathOf("field/one-bar/FILE____346.DZT"));
        Assert.Equal(original.Axis, copy.Axis);
        Assert.Equal(original.Positions[^1], copy.Positions[^1], 6);

        // The first two words of a DZT scan are no samples.
        static float[] Samples(GprProfile profile) => [.. profile.Traces.SelectMany(trace => trace.Samples.Skip(2))];
        Assert.Equal(Samples(original).Select(sample => Math.Max(-32760, Math.Min(32760, sample))), Samples(copy));
        Assert.Equal(787, Samples(original).Count(sample => Math.Abs(sample) > 32760));
    }

    private GprProfile Read(byte[] parameters)
    {
        Files.Add("a.PAR", parameters);
        return Files.Read(Files.Add("a.DAT", Data()));
    }
}
