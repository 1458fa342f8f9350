using System.Buffers;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;
using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A grid in colours. It is resampled only when it is written, straight into the output's pixels.</summary>
internal sealed class Picture(Box area, Grid grid, Extent across, Extent down, ColorScale scale) : Shape
{
    /// <summary>Below this confidence a picture is pale and hatched. A gradual fade would read as a change of value.</summary>
    public const double HatchedBelow = 0.2;

    private const float Paleness = 0.35f;
    private const int HatchPeriod = 12;

    public Box Area => area;

    public Grid Grid => grid;

    public Extent Down => down;

    public ColorScale Scale => scale;

    public DisplayGain? Gain { get; init; }

    /// <summary>From 0 to 1.</summary>
    public Grid? Confidence { get; init; }

    public override bool IsGray => scale.Map == GprColorMap.Gray && Confidence is null;

    /// <summary>Writes a level of <see cref="Palette"/> for each pixel, which for a grey picture is its brightness.</summary>
    public void PaintLevels(Span<byte> pixels, int stride) =>
        new Resampler(grid, across, down, area.Width, area.Height).Paint(scale.Values, Gain, pixels, stride);

    /// <summary>Writes each pixel as the bytes blue, green, red, alpha.</summary>
    public void PaintColors(Span<uint> pixels, int stride)
    {
        var colors = new uint[256];
        for (int level = 0; level < colors.Length; level++)
        {
            colors[level] = (uint)Palette.ColorOf(scale.Map, level);
        }

        byte[] levels = ArrayPool<byte>.Shared.Rent(area.Width * area.Height);
        PaintLevels(levels, area.Width);
        for (int y = 0; y < area.Height; y++)
        {
            LookUp(levels.AsSpan(y * area.Width, area.Width), colors, pixels.Slice(y * stride, area.Width));
        }

        if (Confidence is not null)
        {
            new Resampler(Confidence, across, down, area.Width, area.Height).Paint(new Extent(0, 1), null, levels, area.Width);
            Hatch(pixels, stride, levels);
        }

        ArrayPool<byte>.Shared.Return(levels);
    }

    [MethodImpl(Kernel.Hot)]
    private static void LookUp(ReadOnlySpan<byte> levels, uint[] colors, Span<uint> pixels)
    {
        for (int x = 0; x < levels.Length; x++)
        {
            pixels[x] = colors[levels[x]];
        }
    }

    private void Hatch(Span<uint> pixels, int stride, byte[] confidences)
    {
        for (int y = 0; y < area.Height; y++)
        {
            for (int x = 0; x < area.Width; x++)
            {
                if (confidences[(y * area.Width) + x] < HatchedBelow * Palette.Top)
                {
                    ref uint pixel = ref pixels[(y * stride) + x];
                    pixel = (uint)Palette.Mix(new SKColor(pixel), Ink.Paper, (x + y) % HatchPeriod < 2 ? 1 : Paleness);
                }
            }
        }
    }
}
