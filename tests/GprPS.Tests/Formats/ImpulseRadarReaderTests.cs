using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

public sealed class ImpulseRadarReaderTests : FormatTests
{
    [Theory]
    [InlineData("", 2)]
    [InlineData("DATA VERSION: 2", 4)]
    public void The_length_of_a_whole_file_gives_the_bits_that_its_header_lacks(string version, int size)
    {
        Files.Add("a.iprh", Iprh.Replace("DATA VERSION: 16", version));
        AssertSamples(Files.Read(Files.Add("a.iprb", Bare(size))));
        Assert.Contains($"fits {8 * size} bits", Assert.Single(Warnings));
        Assert.Contains("DATA VERSION", Files.Refusal(Files.Add("a.iprb", [.. Bare(size).Skip(32)])).Message);
    }
}
