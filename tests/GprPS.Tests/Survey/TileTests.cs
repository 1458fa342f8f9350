using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Survey;

public class TileTests
{
    private const int Traces = 9000, Samples = 32;

    [Theory]
    [InlineData(4095, false)]
    [InlineData(4096, false)]
    [InlineData(8999, false)]
    [InlineData(100, true)]
    public void Each_trace_has_its_own_pixel_in_order_of_position(int trace, bool isFalling)
    {
        GprProfile line = Profiles.From((_, _) => 0, Traces, samples: Samples);
        line.Data.AsSpan((trace * Samples) + 8, 8).Fill(1);
        if (isFalling)
        {
            line = line.With(table: line.Table with { Positions = [.. Enumerable.Reverse(line.Table.Positions)] });
        }

        var tiles = new TileSet(line, new() { DisplayGain = false });

        int column = isFalling ? Traces - 1 - trace : trace;
        using var jpeg = new MemoryStream();
        tiles.Write(jpeg, 0, column / TileSet.TileWidth);
        using var tile = SKBitmap.Decode(jpeg.ToArray());
        int[] bright =
            [.. Enumerable.Range(0, tile.Width).Where(x => tile.GetPixel(x, 12).Red > (255 * tiles.Zero) + 20)];
        Assert.Equal([column % TileSet.TileWidth], bright);
        Assert.Equal(line.Table.Positions[trace], tiles.Across.At((column + 0.5) / Traces), 6);
        Assert.Equal([3, 1], Enumerable.Range(0, tiles.Widths.Count).Select(tiles.CountAt));
    }

    [Theory]
    [InlineData(40, 256)]
    [InlineData(5, 1024)]
    public void A_period_keeps_ten_rows_or_all_its_samples(int samplesPerPeriod, int rows)
    {
        GprProfile line = Profiles.From((_, _) => 0, 4, samples: 1024);
        for (int k = 0; k < line.Data.Length; k++)
        {
            line.Data[k] = (float)Math.Sin(2 * Math.PI * k / samplesPerPeriod);
        }

        Assert.InRange(new TileSet(line, new()).Rows, 0.98 * rows, 1.02 * rows);
    }

    [Fact]
    public void A_line_of_ordinary_length_adds_one_file()
    {
        using var survey = new TestSurvey();
        survey.Add("A", TileSet.TileWidth);
        survey.Run();

        string id = survey.Find().Lines[0].Id;
        Assert.Equal(
            [".before.jpg", ".thumbnail.jpg", ".view.js"],
            Directory.GetFiles(Path.Combine(survey.Output, "index_files"), id + "*")
                .Select(path => Path.GetFileName(path).Substring(id.Length)).OrderBy(name => name));
    }
}
