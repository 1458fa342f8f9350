using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>The colour of each level of a picture.</summary>
internal static class Palette
{
    /// <summary>The level of the highest value. It stops short of white, so that grey data never looks like a gap.</summary>
    public const byte Top = 246;

    /// <summary>The level where there is no data. It is white in every map.</summary>
    public const byte Empty = 255;

    private static readonly uint[] DivergingStops = [0x0B2F6B, 0x2B6CB5, 0x8DB8DC, 0xEEEDEB, 0xEBA081, 0xC23F32, 0x6B0618];

    // Nine even samples of viridis (van der Walt and Smith, CC0).
    private static readonly uint[] SequentialStops =
        [0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725];

    public static SKColor ColorOf(GprColorMap map, int level)
    {
        if (level > Top)
        {
            return Ink.Paper;
        }

        if (map == GprColorMap.Gray)
        {
            return new SKColor((byte)level, (byte)level, (byte)level);
        }

        uint[] stops = map == GprColorMap.Diverging ? DivergingStops : SequentialStops;
        float place = level * (stops.Length - 1f) / Top;
        int below = Math.Min((int)place, stops.Length - 2);
        return Mix(new SKColor(stops[below]), new SKColor(stops[below + 1]), place - below);
    }

    public static SKColor Mix(SKColor from, SKColor to, float share) => new(
        (byte)(from.Red + (share * (to.Red - from.Red)) + 0.5f),
        (byte)(from.Green + (share * (to.Green - from.Green)) + 0.5f),
        (byte)(from.Blue + (share * (to.Blue - from.Blue)) + 0.5f));
}
