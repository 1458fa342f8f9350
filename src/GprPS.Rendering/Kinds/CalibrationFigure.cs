using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Each receiver's time shift, with its value written beside it.</summary>
internal static class CalibrationFigure
{
    public static void Draw(GprCalibration calibration, Pane pane)
    {
        var page = new Page(pane, calibration.ToString(),
        [
            calibration.IsEstimate ? "estimated from a line on the ground" : "measured on an air shot",
            InvariantText.Of($"wavelet delay {calibration.WaveletDelay:0.00} ns"),
        ]);
        var receivers = new Axis(
            "Receiver",
            new Extent(calibration.Receivers.Min() - 0.6, calibration.Receivers.Max() + 0.6))
        { IsCount = true };
        Plot plot = page.AddChart(
            page.Body, receivers, new Axis("Shift (ns)", Extent.Of(calibration.Shifts).Padded(0.2).Reversed));
        for (int i = 0; i < calibration.Shifts.Count; i++)
        {
            SKPoint point = plot.PointAt(calibration.Receivers[i], calibration.Shifts[i]);
            page.Sheet.Circle(point, 0.4f * page.Em, Ink.Series);
            if (!page.IsBare)
            {
                string shift = InvariantText.Of($"{calibration.Shifts[i]:0.00} ns").Replace('-', '−');
                page.Sheet.Write(shift, point.X, point.Y - (1.2f * page.Em), 0.85f * page.Em, Ink.Text, anchor: 0.5f);
                page.Sheet.Write(
                    $"at {pane.Length(calibration.Offsets[i])}", point.X, point.Y + (1.2f * page.Em),
                    0.75f * page.Em, Ink.Note, anchor: 0.5f);
            }
        }
    }
}
