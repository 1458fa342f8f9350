using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>What a workbook's number format says that the header may not (ECMA-376, part 1, numFmts).</summary>
/// <param name="StationDigits">2 for 0+00.00, which shows 1640 as a station; 0 for a plain number.</param>
/// <param name="Unit">The unit in 0.00 "ft". Text that holds no known one stands in its place, since it may be one.</param>
internal readonly record struct CellFormat(int StationDigits, string? Unit)
{
    // Text is quoted, escaped, bare or a currency, [$ft-409]. Padding, fill, colours and conditions show nothing.
    private static readonly Regex Token = new(
        @"""(?<text>[^""]*)""|\\(?<text>.)|\[\$(?<text>[^\]-]*)[^\]]*\]|[_*].|\[[^\]]*\]"
        + @"|(?<digit>(?i:General)|[Ee][+-]|[0#?])|(?<text>.)");

    public static CellFormat Parse(string format)
    {
        var shown = string.Concat(Token.Matches(format).Cast<Match>().TakeWhile(token => token.Value != ";")
            .Select(token => token.Groups["digit"].Success ? "0" : token.Groups["text"].Value));
        var digits = Regex.Match(shown, @"0\+(0{2,3})").Groups[1].Length;

        // The apostrophe of 1'000 groups digits, and the letters of a.s.l. are one word.
        var text = Regex.Replace(shown, @"0(?:[0.,/+]|['’](?=000))*", " ")
            .Trim(' ', '\u00A0', '(', ')', '[', ']', '+', '-');
        string[] units = LengthUnits.Metres(text) is not null ? [text]
            : [.. Regex.Matches(text, @"(?:\p{L}\.){2,}\p{L}?|[\p{L}/]+|['′’""″”]+").Cast<Match>()
                .Select(word => word.Value).Where(IsUnit)];

        // A comma after the digits shows thousands, so the unit is not that of the stored number.
        var isScaled = Regex.IsMatch(shown, "0,+(?!0)");
        return new(digits, units switch
        {
            [var unit] => isScaled ? format : unit,
            [] => digits > 0 || !text.Any(char.IsLetter) ? null : text,
            _ => string.Join("/", units),
        });
    }

    private static bool IsUnit(string word) =>
        word.Any(c => c != '/') && !word.Equals("in", StringComparison.OrdinalIgnoreCase) && ColumnHeading.IsUnit(word);
}
