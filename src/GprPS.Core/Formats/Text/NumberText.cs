using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Numbers in files, whatever the culture of the machine.</summary>
internal static class NumberText
{
    private static readonly long[] Powers =
        [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];

    /// <summary>A finite number with a decimal point or a decimal comma, or null.</summary>
    public static double? Parse(string? text) =>
        double.TryParse(text?.Replace(',', '.').Replace('\u2212', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>The number that a value starts with, and the text after it, as in <c>300 MHz</c> or <c>12.97V</c>.</summary>
    public static (double? Value, string Tail) ParseStart(string text)
    {
        text = text.Trim();
        var length = text.TakeWhile((c, i) => IsNumeral(c) || (c is 'e' or 'E' && i > 0 && i + 1 < text.Length && IsNumeral(text[i + 1]))).Count();

        // In "1 500" the first group is not the value.
        var isGrouped = length + 1 < text.Length && char.IsWhiteSpace(text[length]) && char.IsDigit(text[length + 1]);
        return (isGrouped ? null : Parse(text.Substring(0, length).TrimEnd(',')), text.Substring(length));
    }

    /// <summary>A spreadsheet may write 7 as 7.0. Three digits after the mark could be thousands, and give null.</summary>
    public static int? ParseInteger(string text) =>
        text is not [.., '.' or ',', _, _, _] && Parse(text) is >= int.MinValue and <= int.MaxValue and var value && value == Math.Floor(value) ? (int)value : null;

    /// <summary>Text that reads back as the same number, and is the same on every runtime.</summary>
    public static string Format(double value)
    {
        var brief = value.ToString("G15", CultureInfo.InvariantCulture);
        return Parse(brief) == value ? brief : value.ToString("G17", CultureInfo.InvariantCulture);
    }

    /// <summary>Appends a number rounded to at most nine decimals, without trailing zeros; nothing for NaN.</summary>
    [MethodImpl(Kernel.Hot)]
    public static void AppendRounded(StringBuilder text, double value, int decimals)
    {
        if (!(Math.Abs(value) < Powers[^1]))
        {
            text.Append(double.IsFinite(value) ? Format(Math.Round(value, decimals)) : "");
            return;
        }

        // A sign, nine digits on each side of the point, and the point; written from the last.
        const int Longest = 21;
        Span<char> letters = stackalloc char[Longest];
        long digits = (long)Math.Round(Math.Abs(value) * Powers[decimals]);
        bool isNegative = value < 0 && digits > 0;
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        int start = Longest;
        for (int place = -decimals; place <= 0 || digits > 0; place++, digits /= 10)
        {
            if (place == 0 && decimals > 0)
            {
                letters[--start] = '.';
            }

            letters[--start] = (char)('0' + (digits % 10));
        }

        text.Append(isNegative ? "-" : "");
        foreach (char letter in letters[start..])
        {
            text.Append(letter);
        }
    }

    /// <summary>The decimal number that a header's float stands for: 115.2, not 115.19999695.</summary>
    public static double Widen(float value) => Math.Abs(value) < 1e15f && (double)(decimal)value is var round && (float)round == value ? round : value;

    /// <summary>Headers write 0 for a quantity that they do not know.</summary>
    public static double? Positive(double? value) => value is > 1e-9 and < 1e9 ? value : null;

    private static bool IsNumeral(char c) => c is (>= '0' and <= '9') or '.' or ',' or '-' or '+' or '\u2212';
}
