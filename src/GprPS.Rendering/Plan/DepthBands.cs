using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Classes of depth between round numbers, each with its colour, from the shallowest.</summary>
internal sealed class DepthBands
{
    // More colours than this cannot be told apart on small dots.
    private const int MostBands = 7;

    // The deepest few targets share a last band, so that they do not squeeze all others into the first.
    private const double OwnBandsUpTo = 0.9;

    // The palette ends in a yellow that is lost on white.
    private const double PaletteUsed = 0.9;

    // In m. Depths are not known better than this.
    private const double FinestStep = 0.005;

    private readonly LengthUnit unit;
    private readonly double step, first;

    /// <param name="depths">In m; there must be one.</param>
    /// <param name="system">What the bounds are round in.</param>
    public DepthBands(IEnumerable<double> depths, GprUnit system)
    {
        double[] sorted = [.. depths.OrderBy(depth => depth)];
        double least = sorted[0], usual = sorted[(int)Math.Ceiling(OwnBandsUpTo * (sorted.Length - 1))];
        unit = LengthUnit.Down(system, sorted[^1]);
        step = RoundStep.Above(unit.From(Math.Max(FinestStep, (usual - least) / (MostBands - 1))));
        first = Math.Floor(unit.From(least) / step);
        int count = (int)(Math.Floor(unit.From(usual) / step) - first) + 1;
        bool isOpen = Math.Floor(unit.From(sorted[^1]) / step) - first >= count;
        count += isOpen ? 1 : 0;
        string Bound(int band) => InvariantText.Of($"{(first + band) * step:0.###}");
        Title = unit.Title("Depth to the top");
        Bands = [.. Enumerable.Range(0, count).Select(band => (
            Palette.ColorOf(GprColorMap.Sequential, (int)(PaletteUsed * Palette.Top * band / Math.Max(1, count - 1))),
            isOpen && band == count - 1
                ? $"{Bound(band)}–{unit.NumberAbove(sorted[^1], step * unit.Metres)}"
                : $"{Bound(band)}–{Bound(band + 1)}"))];
    }

    public string Title { get; }

    public IReadOnlyList<(SKColor Color, string Range)> Bands { get; }

    public int BandOf(double depth) =>
        (int)Math.Clamp(Math.Floor(unit.From(depth) / step) - first, 0, Bands.Count - 1);
}
