using GprPS.Core;
using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A velocity model: a coloured field that fades where confidence is low, or a curve when it is the same all along the line.</summary>
internal static class VelocityFigure
{
    public const string VelocityTitle = "Velocity (m/ns)";

    private const int Columns = 400;
    private const int Rows = 300;

    // A model typed in by hand has knots only at its transitions, and its edge values hold beyond them.
    private const int FewKnots = 8;

    public static void Draw(GprVelocityModel model, Pane pane)
    {
        string title = (model.Kind == GprVelocityKind.Rms ? "RMS velocity" : "Interval velocity") + (model.Line is null ? "" : " of " + model.Line);
        var down = new Axis(Section.TitleOf(GprDomain.Time), DownExtent(model));
        bool isDoubtful = model.Confidences.Min() < Picture.FullColorAbove;
        if (model.PositionKnots.Length == 1)
        {
            var page = new Page(pane, title, [isDoubtful ? InvariantText.Of($"dotted: confidence below {Picture.HatchedBelow}") : null]);
            var across = new Axis(VelocityTitle, Extent.Of(model.Values).Padded(0.2));
            DrawCurve(page.AddChart(page.Body, across, down), model, model.PositionKnots[0], Ink.Series);
        }
        else
        {
            var page = new Page(pane, title, [isDoubtful ? ConfidenceNote : null]);
            var across = new Axis("Position (m)", Extent.Of(model.PositionKnots).Padded(model.PositionKnots.Length <= FewKnots ? 0.25 : 0));
            ColorScale scale = ScaleOf([model], pane.Options);
            DrawField(page.AddPlot(page.Body, across, down, scale), model, scale);
        }
    }

    public static string ConfidenceNote => InvariantText.Of($"pale: low confidence; hatched: below {Picture.HatchedBelow}");

    public static ColorScale ScaleOf(IEnumerable<GprVelocityModel> models, FigureOptions options) =>
        new(VelocityTitle, options.ColorMap ?? GprColorMap.Sequential, Extent.Of(models.SelectMany(model => model.Values)));

    public static void DrawField(Plot plot, GprVelocityModel model, ColorScale scale) =>
        plot.Picture(Sample(plot, model.GetVelocity), scale, confidence: model.Confidences.Min() < Picture.FullColorAbove ? Sample(plot, model.GetConfidence) : null);

    /// <summary>Draws velocity (across) against the plot's vertical axis at one position, dotted where confidence is low.</summary>
    public static void DrawCurve(Plot plot, GprVelocityModel model, double position, SKColor color)
    {
        const int Steps = 600, StepsInDot = 4;
        var run = new List<SKPoint>();
        for (int step = 0; step <= Steps; step++)
        {
            double time = plot.Down.At((double)step / Steps);
            bool isGap = model.GetConfidence(position, time) < Picture.HatchedBelow && step % (3 * StepsInDot) >= StepsInDot;
            if (!isGap)
            {
                run.Add(plot.PointAt(model.GetVelocity(position, time), time));
            }

            if (run.Count > 0 && (isGap || step == Steps))
            {
                plot.EdgedLine([.. run], color, 0.13f);
                run.Clear();
            }
        }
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
