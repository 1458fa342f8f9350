using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Core.Processing;

namespace GprPS.Tests.Interpretation;

/// <summary>Slices of lines that cross, or that turn.</summary>
public class CrossingLinesTests
{
    private readonly Messages messages = new();

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    public void Bars_of_both_directions_show_unbroken_and_at_full_strength(double crossSpacing)
    {
        // Each line sees only the bar that it crosses: those along X the one at x = 1.25, the others that at y = 2.75.
        GprProfile[] alongX =
            [.. Enumerable.Range(0, 9).Select(k => Walks.Along([(0, k / 2.0), (4, k / 2.0)], (x, _) => Bar(x - 1.25)))];
        var alongY = Enumerable.Range(0, (int)(4 / crossSpacing) + 1)
            .Select(k => Walks.Along([(k * crossSpacing, 0), (k * crossSpacing, 4)], (_, y) => Bar(y - 2.75)));
        double alone = Slice(alongX).GetValue(1.25, 1).Value;

        GprDepthSlice slice = Slice([.. alongX, .. alongY]);

        Assert.All(Enumerable.Range(0, 41).Select(k => k / 10.0), along =>
        {
            Assert.Equal(alone, slice.GetValue(1.25, along).Value, 0.02 * alone);
            Assert.Equal(alone, slice.GetValue(along, 2.75).Value, 0.02 * alone);
        });
        Assert.InRange(slice.GetValue(3.25, 1.25).Value, 0, 0.01);
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void X_and_Y_count_before_GPS()
    {
        GprProfile Both(double y) => Walks.Along([(100, y), (104, y)], (x, _) => Bar(x - 101)) is var line
            ? line.With(table: Walks.ByGps(line, 0.5, 10).Table with { X = line.Table.X, Y = line.Table.Y })
            : null;

        GprDepthSlice slice = Slice(Both(0), Both(0.5));

        Assert.Null(slice.Latitude);
        Assert.InRange(slice.GetValue(101, 0.25).Value, 0.4, 0.7);
    }

    [Fact]
    public void A_grid_in_one_file_gives_what_separate_files_do()
    {
        var corners = Walks.Mowing(5, 5, 0.5);
        static double Pipe(double x, double y) => (1 + x) * Bar(y - 2.5);
        GprDepthSlice apart = Slice([.. Enumerable.Range(0, 5)
            .Select(k => Walks.ByGps(Walks.Along([corners[2 * k], corners[(2 * k) + 1]], Pipe)))]);

        GprDepthSlice whole = Slice(Walks.ByGps(Walks.Along(corners, Pipe)));

        Assert.Equal((apart.ColumnCount, apart.RowCount), (whole.ColumnCount, whole.RowCount));
        Assert.All(
            from x in Enumerable.Range(0, 21) from y in Enumerable.Range(2, 47) select (X: x / 10.0, Y: y / 10.0),
            at => Assert.Equal(apart.GetValue(at.X, at.Y).Value, whole.GetValue(at.X, at.Y).Value, 0.01));
    }

    [Fact]
    public void A_line_spacing_that_lays_a_mowed_grid_straight_is_a_warning()
    {
        var slicer = new DepthSlicer(new(LineSpacing: 0.5), messages.Context);

        slicer.Add(Walks.ByGps(Walks.Along(Walks.Mowing(5, 5, 0.5))));
        slicer.Finish();

        Assert.Contains("walked up and down", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void Only_a_target_in_a_turn_is_a_warning()
    {
        GprProfile line = Walks.Along(Walks.Mowing(3, 5, 0.5));

        TurnCheck.Warn(messages.Context.Begin("Find-GprTarget", line), line, [2.5, 5.25, 8]);

        Assert.Contains("targets at 5.25 m.", Assert.Single(messages.Warnings));
    }

    [SkippableFact]
    public void The_mowed_recording_is_bright_only_over_its_pipe()
    {
        GprProfile line = ProfileReader.Read(TestData.PathOf("faults/mowed.DZT"), messages.Context)[0];

        // The pipe's echo peaks at 16 ns of the raw record.
        GprDepthSlice slice = Slice(3, line);

        Assert.Equal(TestData.Json("faults/answers.json").GetProperty("mowedPasses").GetInt32(),
            ProfileSplit.AtTurns(line, messages.Context).Count());
        Assert.All(Enumerable.Range(0, 21).Select(k => k / 10.0), x =>
        {
            double pipe = slice.GetValue(x, 2.5).Value;
            Assert.All(
                Enumerable.Range(-10, 70).Select(k => k / 10.0).Where(y => Math.Abs(y - 2.5) > 0.7),
                y => Assert.InRange(slice.GetValue(x, y) ?? 0, 0, 0.2 * pipe));
        });
        Assert.Null(slice.GetValue(-0.6, 2.5));
    }

    private static double Bar(double distance) => Math.Exp(-Math.Pow(distance / 0.1, 2));

    private GprDepthSlice Slice(params GprProfile[] lines) => Slice(2, lines);

    private GprDepthSlice Slice(int index, params GprProfile[] lines)
    {
        var slicer = new DepthSlicer(new(Thickness: 4, CellSize: 0.05), messages.Context);
        for (int k = 0; k < lines.Length; k++)
        {
            slicer.Add(lines[k].With(header: lines[k].Header with { Line = $"L{k}" }));
        }

        return slicer.Finish()[index];
    }
}
