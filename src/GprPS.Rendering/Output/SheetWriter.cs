using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Writes a sheet in one of the file formats. Nothing in a file depends on when or where it was made.</summary>
internal static class SheetWriter
{
    private const int JpegQuality = 92;

    // Skia keeps a PDF's pictures lossless when the quality is above 100.
    private const int LosslessQuality = 101;

    public static void Write(Sheet sheet, Stream output, GprImageFormat format, IReadOnlyDictionary<string, string>? metadata = null)
    {
        switch (format)
        {
            case GprImageFormat.Svg:
                SvgWriter.Write(sheet, output);
                break;
            case GprImageFormat.Pdf:
                WritePdf(sheet, output);
                break;
            case GprImageFormat.Jpeg:
                WriteJpeg(sheet, output);
                break;
            default:
                using (Bitmap bitmap = Bitmap.Of(sheet))
                {
                    PngEncoder.Write(bitmap, output, metadata, sheet.IsPaperClear);
                }

                break;
        }
    }

    // Skia writes into its own memory: an exception from the stream, such as a full disk, cannot cross native frames.
    private static void WriteJpeg(Sheet sheet, Stream output)
    {
        using Bitmap bitmap = Bitmap.Of(sheet);
        using SKPixmap pixmap = bitmap.ToPixmap();
        using SKData data = pixmap.Encode(new SKJpegEncoderOptions(JpegQuality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore))!;
        data.SaveTo(output);
    }

    private static void WritePdf(Sheet sheet, Stream output)
    {
        using var memory = new SKDynamicMemoryWStream();
        var metadata = new SKDocumentPdfMetadata { Title = sheet.Title, Creator = "GprPS", RasterDpi = 72, EncodingQuality = LosslessQuality };
        using (SKDocument document = SKDocument.CreatePdf(memory, metadata))
        {
            SKCanvas canvas = document.BeginPage(sheet.Width, sheet.Height);
            SkiaPainter.Paint(sheet, canvas, picture =>
            {
                using Bitmap bitmap = Bitmap.Of(picture);
                using SKPixmap pixmap = bitmap.ToPixmap();
                using SKImage image = SKImage.FromPixelCopy(pixmap);
                canvas.DrawImage(image, picture.Area.ToRect(), SKSamplingOptions.Default);
            });
            document.EndPage();
            document.Close();
        }

        using SKData data = memory.DetachAsData();
        data.SaveTo(output);
    }
}
