using System.Globalization;
using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Rendering;

/// <summary>A figure as a reader meets it: its PNG decoded by another codec, and places found from the numbers on its axes.</summary>
internal sealed class Drawn
{
    private readonly Sheet sheet;
    private readonly SKColor[] pixels;

    public Drawn(object item, FigureOptions? options = null)
    {
        options ??= new FigureOptions();
        sheet = Figures.Draw(item, options);
        using SKBitmap bitmap = SKBitmap.Decode(Bytes(item, GprImageFormat.Png, options));
        pixels = bitmap.Pixels;
        Texts = [.. sheet.Shapes.OfType<Label>().Select(label => label.Text)];

        // A plot's frame is the first thing drawn of it, top edge first and left edge third.
        Block[] frame = [.. sheet.Shapes.OfType<Block>().Take(3)];
        Area = frame.Length == 0 ? sheet.Area : new Box(frame[2].Area.Right, frame[2].Area.Top, frame[0].Area.Width - (2 * frame[2].Area.Width), frame[2].Area.Height);
    }

    public string[] Texts { get; }

    public string AllText => string.Join("\n", Texts);

    /// <summary>The inside of the first plot.</summary>
    public Box Area { get; }

    public SKColor this[int x, int y] => pixels[(y * sheet.Width) + x];

    public static byte[] Bytes(object item, GprImageFormat format, FigureOptions? options = null)
    {
        using var stream = new MemoryStream();
        Figures.Write(item, stream, format, options);
        return stream.ToArray();
    }

    public SKColor At(double across, double down) => this[X(across), Y(down)];

    public int X(double value) => Locate(
        value,
        tick => tick.Top == Area.Bottom && tick.Width < tick.Height && tick.Left <= Area.Right ? tick.MiddleX : null);

    public int Y(double value) => Locate(value, tick => tick.Right == Area.Left && tick.Width > tick.Height ? tick.MiddleY : null);

    public IEnumerable<SKColor> Within(Box box) =>
        Enumerable.Range(box.Top, box.Height).SelectMany(y => Enumerable.Range(box.Left, box.Width).Select(x => this[x, y]));

    public IEnumerable<SKColor> Around(double across, double down, int radius) =>
        Within(new Box(X(across) - radius, Y(down) - radius, (2 * radius) + 1, (2 * radius) + 1));

    /// <summary>The value that the first colour bar gives for a colour.</summary>
    public double ValueOf(SKColor color)
    {
        Box bar = sheet.Shapes.OfType<Picture>().First().Area;
        int row = Enumerable.Range(bar.Top, bar.Height).OrderBy(y => Distance(this[bar.Left + 1, y], color)).First();
        (double Value, float Pixel)[] ticks = Ticks(tick => tick.Left == bar.Right && tick.Width > tick.Height ? tick.MiddleY : null);
        return ticks[0].Value + ((row - ticks[0].Pixel) * (ticks[^1].Value - ticks[0].Value) / (ticks[^1].Pixel - ticks[0].Pixel));
    }

    private static int Distance(SKColor a, SKColor b) => Math.Abs(a.Red - b.Red) + Math.Abs(a.Green - b.Green) + Math.Abs(a.Blue - b.Blue);

    private int Locate(double value, Func<Box, float?> pixelOf)
    {
        (double Value, float Pixel)[] ticks = Ticks(pixelOf);
        return (int)(ticks[0].Pixel + ((value - ticks[0].Value) * (ticks[^1].Pixel - ticks[0].Pixel) / (ticks[^1].Value - ticks[0].Value)));
    }

    // Each tick is followed by its number.
    private (double Value, float Pixel)[] Ticks(Func<Box, float?> pixelOf) =>
    [
        .. sheet.Shapes.Zip(sheet.Shapes.Skip(1), (shape, next) => (Tick: shape as Block, Number: next as Label))
            .Where(pair => pair.Tick is not null && pair.Number is not null && pixelOf(pair.Tick.Area) is not null)
            .Select(pair => (double.Parse(pair.Number!.Text.Replace('−', '-'), CultureInfo.InvariantCulture), pixelOf(pair.Tick!.Area)!.Value)),
    ];
}
