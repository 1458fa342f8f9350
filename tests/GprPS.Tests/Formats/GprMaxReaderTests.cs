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
        Assert.Collection(Warnings, warning => Assert.Contains("Set-GprGeometry -Spacing", warning), warning => Assert.Contains("rx2 has no Ez", warning));
    }

    [Fact]
    public void Other_HDF5_is_refused() => Assert.Contains("not gprMax output", Files.Refusal(InstrumentFiles.Committed("other.h5")).Message);
#else
    [Fact]
    public void Windows_PowerShell_is_told_to_use_version_7() => Assert.Contains("PowerShell 7", Files.Refusal(InstrumentFiles.Committed("merged.out")).Message);
#endif
}
