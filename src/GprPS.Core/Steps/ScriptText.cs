using System.Collections;
using System.Globalization;
using System.Text;

namespace GprPS.Core.Steps;

/// <summary>Writes values as PowerShell source in which a user's text can only ever be text.</summary>
internal static class ScriptText
{
    public static string Literal(object value) => value switch
    {
        string text => Quote(text),
        Enum => value.ToString()!,
        double or float => ((IFormattable)value).ToString("G7", CultureInfo.InvariantCulture),
        int or long => ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
        IEnumerable items => string.Join(
            ",",
            items.Cast<object>().Select(
                item => item is IEnumerable and not string ? $"({Literal(item)})" : Literal(item))),
        _ => Quote(value.ToString() ?? ""),
    };

    /// <summary>Replaces line ends, which would end a comment, and other control characters.</summary>
    public static string OneLine(string text) =>
        new([.. text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c)]);

    private static string Quote(string text)
    {
        var quoted = new StringBuilder("'");
        foreach (char c in OneLine(text))
        {
            // PowerShell also ends a string at the typographic single quotes.
            quoted.Append(c, c is '\'' or (>= '\u2018' and <= '\u201B') ? 2 : 1);
        }

        return quoted.Append('\'').ToString();
    }
}
