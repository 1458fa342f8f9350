using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Draws the columns of a grid as curves, with their positive lobes filled.</summary>
internal static class WigglePainter
{
    private const int PixelsPerTrace = 8;

    /// <summary>Every how-manieth trace is drawn, so that curves do not merge into black.</summary>
    public static int StrideFor(Grid grid, int width) => 1 + (grid.Columns.Length * PixelsPerTrace / Math.Max(PixelsPerTrace, width));

    /// <summary>The clip amplitude swings a curve as far as its neighbour.</summary>
    public static void Paint(Plot plot, Grid grid, DisplayGain? gain, double clip, int stride, Extent whole)
    {
        double swing = 0.95 * whole.Length * stride / (grid.Columns.Length + (2 * stride) - 1);
        for (int column = 0; column < grid.Columns.Length; column += stride)
        {
            bool isShown = plot.Across.Padded(swing / plot.Across.Length).Contains(grid.Columns[column]);
            ReadOnlySpan<float> samples = isShown ? grid.Reached(column) : [];
            int first = grid.ReachOf(column).First;
            var curve = new SKPoint[samples.Length];
            for (int row = 0; row < curve.Length; row++)
            {
                double share = (gain?.Apply(samples[row], row) ?? samples[row]) / clip;
                curve[row] = plot.PointAt(grid.Columns[column] + (Math.Clamp(share, -1, 1) * swing), grid.Rows[first + row]);
            }

            if (curve.Length > 1)
            {
                plot.Polygon(PositiveLobes(curve, plot.PointAt(grid.Columns[column], 0).X), Ink.Text);
                plot.Line(curve, Ink.Text, 0.05f);
            }
        }
    }

    private static SKPoint[] PositiveLobes(SKPoint[] curve, float zero)
    {
        List<SKPoint> lobes = [new(zero, curve[0].Y)];
        for (int i = 0; i < curve.Length; i++)
        {
            if (i > 0 && (curve[i].X > zero) != (curve[i - 1].X > zero))
            {
                float share = (zero - curve[i - 1].X) / (curve[i].X - curve[i - 1].X);
                lobes.Add(new SKPoint(zero, curve[i - 1].Y + (share * (curve[i].Y - curve[i - 1].Y))));
            }

            if (curve[i].X > zero)
            {
                lobes.Add(curve[i]);
            }
        }

        return [.. lobes, new SKPoint(zero, curve[curve.Length - 1].Y)];
    }
}
