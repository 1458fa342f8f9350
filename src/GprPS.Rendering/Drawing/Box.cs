using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A rectangle of whole pixels, counted from the top left of the sheet.</summary>
internal readonly record struct Box(int Left, int Top, int Width, int Height)
{
    public int Right => Left + Width;

    public int Bottom => Top + Height;

    public float MiddleX => Left + (Width / 2f);

    public float MiddleY => Top + (Height / 2f);

    public SKRect ToRect() => new(Left, Top, Right, Bottom);

    /// <summary>What is left inside the margins: at least one pixel.</summary>
    public Box Inset(float left, float top, float right, float bottom) => new(
        Math.Min(Left + (int)left, Right - 1),
        Math.Min(Top + (int)top, Bottom - 1),
        Math.Max(1, Width - (int)left - (int)right),
        Math.Max(1, Height - (int)top - (int)bottom));

    /// <summary>One cell of an even grid laid over this box.</summary>
    public Box Cell(int column, int columns, int row, int rows) =>
        new(Left + (column * Width / columns), Top + (row * Height / rows), Math.Max(1, Width / columns), Math.Max(1, Height / rows));
}
