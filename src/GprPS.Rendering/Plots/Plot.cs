using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>The area inside a pair of axes, drawn on in the data's own units.</summary>
internal sealed class Plot(Page page, Box area, Extent across, Extent down)
{
    public Page Page => page;

    public Box Area => area;

    public Extent Across => across;

    public Extent Down => down;

    public SKPoint PointAt(double x, double y) =>
        new((float)(area.Left + (across.ShareOf(x) * area.Width)), (float)(area.Top + (down.ShareOf(y) * area.Height)));

    public void Picture(Grid grid, ColorScale scale, DisplayGain? gain = null, Grid? confidence = null) =>
        page.Sheet.Shapes.Add(new Picture(area, grid, across, down, scale) { Gain = gain, Confidence = confidence });

    public void Line(SKPoint[] points, SKColor color, float ems) => page.Sheet.Line(points, color, ems * page.Em, area);

    /// <summary>Draws a line with a white edge, which shows on any background.</summary>
    public void EdgedLine(SKPoint[] points, SKColor color, float ems)
    {
        Line(points, Ink.Paper, 1.9f * ems);
        Line(points, color, ems);
    }

    public void Polygon(SKPoint[] points, SKColor color) => page.Sheet.Polygon(points, color, area);

    /// <summary>Draws a ring with a white edge, which shows on any background and leaves its centre visible.</summary>
    public void Ring(SKPoint centre, SKColor color)
    {
        page.Sheet.Circle(centre, 0.4f * page.Em, Ink.Paper, 0.25f * page.Em);
        page.Sheet.Circle(centre, 0.4f * page.Em, color, 0.13f * page.Em);
    }
}
