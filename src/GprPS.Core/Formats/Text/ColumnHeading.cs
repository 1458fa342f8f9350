namespace GprPS.Core.Formats;

/// <summary>The text above a column, split into its name and its unit.</summary>
internal sealed class ColumnHeading
{
    private readonly string whole;

    public ColumnHeading(string text)
    {
        var apart = SplitApart(text);
        (var before, Unit) = apart ?? SplitRunOn(text) ?? (text, null);
        (whole, Name, IsRunOn) = (Letters(text), Letters(before), apart is null && Unit is not null);
    }

    /// <summary>Its <see cref="Letters"/> without the unit.</summary>
    public string Name { get; }

    public string? Unit { get; }

    /// <summary>Whether the unit runs on from the name, as in TimePs or t/ps, and so may be a part of it.</summary>
    public bool IsRunOn { get; }

    /// <summary>Whether a cell holds a unit and nothing else, or is empty.</summary>
    public static bool IsUnit(string cell) =>
        cell.Trim('(', ')', '[', ']').Split('/').All(part => LengthUnits.Metres(part) is not null
            || TableValues.Nanoseconds(part) is not null
            || part.ToUpperInvariant() is "" or "-" or "MS" or "DEG" or "\u00B0" or "%");

    /// <summary>Whatever the case, spacing and unit. The wanted name is given as its <see cref="Letters"/>.</summary>
    public bool IsNamed(string wanted) =>
        whole.Equals(wanted, StringComparison.OrdinalIgnoreCase)
        || Name.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    // A Turkish spreadsheet changes the case of i to dotted İ, and of I to dotless ı.
    public static string Letters(string text) =>
        new([.. text.Where(char.IsLetterOrDigit).Select(c => c is '\u0130' or '\u0131' ? 'i' : c)]);

    // Time (ns), Time [ns], Time_ns and Time ns
    private static (string Name, string? Unit)? SplitApart(string text)
    {
        if (text.IndexOfAny(['(', '[']) is > 0 and var bracket)
        {
            // Words may follow, as in Height (m) above datum. A number or another bracket may change the unit, and stays in it.
            var rest = text.Substring(bracket + 1);
            var close = rest.IndexOfAny([')', ']']);
            var isRemark = close >= 0 && rest.Skip(close + 1).All(c => char.IsLetter(c) || c is ' ' or '.');
            return (text.Remove(bracket), (isRemark ? rest.Remove(close) : rest.TrimEnd(')', ']')).Trim());
        }

        return text.LastIndexOfAny(['_', ' ']) is > 0 and var gap && text.Substring(gap + 1) is { Length: > 0 } tail
            && IsUnit(tail)
            ? (text.Remove(gap), tail)
            : null;
    }

    // TimePs, t/ps, Time.ps and Elevation'. After a single letter, as in X', the mark is a prime.
    private static (string Name, string? Unit)? SplitRunOn(string text)
    {
        const int LongestUnit = 20;
        for (var at = Math.Max(1, text.Length - LongestUnit); at < text.Length; at++)
        {
            var (before, first) = (text[at - 1], text[at]);
            var isStart = char.IsLetter(first)
                ? (at > 1 && before is '/' or '.' or ',' or '-') || (char.IsLower(before) && char.IsUpper(first))
                : at > 1 && char.IsLetter(before) && first is '\'' or '′' or '’';
            if (isStart && IsUnit(text.Substring(at)))
            {
                return (text.Remove(at), text.Substring(at));
            }
        }

        return null;
    }
}
