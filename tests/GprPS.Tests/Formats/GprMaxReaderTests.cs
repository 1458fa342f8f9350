#if NET
using PureHDF;
#endif

namespace GprPS.Tests.Formats;

/// <summary>The files were written with h5py. Sample t of trace x is 100 × receiver + 10 x + t.</summary>
public sealed class GprMaxReaderTests : FormatTests
{
#if NET
    [Fact]
    public void A_merged_scan_is_transposed_and_its_receivers_sorted_by_number()
    {
        var channels = Files.ReadAll(InstrumentFiles.Committed("merged.out"));
        Assert.Equal([120f, 121f, 122f, 123f, 124f], channels[0].Traces[2].Samples);
        Assert.Equal([111f, 211f, 1011f], channels.Select(channel => channel.Traces[1].Samples[1]));
        Assert.Equal(0.025, channels[0].SampleInterval, 12);
        Assert.Null(channels[0].Positions);
        Assert.Collection(
            Warnings,
            warning => Assert.Contains("Set-GprGeometry -Spacing", warning),
            warning => Assert.Contains("rx2 has no Ez", warning));
    }

    [SkippableFact]
    public void A_faint_Ez_gives_way_to_the_strongest_component()
    {
        string path = TestData.PathOf("faults/cross-polarised.out");
        using var file = H5File.OpenRead(path);
        float strongest = "xyz".Max(axis => file.Dataset($"/rxs/rx1/E{axis}").Read<float[]>().Max(Math.Abs));
        Assert.True(file.Dataset("/rxs/rx1/Ez").Read<float[]>().Max(Math.Abs) < strongest);
        Assert.Equal(strongest, Files.Read(path).Data.Max(Math.Abs));
    }

    [Theory]
    [InlineData(1e-3f, "Ey", 1)]
    [InlineData(9f, "Ez", 0)]
    public void The_strongest_component_is_read_and_a_receiver_without_one_left_out(float ez, string strongest, int warnings)
    {
        var fields = new H5Group { ["Ex"] = new[] { 0, 0.5f, 0 }, ["Ey"] = new[] { 0, -2f, 0 }, ["Ez"] = new[] { 0, ez, 0 } };
        var receivers = new H5Group { ["rx1"] = fields, ["rx2"] = new H5Group { ["Hx"] = new float[3] } };
        var file = new H5File { ["rxs"] = receivers, Attributes = { ["dt"] = 1e-11 } };
        string path = Path.Combine(Files.Root, "a.out");
        file.Write(path);
        Assert.Equal((float[])fields[strongest], Files.Read(path).Data);
        Assert.Contains("rx2 has no electric field", Warnings[0]);
        Assert.Equal(warnings, Warnings.Count(warning => warning.Contains("strongest component, Ey")));
    }

    [Fact]
    public void Other_HDF5_is_refused() =>
        Assert.Contains("not gprMax output", Files.Refusal(InstrumentFiles.Committed("other.h5")).Message);
#else
    [Fact]
    public void Windows_PowerShell_is_told_to_use_version_7() =>
        Assert.Contains("PowerShell 7", Files.Refusal(InstrumentFiles.Committed("merged.out")).Message);
#endif
}
