using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Writes a sheet in one of the file formats. Nothing in a file depends on when or where it was made.</summary>
internal static class SheetWriter
{
    private const int JpegQuality = 92;

    /// <summary>Writes one PDF, and holds one sheet at a time. Pictures are JPEG unless told otherwise.</summary>
    public static void WritePages(IEnumerable<Sheet> sheets, Stream output, string? title, bool isLossless = false) =>
        PdfWriter.Write(sheets, output, title, isLossless);

    public static void Write(Sheet sheet, Stream output, GprImageFormat format, IReadOnlyDictionary<string, string>? metadata = null)
    {
        switch (format)
        {
            case GprImageFormat.Svg:
                SvgWriter.Write(sheet, output);
                break;
            case GprImageFormat.Pdf:
                WritePages([sheet], output, sheet.Title, isLossless: true);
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
}
