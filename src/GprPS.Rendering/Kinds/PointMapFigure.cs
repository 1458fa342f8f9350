using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A plan of coloured points over the surveyed tracks.</summary>
internal static class PointMapFigure
{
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
        var scale = new ColorScale(
            map.ValueTitle,
            pane.Options.ColorMap ?? GprColorMap.Sequential,
            Extent.Of(map.Points.Select(point => point.Value)));
        var page = new Page(pane, map.Title, [map.Note]);
        Axis down = map.RowNames is { } names
            ? new Axis(
                map.DownTitle,
                new Extent(names.Count - 0.5, -0.5))
            {
                IsCount = true,
                Names = [.. names.Select(name => Lettering.Shorten(Lettering.Printable(name), page.Em, 9 * page.Em))]
            }
            : new Axis(map.DownTitle, north.Padded(margin / north.Length).Reversed);
        Plot plot = page.AddPlot(
            page.Body, new Axis(map.AcrossTitle, east.Padded(margin / east.Length)), down, scale,
            isTrueScale: map.RowNames is null);
        foreach (IReadOnlyList<(double X, double Y)> line in map.Lines)
        {
            plot.Line([.. line.Select(place => plot.PointAt(place.X, place.Y))], Ink.Grid, 0.1f);
        }

        // Dots shrink as they crowd.
        double room = Math.Sqrt((double)plot.Area.Width * plot.Area.Height / Math.Max(1, map.Points.Count));
        float radius = (float)Math.Max(2, Math.Min(0.5 * page.Em, room / 5));
        foreach ((double x, double y, double value) in map.Points)
        {
            SKPoint centre = plot.PointAt(x, y);
            page.Sheet.Circle(centre, radius + (0.75f * page.Hairline), Ink.Text);
            page.Sheet.Circle(centre, radius, scale.ColorOf(value));
        }
    }
}
