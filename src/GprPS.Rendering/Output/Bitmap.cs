using System.Buffers;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Pooled pixels that both our kernels and Skia draw on: one byte each when grey, else blue, green, red, alpha.</summary>
internal sealed class Bitmap : IDisposable
{
    private readonly byte[] pixels;
    private GCHandle pin;

    private Bitmap(int width, int height, bool isGray)
    {
        (Width, Height, IsGray) = (width, height, isGray);
        pixels = ArrayPool<byte>.Shared.Rent(Stride * height);
        pin = GCHandle.Alloc(pixels, GCHandleType.Pinned);
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsGray { get; }

    public int Stride => IsGray ? Width : 4 * Width;

    private SKImageInfo Info => new(Width, Height, IsGray ? SKColorType.Gray8 : SKColorType.Bgra8888, SKAlphaType.Opaque);

    public static Bitmap Of(Picture picture)
    {
        var bitmap = new Bitmap(picture.Area.Width, picture.Area.Height, picture.IsGray);
        bitmap.Paint(picture, 0, 0);
        return bitmap;
    }

    public static Bitmap Of(Sheet sheet)
    {
        var bitmap = new Bitmap(sheet.Width, sheet.Height, sheet.IsGray);
        bitmap.pixels.AsSpan(0, bitmap.Stride * bitmap.Height).Fill(0xFF);
        using SKSurface surface = SKSurface.Create(bitmap.Info, bitmap.pin.AddrOfPinnedObject(), bitmap.Stride);
        SkiaPainter.Paint(sheet, surface.Canvas, picture => bitmap.Paint(picture, picture.Area.Left, picture.Area.Top));
        return bitmap;
    }

    public ReadOnlySpan<byte> Row(int y) => new(pixels, y * Stride, Stride);

    /// <summary>A view for Skia, valid until this bitmap is disposed.</summary>
    public SKPixmap ToPixmap() => new(Info, pin.AddrOfPinnedObject(), Stride);

    public void Dispose()
    {
        pin.Free();
        ArrayPool<byte>.Shared.Return(pixels);
    }

    private void Paint(Picture picture, int left, int top)
    {
        if (IsGray)
        {
            picture.PaintLevels(pixels.AsSpan((top * Width) + left), Width);
        }
        else
        {
            picture.PaintColors(MemoryMarshal.Cast<byte, uint>(pixels.AsSpan()).Slice((top * Width) + left), Width);
        }
    }
}
