using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>
/// Writes sheets as the pages of one PDF. Each page goes to the stream before the next is asked for, and the font is
/// embedded once.
/// </summary>
internal static class PdfWriter
{
    // Skia keeps pictures lossless when the quality is above 100, and else makes them JPEG.
    private const int LosslessQuality = 101, CompactQuality = 88;

    public static void Write(IEnumerable<Sheet> sheets, Stream output, string? title, bool isLossless)
    {
        using var sink = new Sink(output);
        var metadata = new SKDocumentPdfMetadata
        {
            Title = title,
            Creator = "GprPS",
            RasterDpi = 72,
            EncodingQuality = isLossless ? LosslessQuality : CompactQuality,
        };
        using SKDocument document = SKDocument.CreatePdf(sink, metadata);
        try
        {
            foreach (Sheet sheet in sheets)
            {
                AddPage(document, sheet);
                sink.Failure?.Throw();
            }
        }
        catch
        {
            document.Abort();
            throw;
        }

        document.Close();
        sink.Failure?.Throw();
    }

    private static void AddPage(SKDocument document, Sheet sheet)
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
    }

    // An exception from the stream, such as a full disk, cannot cross Skia's native frames, so it is kept for later.
    private sealed class Sink(Stream output) : SKAbstractManagedWStream
    {
        private readonly byte[] chunk = new byte[1 << 16];
        private long written;

        public ExceptionDispatchInfo? Failure { get; private set; }

        protected override bool OnWrite(IntPtr buffer, IntPtr size)
        {
            try
            {
                for (int done = 0; done < checked((int)size) && Failure is null; done += chunk.Length)
                {
                    int count = Math.Min(chunk.Length, checked((int)size) - done);
                    Marshal.Copy(buffer + done, chunk, 0, count);
                    output.Write(chunk, 0, count);
                }
            }
            catch (Exception exception) when (exception is not OutOfMemoryException)
            {
                Failure = ExceptionDispatchInfo.Capture(exception);
            }

            written += (long)size;
            return true;
        }

        protected override void OnFlush()
        {
            // The owner of the stream flushes it.
        }

        protected override IntPtr OnBytesWritten() => new(written);
    }
}
