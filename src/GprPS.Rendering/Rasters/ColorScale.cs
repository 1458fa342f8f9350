using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>The values at the two ends of a colour map, and what they measure.</summary>
internal sealed class ColorScale(string title, GprColorMap map, Extent values)
{
    public string Title => title;

    public GprColorMap Map => map;

    public Extent Values => values;

    /// <summary>Set where the values are metres, which its bar shows in this unit.</summary>
    public LengthUnit? Unit { get; init; }

    public SKColor ColorOf(double value) =>
        Palette.ColorOf(map, (int)Math.Round(Palette.Top * Math.Clamp(values.ShareOf(value), 0, 1)));
}
