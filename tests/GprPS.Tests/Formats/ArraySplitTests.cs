using System.Globalization;
using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

/// <summary>A MALÅ header that lists channels, against what its file holds.</summary>
public sealed class ArraySplitTests : FormatTests
{
    private const int Traces = 160, Samples = 256;

    // 160 traces 0.5 m apart are one line of 80 m, or four of 20 m.
    [Theory]
    [InlineData("line", null, 1, "like those of one line")]
    [InlineData("line", "80", 1, "like those of one line")]
    [InlineData("line", "20", 4, "like those of one line")]
    [InlineData("noise", "79.5", 1, "79.5 m of a single one")]
    [InlineData("noise", "40", 4, "20 m long, and its STOP POSITION gives 40 m")]
    [InlineData("noise", "19.5", 4, null)]
    [InlineData("noise", "0", 4, null)]
    [InlineData("array", null, 4, null)]
    [InlineData("array", "20", 4, null)]
    [InlineData("array", "80", 4, null)]
    public void The_split_is_checked_against_the_length_and_the_traces(string kind, string? stop, int channels, string? says)
    {
        // A dipping reflector. The antennas of an array each have a gain of their own.
        var random = new Random(1);
        short Sample(int trace, int sample) => (short)(random.Next(-20, 21) + kind switch
        {
            "line" => 1000 * Math.Sin(0.3 * (sample - (0.3 * trace))),
            "array" => (1000 + (200 * (trace % 4))) * Math.Sin(0.3 * (sample - (0.3 * (trace / 4)))),
            _ => 0,
        });
        Files.Add("a.rad", InstrumentFiles.Rad.Replace("SAMPLES:8", "SAMPLES:256").Replace("TRACE:12", "TRACE:160")
            .Replace("WINDOW:4.0", "WINDOW:64") + Listing(4) + $"STOP POSITION:{stop}\r\n");
        string path = Files.Add("a.rd3",
            [.. Enumerable.Range(0, Traces * Samples)
                .SelectMany(i => BitConverter.GetBytes(Sample(i / Samples, i % Samples)))]);

        Assert.Equal(Enumerable.Repeat(Traces / channels, channels), Files.ReadAll(path).Select(line => line.TraceCount));
        Assert.Equal(channels, Inventory.Describe(RadarFile.In(path, new())[0], StepContext.Silent).Count);
        Assert.Equal(says is null ? 0 : 1, Warnings.Count);
        Assert.All(Warnings, warning => Assert.Contains(says, warning));
    }

    [SkippableTheory]
    [InlineData("utility/utility_example", 2, 1287)]
    [InlineData("utility/utility_example", 8, 1287)]
    [InlineData("ringing/Profile_0006", 2, 2096)]
    [InlineData("ringing/Profile_0006", 16, 2096)]
    public void A_real_line_under_an_arrays_header_is_known_by_its_traces_alone(string line, int channels, int traces)
    {
        string stem = TestData.PathOf("field/" + line);
        Files.Add("a.rad", Listing(channels) + File.ReadAllText(stem + ".rad").Replace("STOP POSITION", "UNUSED"));
        Assert.Equal(traces, Files.Read(Files.Add("a.rd3", File.ReadAllBytes(stem + ".rd3"))).TraceCount);
        Assert.Contains("read as one line", Assert.Single(Warnings));
    }

    private static string Listing(int channels) => string.Format(
        CultureInfo.InvariantCulture,
        "NUMBER_OF_CH:{0}\r\nCH_X_OFFSETS:{1}\r\n",
        channels,
        string.Join(" ", Enumerable.Range(0, channels)));
}
