using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A whole sheet on a page of a PDF, scaled, with its top left corner at a point.</summary>
internal sealed class Inset(Sheet sheet, SKPoint corner, float scale) : Shape
{
    public Sheet Sheet => sheet;

    public SKPoint Corner => corner;

    public float Scale => scale;

    public override bool IsGray => sheet.IsGray;
}

/// <summary>A picture file, pixel for pixel, for a page of a PDF.</summary>
internal sealed class Photo(byte[] file) : Shape
{
    public byte[] File => file;

    public override bool IsGray => false;

    /// <summary>A sheet of its size that holds it; null if it is no picture.</summary>
    public static Sheet? OnSheet(byte[] file) => SKBitmap.DecodeBounds(file) is { Width: > 0, Height: > 0 } size
        ? new Sheet(size.Width, size.Height) { Shapes = { new Photo(file) } }
        : null;
}
