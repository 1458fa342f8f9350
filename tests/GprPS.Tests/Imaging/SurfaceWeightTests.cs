using GprPS.Core.Formats;
using GprPS.Core.Imaging;
using GprPS.Core.Processing;

namespace GprPS.Tests.Imaging;

/// <summary>
/// Kirchhoff's weights grow without bound towards time zero, and a sample can lie as near to it as it likes.
/// </summary>
public class SurfaceWeightTests
{
    [SkippableTheory]
    [InlineData("faults/zero-on-a-sample.DZT", 3.999)]
    [InlineData("field/dune/FILE____032.DZT", 5.5312)]
    public void The_first_row_is_no_stronger_than_a_few_times_the_next(string path, double zero)
    {
        GprProfile line = TimeZero.At(
            ProfileReader.Read(TestData.PathOf(path), StepContext.Silent)[0], StepContext.Silent, zero);
        GprProfile image = line.Migrate(0.1);
        int first = Array.FindIndex(image.Axis.ToArray(), time => time > 0);
        double Row(int sample) => image.Traces.Max(trace => Math.Abs(trace.Samples[sample]));
        Assert.InRange(image.Axis[first], 0, 0.002);
        Assert.InRange(Row(first) / Row(first + 1), 0, 3);
    }

    // The second antenna separation puts a transmitter right over each image trace.
    [Theory]
    [InlineData(1e-3, 0.05, 0, 400.0)]
    [InlineData(1e-6, 0.05, 0.1, 400.0)]
    [InlineData(1e-3, 0.5, 0, 400.0)]
    [InlineData(1e-3, 0.05, 0, null)]
    public void A_flat_wave_at_the_surface_is_not_amplified(
        double firstTime, double spacing, double separation, double? megahertz)
    {
        GprProfile line = Flat(firstTime, 41, spacing, megahertz);
        GprProfile image = line.With(header: line.Header with { AntennaSeparation = separation }).Migrate(0.1);
        Assert.InRange(image.Data.Max(Math.Abs), 0.2, 2);
    }

    [Fact]
    public void Nor_is_it_before_the_stack()
    {
        GprProfile traces = Flat(1e-3, 2, null, 400);
        traces = traces.With(table: traces.Table with { Offsets = [0, 0.1] });
        GprGather[] gathers = [.. Enumerable.Range(0, 41).Select(i => new GprGather(traces, i * 0.05))];
        Assert.InRange(
            PrestackMigration.Apply(gathers, StepContext.Silent, Sections.Zones([0.1])).Data.Max(Math.Abs), 0.2, 2);
    }

    private static GprProfile Flat(double firstTime, int traces, double? spacing, double? megahertz)
    {
        GprProfile line = Profiles.From(
            (_, t) => Profiles.Ricker(t - 4), traces, 256, spacing: spacing, megahertz: megahertz);
        return line.With(axis: line.Axis with { Start = firstTime - 4 });
    }
}
