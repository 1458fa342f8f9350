using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Layers of any lines. A radargram shows the floors of its own, above a chart of their thickness.</summary>
internal sealed class LayerOverlay(IReadOnlyList<GprLayer> layers) : IChartOverlay
{
    // From Okabe and Ito's palette, which people with any colour vision can tell apart.
    private static readonly SKColor[] Colors =
        [new(0xD5, 0x5E, 0x00), new(0x00, 0x72, 0xB2), new(0x00, 0x9E, 0x73), new(0xCC, 0x79, 0xA7),
            new(0xE6, 0x9F, 0x00)];

    // The share of white in the band of a range.
    private const float Pale = 0.78f;

    public IReadOnlyList<GprLayer> Layers => layers;

    public double? Deepest(GprProfile profile) => Of(profile) is { Length: > 0 } own
        ? own.SelectMany(layer => profile.Domain == GprDomain.Time ? layer.Columns.Times : layer.Columns.Depths)
            .Where(float.IsFinite).DefaultIfEmpty().Max()
        : null;

    public string? Draw(Plot plot, GprProfile profile, bool isByTrace, FigureOptions options)
    {
        GprLayer[] own = Of(profile);
        foreach (GprLayer layer in own)
        {
            var course = new LayerCourse(plot, layer, profile, isByTrace);
            float[] levels = profile.Domain switch
            {
                GprDomain.Time => layer.Columns.Times,
                GprDomain.Depth => layer.Columns.Depths,
                _ => [.. layer.Columns.Depths.Select((depth, trace) => (float)course.Elevation(trace) - depth)],
            };
            List<SKPoint[]> lines = course.Lines(levels);
            lines.ForEach(line => plot.EdgedLine(line, ColorOf(layer), 0.1f));
            Name(plot, layer, lines);
        }

        return own.Length == 0 ? null : "— floor of a layer; below, its thickness and range"
            + (own.Any(layer => layer.ThinShare > 0) ? ", from 0 where too thin to measure" : "")
            + (own.Any(layer => layer.VelocitySource == GprVelocitySource.Assumed) ? ", at an assumed velocity" : "");
    }

    public Axis? ChartAxis(GprProfile profile, GprUnit unit)
    {
        GprLayer[] own = Of(profile);
        Extent thick =
            Extent.Of(own.SelectMany(layer => layer.Columns.MaximumThicknesses).Select(value => (double)value));
        return own.Length == 0 ? null : Axis.Down("Thickness", new(1.15 * thick.High, 0), unit);
    }

    public void DrawChart(Plot chart, GprProfile profile, bool isByTrace)
    {
        var own = Of(profile).Select(layer => (Layer: layer, Course: new LayerCourse(chart, layer, profile, isByTrace)))
            .ToList();
        foreach (var (layer, course) in own)
        {
            SKColor color = ColorOf(layer);
            static byte Paled(byte value) => (byte)(value + (Pale * (255 - value)));
            course.Bands(layer.Columns.MinimumThicknesses, layer.Columns.MaximumThicknesses)
                .ForEach(band => chart.Polygon(band, new(Paled(color.Red), Paled(color.Green), Paled(color.Blue))));
        }

        foreach (var (layer, course) in own)
        {
            List<SKPoint[]> lines = course.Lines(layer.Columns.Thicknesses);
            lines.ForEach(line => chart.Line(line, ColorOf(layer), 0.1f));
            Name(chart, layer, lines);
        }
    }

    public static SKColor ColorOf(GprLayer layer) => Colors[(layer.Number - 1) % Colors.Length];

    // Its number, on the line. Each layer's stands further along, so that close ones do not cover each other.
    private static void Name(Plot plot, GprLayer layer, List<SKPoint[]> lines)
    {
        float em = plot.Page.Em, wanted = plot.Area.Left + (1.5f * em * layer.Number);
        SKRect room = SKRect.Inflate(plot.Area.ToRect(), -em / 2, -em / 2);
        foreach (SKPoint at in lines.SelectMany(line => line).Where(point => !plot.Page.IsBare && room.Contains(point))
            .OrderBy(point => Math.Abs(point.X - wanted)).Take(1))
        {
            plot.Page.Sheet.Circle(at, 0.5f * em, ColorOf(layer));
            plot.Page.Sheet.Write(InvariantText.Of($"{layer.Number}"), at.X, at.Y, 0.75f * em, Ink.Paper, anchor: 0.5f);
        }
    }

    private GprLayer[] Of(GprProfile profile) => profile.Table.Positions is null
        ? []
        : [.. layers.Where(layer => layer.Line == profile.Line && layer.Channel == profile.Channel)];
}
