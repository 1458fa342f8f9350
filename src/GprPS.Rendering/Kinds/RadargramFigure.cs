using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A profile against position, or against trace number where positions cannot place its traces.</summary>
internal static class RadargramFigure
{
    // The share of the height that a chart below it takes, and in ems what the title of an axis does.
    private const float ChartShare = 0.36f, TitleRoom = 1.4f;

    public static void Draw(GprProfile profile, Pane pane)
    {
        FigureOptions options = pane.Options;
        double[]? positions = options.ByTrace ? null : UsablePositions(profile);
        if (options.TrueScale)
        {
            RequireMetres(profile, positions);
        }

        double[] columns = positions ?? new Sampling(0, 1, profile.TraceCount).ToArray();
        var section = new Section(profile, columns, options, options.Style ?? GprTraceStyle.Image);
        bool hasMarks = profile.Table.Marks is { } marks && Array.IndexOf(marks, true) >= 0;
        var page = new Page(pane, profile.Name,
        [
            profile.AntennaMHz is { } megahertz ? InvariantText.Of($"{megahertz} MHz") : null,
            profile.Provenance.Facts.Any(facts => facts.SeparatesDiffractions) ? "diffractions only" : null,
            profile.Header.IsMigrated ? "migrated" : null,
            options.TrueScale ? "true scale" : null,
            .. section.Notes,
            hasMarks ? "▼ mark" : null,
            .. options.Overlays.Select(overlay => overlay.Legend(profile)),
        ]);
        var across =
            new Axis(positions is null ? "Trace" : "Position (m)", section.Across) { IsCount = positions is null };
        var (charted, chartAxis) = options.Overlays.OfType<IChartOverlay>()
            .Select(overlay => (overlay, page.IsBare ? null : overlay.ChartAxis(profile)))
            .FirstOrDefault(chart => chart.Item2 is not null);
        int chartHeight = chartAxis is null ? 0 : (int)(ChartShare * page.Body.Height);

        // Above a chart, the radargram leaves the title of the positions to that.
        Plot plot = page.AddPlot(
            page.Body.Inset(0, 0, 0, chartAxis is null ? 0 : chartHeight - (TitleRoom * page.Em)),
            chartAxis is null ? across : new("", across.Extent) { IsCount = across.IsCount },
            section.Down,
            section.Scale,
            options.TrueScale);
        section.Paint(plot);
        if (hasMarks && !page.IsBare)
        {
            DrawMarks(plot, columns, profile.Table.Marks!);
        }

        foreach (IOverlay overlay in options.Overlays)
        {
            overlay.Draw(plot, profile, isByTrace: positions is null);
        }

        if (chartAxis is not null)
        {
            Box cell = page.Body with { Top = page.Bottom - (int)(TitleRoom * page.Em), Height = chartHeight };
            charted.DrawChart(page.AddChartBelow(plot, cell, across, chartAxis), profile, isByTrace: positions is null);
        }

        if (options is { TrueScale: true, TrimsHeight: true })
        {
            pane.Sheet.Height = Math.Min(pane.Sheet.Height, page.Bottom);
        }
    }

    /// <summary>
    /// The positions, unless they stand still throughout or turn back, which would lay traces over each other.
    /// </summary>
    private static double[]? UsablePositions(GprProfile profile)
    {
        if (profile.Table.Positions is not { } positions)
        {
            return null;
        }

        double length = positions[positions.Length - 1] - positions[0];
        bool isOrdered = length != 0 || positions.Length == 1;
        for (int i = 1; i < positions.Length; i++)
        {
            isOrdered &= (positions[i] - positions[i - 1]) * length >= 0;
        }

        return isOrdered ? positions : null;
    }

    private static void RequireMetres(GprProfile profile, double[]? positions)
    {
        if (profile.Domain == GprDomain.Time)
        {
            throw new GprException(
                "TrueScaleNeedsDepth",
                GprErrorKind.InvalidOperation,
                profile.Subject,
                "A section in time has no true scale.",
                "Run ConvertTo-GprDepth first, or leave out -TrueScale.");
        }

        if (positions is null)
        {
            throw new GprException(
                "TrueScaleNeedsPositions",
                GprErrorKind.InvalidOperation,
                profile.Subject,
                "Trace numbers have no true scale.",
                "Leave out -ByTrace, and give the line positions with Set-GprGeometry -Spacing.");
        }
    }

    private static void DrawMarks(Plot plot, double[] columns, bool[] marks)
    {
        float size = 0.3f * plot.Page.Em, top = plot.Area.Top - plot.Page.Hairline, previous = float.MinValue;
        for (int trace = 0; trace < marks.Length; trace++)
        {
            float x = marks[trace] ? plot.PointAt(columns[trace], 0).X : previous;
            if (Math.Abs(x - previous) >= 1)
            {
                SKPoint[] triangle =
                    [new(x, top), new(x - size, top - (1.7f * size)), new(x + size, top - (1.7f * size))];
                plot.Page.Sheet.Polygon(triangle, Ink.Text);
                previous = x;
            }
        }
    }
}
