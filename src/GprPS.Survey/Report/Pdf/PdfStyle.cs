using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Survey.Report;

/// <summary>How a paragraph of the PDF looks. Lengths are in points.</summary>
internal sealed record PdfStyle(float Size, SKColor Color, float SpaceBefore)
{
    private static readonly SKColor Amber = new(0xD9, 0x9A, 0x1C), Red = new(0xB3, 0x26, 0x1E);

    public static PdfStyle Title { get; } = new(20, Ink.Text, 0);

    public static PdfStyle Chapter { get; } = new(14, Ink.Series, 16);

    public static PdfStyle Heading { get; } = new(11, Ink.Text, 10);

    public static PdfStyle Body { get; } = new(9, Ink.Text, 4);

    public static PdfStyle Small { get; } = new(7.5f, Ink.Note, 2);

    /// <summary>The colour of a rule down its left side, or null.</summary>
    public SKColor? Rule { get; init; }

    public bool HasBullet { get; init; }

    public float LineHeight => 1.4f * Size;

    /// <summary>What stands for a class of report.css.</summary>
    public static PdfStyle Of(string? style) => style switch
    {
        Paragraph.Check or "notice deferred" => Body with { Rule = Amber },
        "notice failed" => Body with { Rule = Red },
        Paragraph.Note => Body with { Rule = Ink.Grid },
        Paragraph.Muted => Small,
        _ => Body,
    };
}
