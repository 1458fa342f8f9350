using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using GprPS.Rendering;

namespace GprPS.Tests.Rendering;

public class PictureKernelTests
{
    [Theory]
    [InlineData(1, 3)]
    [InlineData(8, 5)]
    [InlineData(257, 40)]
    [InlineData(1601, 60)]
    [InlineData(48001, 4)]
    public void Deflated_rows_inflate_to_themselves_with_the_plain_checksum(int width, int height)
    {
        // Rows of noise with runs of zeros, and last the worst case for the checksum.
        var random = new Random(width);
        byte[] rows = new byte[width * height];
        for (int i = 0; i < rows.Length; i += random.Next(12) == 0 ? random.Next(700) : 1)
        {
            rows[i] = (byte)(i < width ? random.Next(3) : random.Next(256));
        }

        rows.AsSpan(rows.Length - width).Fill(255);
        using var packed = new MemoryStream();
        Zlib.Compress([.. rows, 1, 2, 3], rows.Length, packed);
        byte[] stream = packed.ToArray();
        int length = stream.Length;

        using var inflater = new DeflateStream(new MemoryStream(stream, 2, length - 6), CompressionMode.Decompress);
        using var inflated = new MemoryStream();
        inflater.CopyTo(inflated);
        Assert.Equal(rows, inflated.ToArray());
        uint low = 1, high = 0;
        foreach (byte value in rows)
        {
            low = (low + value) % 65521;
            high = (high + low) % 65521;
        }

        Assert.Equal((high << 16) | low, BinaryPrimitives.ReadUInt32BigEndian(stream.AsSpan(length - 4)));
    }

    [Fact]
    public void A_png_ends_with_the_checksum_that_the_specification_gives_its_last_chunk()
    {
        byte[] png = Drawn.Bytes(
            Profiles.From((_, _) => 0), GprImageFormat.Png, new FigureOptions { Width = 64, Height = 64, Bare = true });

        Assert.Equal([.. Encoding.ASCII.GetBytes("IEND"), 0xAE, 0x42, 0x60, 0x82], png.Skip(png.Length - 8));
    }

    [Theory]
    [InlineData(13, 21, 150, 97)]
    [InlineData(403, 311, 67, 45)]
    [InlineData(500, 9, 129, 70)]
    public void Resampling_matches_a_plain_tent_filter(int columns, int rows, int width, int height)
    {
        var random = new Random(1);
        float[] values = [.. Enumerable.Range(0, columns * rows).Select(_ => (float)((2 * random.NextDouble()) - 1))];
        var grid = new Grid(values, new Sampling(0, 1, columns).ToArray(), new Sampling(0, 1, rows).ToArray());
        byte[] pixels = new byte[width * height];

        new Resampler(grid, new Extent(0, columns - 1), new Extent(0, rows - 1), width, height)
            .Paint(new Extent(-0.5, 0.5), null, pixels, width);

        for (int i = 0; i < pixels.Length; i++)
        {
            double value = Tent(i % width, width, columns).Sum(
                x => Tent(i / width, height, rows).Sum(y => x.Weight * y.Weight * values[(x.Index * rows) + y.Index]));
            Assert.Equal(Math.Clamp(value + 0.5, 0, 1) * Palette.Top, pixels[i], 0.51);
        }
    }

    private static IEnumerable<(int Index, double Weight)> Tent(int pixel, int pixels, int count)
    {
        double size = (count - 1.0) / pixels, centre = (pixel + 0.5) * size, reach = Math.Max(1, size);
        (int Index, double Weight)[] taps =
        [
            .. Enumerable.Range((int)(centre - reach) - 1, (int)(2 * reach) + 4)
                .Where(i => i >= 0 && i < count)
                .Select(i => (i, Math.Max(0, 1 - (Math.Abs(i - centre) / reach)))),
        ];
        double sum = taps.Sum(tap => tap.Weight);
        return taps.Select(tap => (tap.Index, tap.Weight / sum));
    }
}
