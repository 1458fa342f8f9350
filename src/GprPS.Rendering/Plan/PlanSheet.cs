using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Draws a plan for print.</summary>
internal static class PlanSheet
{
    /// <summary>In pixels, of the dot at the start of a line.</summary>
    public const float StartSize = 6;

    public static Sheet Draw(PlanPicture plan)
    {
        var sheet = new Sheet(PlanPicture.Width, plan.Key.Bottom);
        void Stroke(PlanStroke stroke) => sheet.Line(stroke.Points, stroke.Color, stroke.Thickness);
        void Dot(SKPoint at, SKColor color, float size) => sheet.Line([at, at], color, size);

        foreach (PlanStroke track in plan.Tracks)
        {
            Stroke(track);
            if (plan.ShowsStarts)
            {
                Dot(track.Points[0], track.Color, StartSize);
            }
        }

        foreach (PlanStroke stroke in plan.Pipes.Concat(plan.Key.Strokes))
        {
            Stroke(stroke);
        }

        foreach (var (band, centres) in plan.Dots)
        {
            Array.ForEach(centres, centre => Dot(centre, plan.Depths!.Bands[band].Color, plan.DotSize));
        }

        SKPoint start = plan.Key.BarText.At, end = start + new SKPoint(plan.Key.BarLength, 0);
        var tick = new SKPoint(0, PlanKey.BarTick);
        sheet.Line([start - tick, start, end, end - tick], Ink.Text, 1.5f);
        foreach (PlanText text in plan.Names.Concat(plan.Key.Texts).Append(plan.Key.BarText))
        {
            SKPoint at = text.At + text.Offset;
            sheet.Write(text.Text, at.X, at.Y, PlanPicture.TextSize, text.Color, text.Anchor, text.IsUpright);
        }

        return sheet;
    }
}
