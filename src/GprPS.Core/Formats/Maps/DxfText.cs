using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>Makes any text the value of a DXF TEXT entity, in code page 1252, with no control code in it.</summary>
internal static class DxfText
{
    // Release 12 reads no longer value.
    private const int MostCharacters = 255;

    public static string Escape(string text) => string.Concat(text.Select((_, i) => Escape(text, i)));

    /// <summary>How many characters from the start of a text fit into one value.</summary>
    public static int Fitting(string text)
    {
        int count = 0, length = 0;
        while (count < text.Length && (length += Escape(text, count).Length) <= MostCharacters)
        {
            count++;
        }

        return count;
    }

    private static string Escape(string text, int i) => text[i] switch
    {
        // %%d is a degree sign. Programs disagree on how to escape a percent sign, but all obey a space.
        '%' when i > 0 && text[i - 1] == '%' => " %",
        '^' => "^ ",
        '\\' when text.Length > i + 2 && text[i + 2] == '+' => Code('\\'),
        '\n' when i > 0 && text[i - 1] == '\r' => "",
        var c when char.IsControl(c) => " ",

        // The escapes have four digits, so what lies beyond them, such as an emoji, cannot be written.
        var c when char.IsSurrogate(c) => char.IsHighSurrogate(c) ? "?" : "",
        > '\u00FF' and var c => Code(c),
        var c => c.ToString(),
    };

    private static string Code(char c) => "\\U+" + ((int)c).ToString("X4", CultureInfo.InvariantCulture);
}
