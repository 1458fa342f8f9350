using System.Text;
using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Text in the embedded Inter, so that labels need no installed font.</summary>
internal static class Lettering
{
    /// <summary>The height of Inter's capitals and digits, as a share of the font size.</summary>
    public const float CapitalHeight = 0.73f;

    private static readonly Lazy<SKTypeface> Inter = new(LoadInter);

    public static float Measure(string text, float size)
    {
        float width = 0;
        ForEachRun(text, size, (run, font, start) => width = start + font.MeasureText(run));
        return width;
    }

    /// <summary>
    /// Splits text by typeface, and hands over each part with its font and its distance from the start.
    /// A character that Inter lacks comes from an installed font, where there is one.
    /// </summary>
    public static void ForEachRun(string text, float size, Action<string, SKFont, float> use)
    {
        float start = 0;
        using SKFont inter = CreateFont(Inter.Value, size);
        if (inter.ContainsGlyphs(text))
        {
            use(text, inter, start);
            return;
        }

        for (int i = 0; i < text.Length; i += char.IsHighSurrogate(text[i]) ? 2 : 1)
        {
            int codePoint = char.ConvertToUtf32(text, i);
            SKTypeface? installed = inter.ContainsGlyph(codePoint) ? null : SKFontManager.Default.MatchCharacter(codePoint);
            using SKFont font = CreateFont(installed ?? Inter.Value, size);
            string run = char.ConvertFromUtf32(codePoint);
            use(run, font, start);
            start += font.MeasureText(run);
        }
    }

    /// <summary>Replaces what neither a font nor XML can hold: control characters and broken surrogates.</summary>
    public static string Printable(string text)
    {
        var printable = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                printable.Append(text, i++, 2);
            }
            else
            {
                printable.Append(char.IsControl(text[i]) || char.IsSurrogate(text[i]) || text[i] >= '\uFFFE' ? ' ' : text[i]);
            }
        }

        return printable.ToString();
    }

    /// <summary>Cuts the middle out of text that is too wide, since file names differ at their end.</summary>
    public static string Shorten(string text, float size, float width)
    {
        string shortened = text;
        for (int keep = Math.Min(text.Length / 2, 200); keep > 0 && Measure(shortened, size) > width; keep--)
        {
            shortened = Printable(text.Remove(keep, text.Length - (2 * keep)).Insert(keep, "…"));
        }

        return shortened;
    }

    // Without hinting, text has the same width in every format.
    private static SKFont CreateFont(SKTypeface typeface, float size) =>
        new(typeface, size) { Hinting = SKFontHinting.None, Subpixel = true, LinearMetrics = true, Edging = SKFontEdging.Antialias };

    // An embedded resource stays mapped with its assembly, so Skia can read it in place.
    private static unsafe SKTypeface LoadInter()
    {
        using var resource = (UnmanagedMemoryStream)typeof(Lettering).Assembly.GetManifestResourceStream("Inter-Regular.ttf")!;
        using SKData data = SKData.Create((IntPtr)resource.PositionPointer, (int)resource.Length);
        return SKTypeface.FromData(data);
    }
}
