using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Draws a sheet's shapes on a Skia canvas, for pixels and for PDF.</summary>
internal static class SkiaPainter
{
    public static void Paint(Sheet sheet, SKCanvas canvas, Action<Picture> paintPicture)
    {
        using var paint = new SKPaint { StrokeJoin = SKStrokeJoin.Round, StrokeCap = SKStrokeCap.Round };
        foreach (Shape shape in sheet.Shapes)
        {
            paint.IsAntialias = shape is not Block;
            paint.IsStroke = shape is Outline { IsFilled: false };
            switch (shape)
            {
                case Picture picture:
                    paintPicture(picture);
                    break;
                case Block block:
                    paint.Color = block.Color;
                    canvas.DrawRect(block.Area.ToRect(), paint);
                    break;
                case Outline outline:
                    Paint(outline, canvas, paint);
                    break;
                case Label label:
                    Paint(label, canvas, paint);
                    break;
                case Inset inset:
                    canvas.Save();
                    canvas.Translate(inset.Corner);
                    canvas.Scale(inset.Scale);
                    Paint(inset.Sheet, canvas, paintPicture);
                    canvas.Restore();
                    break;
                case Photo photo:
                    Paint(photo, canvas);
                    break;
            }
        }
    }

    private static void Paint(Outline outline, SKCanvas canvas, SKPaint paint)
    {
        using var builder = new SKPathBuilder();
        builder.AddPoly(outline.Points, outline.IsFilled);
        using SKPath path = builder.Detach();
        paint.Color = outline.Color;
        paint.StrokeWidth = outline.Thickness;
        canvas.Save();
        canvas.ClipRect(outline.Clip.ToRect());
        canvas.DrawPath(path, paint);
        canvas.Restore();
    }

    private static void Paint(Photo photo, SKCanvas canvas)
    {
        using SKImage image = SKImage.FromEncodedData(photo.File);
        canvas.DrawImage(image, 0, 0, SKSamplingOptions.Default);
    }

    private static void Paint(Label label, SKCanvas canvas, SKPaint paint)
    {
        paint.Color = label.Color;
        canvas.Save();
        canvas.Translate(label.Start);
        canvas.RotateDegrees(label.IsUpright ? -90 : 0);
        Lettering.ForEachRun(label.Text, label.Size, (run, font, start) => canvas.DrawText(run, start, 0, SKTextAlign.Left, font, paint));
        canvas.Restore();
    }
}
