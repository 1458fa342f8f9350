using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>A depth slice in plan, on the colour scale that its whole set shares.</summary>
internal static class SliceFigure
{
    /// <summary>Such as "Depth 0.1 to 0.15 m".</summary>
    public static string TitleOf(GprDepthSlice slice, GprUnit unit)
    {
        LengthUnit down = slice.Domain == GprDomain.Depth ? LengthUnit.Down(unit, slice.To) : LengthUnit.Along(unit);
        return slice.Domain == GprDomain.Time
            ? slice.ToString()
            : $"{slice.Domain} {down.Brief(slice.From)} to {down.PrintBrief(slice.To)}";
    }

    public static void Draw(GprDepthSlice slice, Pane pane)
    {
        Sampling x = slice.Set.X, y = slice.Set.Y;
        var values = new float[slice.Values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = slice.Values[(i % y.Count * x.Count) + (i / y.Count)];
        }

        (double Latitude, double Longitude)? origin = slice.Set.Origin;
        var page = new Page(pane, TitleOf(slice, pane.Options.Unit),
        [
            origin is { } place ? PointMapFigure.OriginNote(place.Latitude, place.Longitude) : null,
            "one colour scale for all slices",
            Array.Exists(values, float.IsNaN) ? "white: no data" : null,
        ]);
        var scale = new ColorScale(
            "Echo strength", pane.Options.ColorMap ?? GprColorMap.Sequential, Extent.Of([0, slice.ScaleMaximum]));
        var (xTitle, yTitle) = origin is not null ? ("East", "North")
            : slice.Set.IsInSitePlane ? ("X", "Y") : ("Along the lines", "Across the lines");
        Plot plot = page.AddPlot(
            page.Body,
            Axis.Along(xTitle, new Extent(x[-0.5], x[x.Count - 0.5]), pane.Options.Unit),
            Axis.Along(yTitle, new Extent(y[y.Count - 0.5], y[-0.5]), pane.Options.Unit),
            scale,
            isTrueScale: true);
        plot.Picture(new Grid(values, x.ToArray(), y.ToArray()) { IsBlocky = true }, scale);
        if (origin is { } zero && pane.Area == pane.Sheet.Area)
        {
            pane.Sheet.Georeference = new Georeference(plot, new LocalPlane(zero.Latitude, zero.Longitude));
            pane.Sheet.IsPaperClear = page.IsBare;
        }
    }
}
