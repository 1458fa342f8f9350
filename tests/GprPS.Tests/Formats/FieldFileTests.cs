using System.Globalization;
using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

/// <summary>Real files against the values that independent code read from them.</summary>
public sealed class FieldFileTests : FormatTests
{
    [SkippableFact]
    public void Every_row_of_the_second_table_is_read()
    {
        string[] rows = File.ReadAllLines(TestData.PathOf("expected-2.csv"));
        Assert.Equal("path,traces,samples,sampleIntervalNs,stepM,midTraceSum,marks", rows[0]);
        Assert.NotEmpty(rows.Skip(1));
        Assert.All(rows.Skip(1), row =>
        {
            string[] cells = row.Split(',');
            double? Cell(int index) =>
                cells[index].Length == 0 ? null : double.Parse(cells[index], CultureInfo.InvariantCulture);
            string path = TestData.PathOf("field/" + cells[0]);
            GprProfile profile = Files.Read(path);
            Assert.Equal((Cell(1), Cell(2)), (profile.TraceCount, profile.SampleCount));
            AssertNear(Cell(3), profile.SampleInterval);
            AssertNear(Cell(4), (profile.Positions?[^1] - profile.Positions?[0]) / (profile.TraceCount - 1));
            Assert.Equal(Cell(6) ?? Marked(profile).Length, Marked(profile).Length);

            // A float keeps 24 bits, and so rounds larger samples.
            double[] middle = [.. profile.Traces[profile.TraceCount / 2].Samples.Skip(2).Select(sample => (double)sample)];
            double rounding = middle.Select(Math.Abs).Where(size => size > 1 << 24).Sum() / (1 << 24);
            Assert.Equal(Cell(5).Value, middle.Sum(), 0.001 + rounding);

            var info = Assert.Single(Inventory.Describe(RadarFile.In(path, new())[0], StepContext.Silent));
            Assert.Equal((profile.Name, profile.TraceCount, profile.SampleInterval),
                (info.Name, info.TraceCount, info.SampleInterval));
        });
    }

    private static void AssertNear(double? expected, double? actual)
    {
        Assert.Equal(expected is null, actual is null);
        Assert.Equal(expected ?? 0, actual ?? 0, 1e-6 * (expected ?? 0));
    }
}
