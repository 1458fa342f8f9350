using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>
/// A velocity model: a coloured field that is hatched where confidence is low, or a curve when it varies one way only.
/// </summary>
internal static class VelocityFigure
{
    public const string VelocityTitle = "Velocity (m/ns)";

    private const int Columns = 400;
    private const int Rows = 300;

    // A model typed in by hand has knots only at its transitions, and its edge values hold beyond them.
    private const int FewKnots = 8;

    // Velocities are good to a few percent. A narrower scale would paint their scatter as a change of ground.
    private const double LeastSpanShare = 0.1;

    public static void Draw(GprVelocityModel model, Pane pane)
    {
        string title = (model.Kind == GprVelocityKind.Rms ? "RMS velocity" : "Interval velocity")
            + (model.Line is null ? "" : " of " + model.Line);
        Axis down = Section.DownAxis(DownExtent(model), model.Domain, pane.Options.Unit);
        Extent knots = Extent.Of(model.PositionKnots).Padded(model.PositionKnots.Length <= FewKnots ? 0.25 : 0);
        var along = Axis.Along("Position", knots, pane.Options.Unit);
        var speed = new Axis(VelocityTitle, SpanOf(model.Values).Padded(0.2));
        if (model.TimeKnots.Length == 1)
        {
            var page = new Page(
                pane,
                title,
                [model.IsConstant ? "the same everywhere" : "the same from top to bottom", CurveNote(model)]);
            Plot plot = page.AddChart(page.Body, along, new Axis(VelocityTitle, speed.Extent.Reversed));
            DrawCurve(
                plot, model, Ink.Series, share => (plot.Across.At(share), 0),
                (position, _, velocity) => plot.PointAt(position, velocity));
        }
        else if (model.PositionKnots.Length == 1)
        {
            var page = new Page(pane, title, ["the same all along the line", CurveNote(model)]);
            DrawColumn(page.AddChart(page.Body, speed, down), model, model.PositionKnots[0], Ink.Series);
        }
        else
        {
            var page = new Page(pane, title, [FieldNote(model)]);
            ColorScale scale = ScaleOf([model], pane.Options);
            DrawField(page.AddPlot(page.Body, along, down, scale), model, scale);
        }
    }

    public static string? FieldNote(GprVelocityModel model) =>
        model.Confidences.Min() < Picture.HatchedBelow
            ? InvariantText.Of($"hatched: confidence below {Picture.HatchedBelow}")
            : null;

    public static string? CurveNote(GprVelocityModel model) =>
        model.Confidences.Min() < Picture.HatchedBelow
            ? InvariantText.Of($"dotted: confidence below {Picture.HatchedBelow}")
            : null;

    public static ColorScale ScaleOf(IEnumerable<GprVelocityModel> models, FigureOptions options) =>
        new(VelocityTitle, options.ColorMap ?? GprColorMap.Sequential, SpanOf(models.SelectMany(model => model.Values)));

    public static void DrawField(Plot plot, GprVelocityModel model, ColorScale scale) =>
        plot.Picture(
            Sample(plot, model.GetVelocity),
            scale,
            confidence: FieldNote(model) is null ? null : Sample(plot, model.GetConfidence));

    /// <summary>Draws the velocities below one position, on a plot with velocity across.</summary>
    public static void DrawColumn(Plot plot, GprVelocityModel model, double position, SKColor color) =>
        DrawCurve(
            plot, model, color, share => (position, plot.Down.At(share)),
            (_, time, velocity) => plot.PointAt(velocity, time));

    // Follows a path through the model from share 0 to 1, dotted where confidence is low.
    private static void DrawCurve(
        Plot plot, GprVelocityModel model, SKColor color, Func<double, (double Position, double Time)> path,
        Func<double, double, double, SKPoint> pointOf)
    {
        const int Steps = 600;
        int stepsInDot = 1 + (int)(0.25 * plot.Page.Em * Steps / plot.Area.Height);
        var run = new List<SKPoint>();
        for (int step = 0; step <= Steps; step++)
        {
            (double position, double time) = path((double)step / Steps);
            bool isGap = model.GetConfidence(position, time) < Picture.HatchedBelow && step % (3 * stepsInDot) >= stepsInDot;
            if (!isGap)
            {
                run.Add(pointOf(position, time, model.GetVelocity(position, time)));
            }

            if (run.Count > 0 && (isGap || step == Steps))
            {
                plot.EdgedLine([.. run], color, 0.13f);
                run.Clear();
            }
        }
    }

    private static Extent SpanOf(IEnumerable<double> velocities)
    {
        var span = Extent.Of(velocities);
        return span.Padded(Math.Max(0, (LeastSpanShare * span.At(0.5) / span.Length) - 1) / 2);
    }

    private static Extent DownExtent(GprVelocityModel model)
    {
        double[] knots = model.TimeKnots;
        double last = knots.Length > FewKnots ? knots[^1] : 1.25 * knots[^1];
        return new Extent(0, last > 0 ? last : 1);
    }

    private static Grid Sample(Plot plot, Func<double, double, double> valueAt)
    {
        double[] columns = new Sampling(plot.Across.From, plot.Across.Length / (Columns - 1), Columns).ToArray();
        double[] rows = new Sampling(plot.Down.From, (plot.Down.To - plot.Down.From) / (Rows - 1), Rows).ToArray();
        var values = new float[Columns * Rows];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (float)valueAt(columns[i / Rows], rows[i % Rows]);
        }

        return new Grid(values, columns, rows);
    }
}
