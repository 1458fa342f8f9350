using GprPS.Core.Interpretation;
using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A profile against position, or against trace number where positions cannot place its traces.</summary>
internal sealed class RadargramFigure
{
    // The share of the height that a chart below it takes, and in ems what the title of an axis does.
    private const float ChartShare = 0.36f, TitleRoom = 1.4f;

    private readonly GprProfile profile;
    private readonly FigureOptions options;
    private readonly double[] columns;
    private readonly bool isByTrace;
    private readonly Section section;
    private readonly DepthScale? depths;

    /// <param name="profile">The line.</param>
    /// <param name="options">How it looks.</param>
    /// <param name="widths">How many sheets' widths it is spread over.</param>
    public RadargramFigure(GprProfile profile, FigureOptions options, double widths = 1)
    {
        (this.profile, this.options) = (profile, options);
        double[]? positions = PositionsOf(profile, options);
        if (options.TrueScale)
        {
            RequireMetres(profile, positions);
        }

        (columns, isByTrace) = (positions ?? new Sampling(0, 1, profile.TraceCount).ToArray(), positions is null);
        section = new Section(profile, columns, options, options.Style ?? GprTraceStyle.Image, widths);
        depths = options.Bare ? null : options.DepthScaleOf(profile);
    }

    public void Draw(Pane pane, LineSheet? sheet = null)
    {
        bool hasMarks = profile.Table.Marks is { } marks && Array.IndexOf(marks, true) >= 0;
        var page = new Page(
            pane,
            profile.Name,
            [sheet is { Count: > 1 } ? InvariantText.Of($"sheet {sheet.Number} of {sheet.Count}") : null,
                .. Notes(hasMarks)],
            hasKey: options.Overlays.Any(overlay => overlay.Deepest(profile) is not null));
        Axis across = isByTrace
            ? new Axis("Trace", section.Across) { IsCount = true }
            : Axis.Along("Position", sheet?.Along ?? section.Across, options.Unit);
        var (charted, chartAxis) = options.Overlays.OfType<IChartOverlay>()
            .Select(overlay => (overlay, page.IsBare ? null : overlay.ChartAxis(profile, options.Unit)))
            .FirstOrDefault(chart => chart.Item2 is not null);
        int chartHeight = chartAxis is null ? 0 : (int)(ChartShare * page.Body.Height);

        // Above a chart, the radargram leaves the title of the positions to that.
        Plot plot = page.AddPlot(
            page.Body.Inset(0, 0, 0, chartAxis is null ? 0 : chartHeight - (TitleRoom * page.Em)),
            chartAxis is null ? across : across with { Title = "" },
            section.Down,
            section.Scale,
            options.TrueScale,
            DepthAxis());
        section.Paint(plot);
        if (hasMarks && !page.IsBare)
        {
            DrawMarks(plot, columns, profile.Table.Marks!);
        }

        page.WriteKey([.. options.Overlays.Select(overlay => overlay.Draw(plot, profile, isByTrace, options))]);
        if (chartAxis is not null)
        {
            Box cell = page.Body with { Top = page.Bottom - (int)(TitleRoom * page.Em), Height = chartHeight };
            charted.DrawChart(page.AddChartBelow(plot, cell, across, chartAxis), profile, isByTrace);
        }

        if (pane.Options is { TrueScale: true, TrimsHeight: true })
        {
            pane.Sheet.Height = Math.Min(pane.Sheet.Height, page.Bottom);
        }
    }

    /// <summary>
    /// The positions, unless they stand still throughout or turn back, which would lay traces over each other.
    /// </summary>
    public static double[]? PositionsOf(GprProfile profile, FigureOptions options)
    {
        if (options.ByTrace || profile.Table.Positions is not { } positions)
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

    private string?[] Notes(bool hasMarks) =>
    [
        profile.AntennaMHz is { } megahertz ? InvariantText.Of($"{megahertz} MHz") : null,
        profile.Provenance.Facts.Any(facts => facts.SeparatesDiffractions) ? "diffractions only" : null,
        profile.Header.IsMigrated ? "migrated" : null,
        options.TrueScale ? "true scale" : null,
        .. section.Notes,
        hasMarks ? "▼ mark" : null,
        depths is null ? null : "depth scale " + depths.Describe(),
        depths is not null && DepthScale.LacksTimeZero(profile) ? "time zero is not set, so it reads too deep" : null,
        profile is { Domain: not GprDomain.Time, Velocity: { } model } ? Describe(model) : null,
    ];

    private string Describe(GprVelocityModel model)
    {
        string basis = DepthScale.HasAssumedVelocity(profile) ? "at an assumed velocity of" : "at";
        return $"{basis} {DepthScale.PrintVelocities(model.Values.Min(), model.Values.Max())}";
    }

    private Axis? DepthAxis()
    {
        Extent times = section.Down.Extent;
        if (depths is null || depths.DepthAt(times.High) <= depths.DepthAt(times.Low))
        {
            return null;
        }

        Axis axis = Axis.Down("Depth", new(depths.DepthAt(times.Low), depths.DepthAt(times.High)), options.Unit);

        // In the unit of the labels, where there are any.
        GprTarget[] targets = [.. options.Overlays.OfType<TargetOverlay>().SelectMany(overlay => overlay.Of(profile))];
        axis = targets.Length == 0 ? axis : Axis.Of("Depth", axis.Extent, TargetLabel.UnitOf(targets, options.Unit));
        return axis with
        {
            Title = axis.Title + (depths.IsAssumed ? ", velocity assumed" : ""),
            Warp = depth => times.ShareOf(depths.TimeOf(depth)),
        };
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

    // Crowded ones get narrower, so that they do not run together into a bar.
    private static void DrawMarks(Plot plot, double[] columns, bool[] marks)
    {
        float[] places = [.. columns.Where((column, trace) => marks[trace] && plot.Across.Contains(column))
            .Select(column => plot.PointAt(column, 0).X)];
        float size = 0.3f * plot.Page.Em, top = plot.Area.Top - plot.Page.Hairline, previous = float.MinValue;
        float half = Math.Max(1, Math.Min(size, plot.Area.Width / (3f * places.Length)));
        foreach (float x in places)
        {
            if (Math.Abs(x - previous) >= 1)
            {
                SKPoint[] triangle =
                    [new(x, top), new(x - half, top - (1.7f * size)), new(x + half, top - (1.7f * size))];
                plot.Page.Sheet.Polygon(triangle, Ink.Text);
                previous = x;
            }
        }
    }
}
