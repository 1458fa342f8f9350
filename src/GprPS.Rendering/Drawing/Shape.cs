using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Something drawn on a <see cref="Sheet"/>. Every output format draws these few kinds.</summary>
internal abstract class Shape
{
    public abstract bool IsGray { get; }
}

/// <summary>A filled rectangle on whole pixels, which keeps frames and ticks crisp.</summary>
internal sealed class Block(Box area, SKColor color) : Shape
{
    public Box Area => area;

    public SKColor Color => color;

    public override bool IsGray => Ink.IsGray(color);
}

/// <summary>A line through points, or with no thickness the filled polygon, cut off at <see cref="Clip"/>.</summary>
internal sealed class Outline(SKPoint[] points, SKColor color, float thickness, Box clip) : Shape
{
    public SKPoint[] Points => points;

    public SKColor Color => color;

    public float Thickness => thickness;

    public Box Clip => clip;

    public bool IsFilled => thickness == 0;

    public override bool IsGray => Ink.IsGray(color);
}

/// <summary>One line of text whose baseline begins at <see cref="Start"/>. Upright text reads from bottom to top.</summary>
internal sealed class Label(string text, SKPoint start, float size, SKColor color, bool isUpright) : Shape
{
    public string Text => text;

    public SKPoint Start => start;

    public float Size => size;

    public SKColor Color => color;

    public bool IsUpright => isUpright;

    public override bool IsGray => Ink.IsGray(color);
}
