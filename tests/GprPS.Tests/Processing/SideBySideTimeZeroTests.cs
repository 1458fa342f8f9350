using GprPS.Core.Formats;
using GprPS.Core.Processing;

namespace GprPS.Tests.Processing;

public class SideBySideTimeZeroTests
{
    private readonly Messages messages = new();

    [Fact]
    public void The_lines_of_a_cube_share_their_median_pick_even_with_a_dead_one()
    {
        GprProfile[] lines = Set(isArray: false, [6, 6.2, double.NaN, 6.1]);

        Assert.All(lines, line => Assert.Equal(-6.1, line.SampleStart, 0.02));
        Assert.All(lines, line => Assert.Equal(GprTimeZeroMethod.FirstPeak, line.Header.TimeZero));
        Assert.Empty(messages.Warnings);
    }

    [Theory]
    [InlineData(false, false, 6.1)]
    [InlineData(false, true, 22)]
    [InlineData(true, false, 22)]
    public void A_pick_far_from_the_others_is_doubted(bool isArray, bool perTrace, double zero)
    {
        GprProfile[] lines = Set(isArray, [6, 6.1, 22, 6.1, 6.2], perTrace);

        Assert.Equal(-zero, lines[2].SampleStart, 0.02);
        Assert.Equal([0, 0, 1, 0, 0], lines.Select(line => line.Warnings.Count));
        Assert.Contains("22 ns", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void The_channels_of_an_array_keep_their_own_delays()
    {
        Assert.Equal([-6, -6.9, -5.3], Set(isArray: true, [6, 6.9, 5.3]).Select(line => Math.Round(line.SampleStart, 1)));
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void Where_the_lines_of_a_cube_disagree_all_are_doubted() =>
        Assert.All(Set(isArray: false, [5, 10, 15, 20]), line => Assert.Contains("5 to 20 ns", Assert.Single(line.Warnings)));

    // It is processed, and has no direct wave left. Line 23 has its first arrival far later than its neighbours.
    [SkippableFact]
    public void The_sample_cube_keeps_one_time_axis_and_its_outlier_is_doubted()
    {
        var lines = ProfileReader.Read(TestData.PathOf("field/segy-cube/cube.SGY"), StepContext.Silent);

        GprProfile[] set = [.. lines.Select(new SideBySideTimeZero(lines, messages.Context).Apply)];

        Assert.Single(set.Select(line => line.SampleStart).Distinct());
        Assert.Contains(set[22].Provenance.Notices, notice => notice.Kind == NoticeKinds.UncertainTimeZero);
    }

    // A direct wave at each of these times, in ns; NaN gives a dead line.
    private GprProfile[] Set(bool isArray, double[] times, bool perTrace = false)
    {
        GprProfile[] lines = [.. times.Select(time => Profiles.From((_, t) => double.IsNaN(time) ? 0 : Profiles.Ricker(t - time)))
            .Select((line, i) => line.With(header: line.Header with
            {
                Channel = i + 1,
                IsSideBySide = true,
                ArrayOffset = isArray ? new(0, 0.1 * i) : null,
            }))];
        return [.. lines.Select(new SideBySideTimeZero(lines, messages.Context, perTrace: perTrace).Apply)];
    }
}
