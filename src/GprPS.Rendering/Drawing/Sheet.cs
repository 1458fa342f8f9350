using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A figure as a list of shapes on white, before any file format is chosen.</summary>
internal sealed class Sheet(int width, int height)
{
    private const int CircleCorners = 32;

    public int Width => width;

    public int Height { get; set; } = height;

    public Box Area => new(0, 0, width, Height);

    /// <summary>The name that SVG and PDF viewers show.</summary>
    public string? Title { get; set; }

    /// <summary>Set on a map whose place on the Earth is known.</summary>
    public Georeference? Georeference { get; set; }

    /// <summary>Whether white is transparent in a PNG, so that a map can lie over another.</summary>
    public bool IsPaperClear { get; set; }

    public List<Shape> Shapes { get; } = [];

    public bool IsGray => Shapes.TrueForAll(shape => shape.IsGray);

    public void Fill(Box area, SKColor color) => Shapes.Add(new Block(area, color));

    /// <summary>Draws a border just outside an area.</summary>
    public void Frame(Box area, int thickness)
    {
        int across = area.Width + (2 * thickness);
        Fill(new Box(area.Left - thickness, area.Top - thickness, across, thickness), Ink.Text);
        Fill(new Box(area.Left - thickness, area.Bottom, across, thickness), Ink.Text);
        Fill(new Box(area.Left - thickness, area.Top, thickness, area.Height), Ink.Text);
        Fill(new Box(area.Right, area.Top, thickness, area.Height), Ink.Text);
    }

    public void Line(SKPoint[] points, SKColor color, float thickness, Box? clip = null) =>
        Shapes.Add(new Outline(points, color, thickness, clip ?? Area));

    public void Polygon(SKPoint[] points, SKColor color, Box? clip = null) => Line(points, color, 0, clip);

    /// <summary>Draws a ring, or with no thickness a disc.</summary>
    public void Circle(SKPoint centre, float radius, SKColor color, float thickness = 0)
    {
        var points = new SKPoint[CircleCorners + 1];
        for (int i = 0; i < points.Length; i++)
        {
            double angle = 2 * Math.PI * i / CircleCorners;
            points[i] = new SKPoint(centre.X + (float)(radius * Math.Cos(angle)), centre.Y + (float)(radius * Math.Sin(angle)));
        }

        Line(points, color, thickness);
    }

    /// <summary>Writes text centred in height on a point. <paramref name="anchor"/> is 0 for its start, 0.5 for its middle, 1 for its end.</summary>
    public void Write(string text, float x, float y, float size, SKColor color, float anchor = 0, bool isUpright = false)
    {
        text = Lettering.Printable(text);
        float back = anchor == 0 ? 0 : anchor * Lettering.Measure(text, size);
        float drop = size * Lettering.CapitalHeight / 2;
        SKPoint start = isUpright ? new(Snap(x + drop), Snap(y + back)) : new(Snap(x - back), Snap(y + drop));
        Shapes.Add(new Label(text, start, size, color, isUpright));
    }

    private static float Snap(float coordinate) => (float)Math.Round(coordinate);
}
