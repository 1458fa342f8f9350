using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>The colours of everything that is not a picture of data.</summary>
internal static class Ink
{
    public static SKColor Text => new(0x1A, 0x1A, 0x1A);

    public static SKColor Note => new(0x5A, 0x5A, 0x5A);

    public static SKColor Grid => new(0xE0, 0xE0, 0xE0);

    public static SKColor Paper => new(0xFF, 0xFF, 0xFF);

    public static SKColor Series => new(0x1F, 0x5F, 0xA8);

    public static SKColor SeriesFill => new(0xD6, 0xE4, 0xF4);

    public static SKColor Accent => new(0xE8, 0x3A, 0x14);

    /// <summary>For what the user gave, over a picture.</summary>
    public static SKColor Given => new(0x00, 0x6E, 0xFF);

    public static bool IsGray(SKColor color) => color.Red == color.Green && color.Green == color.Blue;
}
