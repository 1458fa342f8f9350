using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A plan of coloured points over the surveyed tracks.</summary>
internal static class PointMapFigure
{
    // More numbers would cover each other.
    private const int MostNumbered = 60;

    public static string OriginNote(double latitude, double longitude) =>
        InvariantText.Of(
            $"0, 0 is at {Math.Abs(latitude):0.0000000}° {(latitude < 0 ? 'S' : 'N')}, "
            + $"{Math.Abs(longitude):0.0000000}° {(longitude < 0 ? 'W' : 'E')}");

    public static void Draw(PointMap map, Pane pane)
    {
        List<(double X, double Y)> places =
            [.. map.Points.Select(point => (point.X, point.Y)), .. map.Lines.SelectMany(line => line)];
        Extent east = Extent.Of(places.Select(place => place.X)), north = Extent.Of(places.Select(place => place.Y));
        double margin = 0.05 * (map.RowNames is null ? Math.Max(east.Length, north.Length) : east.Length);
        GprUnit unit = pane.Options.Unit;
        Extent values = map.Range is var (low, high) ? new(low, high) : Extent.Of(map.Points.Select(dot => dot.Value));
        var scale = new ColorScale(map.ValueTitle, pane.Options.ColorMap ?? GprColorMap.Sequential, values)
        {
            Unit = map.IsOfDepths ? LengthUnit.Down(unit, values.High) : null,
        };
        var page = new Page(pane, map.Title, [map.Note]);
        Axis down = map.RowNames is { } names
            ? new Axis(
                map.Axes.Up,
                new Extent(names.Count - 0.5, -0.5))
            {
                IsCount = true,
                Names = [.. names.Select(name => Lettering.Shorten(Lettering.Printable(name), page.Em, 9 * page.Em))]
            }
            : Axis.Along(map.Axes.Up, north.Padded(margin / north.Length).Reversed, unit);
        Plot plot = page.AddPlot(
            page.Body, Axis.Along(map.Axes.Across, east.Padded(margin / east.Length), unit), down, scale,
            isTrueScale: map.RowNames is null);
        foreach (IReadOnlyList<(double X, double Y)> line in map.Lines)
        {
            plot.Line([.. line.Select(place => plot.PointAt(place.X, place.Y))], Ink.Grid, 0.1f);
        }

        SKPoint[][] routes = [.. map.Pipes.Select(pipe => pipe.Route.Select(at => plot.PointAt(at.X, at.Y)).ToArray())];
        Array.ForEach(routes, route => plot.Line(route, Ink.Note, 0.16f));

        // Dots shrink as they crowd.
        double room = Math.Sqrt((double)plot.Area.Width * plot.Area.Height / Math.Max(1, map.Points.Count));
        float radius = (float)Math.Max(2, Math.Min(0.5 * page.Em, room / 5));
        foreach ((double x, double y, double value) in map.Points)
        {
            SKPoint centre = plot.PointAt(x, y);
            page.Sheet.Circle(centre, radius + (0.75f * page.Hairline), map.HasEdgedDots ? Ink.Text : scale.ColorOf(value));
            page.Sheet.Circle(centre, radius, scale.ColorOf(value));
        }

        foreach (SKPoint centre in map.Crosses.Select(place => plot.PointAt(place.X, place.Y)))
        {
            foreach (SKPoint arm in (SKPoint[])[new(radius, radius), new(radius, -radius)])
            {
                plot.Line([centre - arm, centre + arm], Ink.Accent, 0.12f);
            }
        }

        for (int k = 0; k < routes.Length && routes.Length <= MostNumbered; k++)
        {
            WriteNumber(page, map.Pipes[k].Number, routes[k], radius);
        }
    }

    // Beyond the last crossing, in line with the pipe.
    private static void WriteNumber(Page page, int number, SKPoint[] route, float radius)
    {
        if (route is [var first, .., var last] && (last - first).Length is > 0 and var length)
        {
            float size = 0.75f * page.Em, away = (radius + (0.8f * size)) / length;
            SKPoint at = last + new SKPoint(away * (last.X - first.X), away * (last.Y - first.Y));
            page.Sheet.Write(InvariantText.Of($"{number}"), at.X, at.Y, size, Ink.Text, anchor: 0.5f);
        }
    }
}
