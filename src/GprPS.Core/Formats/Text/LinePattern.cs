using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>The name of a line as a user typed it into a table, with or without PowerShell's wildcards.</summary>
internal sealed class LinePattern
{
    private readonly string typed;
    private readonly Regex? expression;

    public LinePattern(string text)
    {
        typed = TypedNames.Key(text.Replace('\\', '/'));
        expression = HasWildcard(typed) ? Translate(typed) : null;
    }

    public static bool HasWildcard(string text) => text.IndexOfAny(['*', '?', '[']) >= 0;

    /// <summary>
    /// Whether it means a line with this name, given as its <see cref="TypedNames.Key"/>. A name such as "line [2]"
    /// also matches as typed, and 7 matches 007, whose zeros a spreadsheet drops.
    /// </summary>
    public bool Matches(string key) => key == typed || (expression?.IsMatch(key) ?? false)
        || (key is ['0', ..] && typed.Length > 0 && key.All(char.IsDigit) && key == typed.PadLeft(key.Length, '0'));

    // * stands for any text, ? for one character, and [a-c] for one of a set. None of them leaves a folder.
    private static Regex? Translate(string pattern)
    {
        string translated = Regex.Replace(pattern, @"\*+|\[[\w-]+\]|.", part => part.Value switch
        {
            ['*', ..] => "[^/]*",
            "?" => "[^/]",
            ['[', _, ..] set => set,
            var plain => Regex.Escape(plain),
        });
        try
        {
            return new($"^{translated}$");
        }
        catch (ArgumentException)
        {
            // A set such as [9-1] holds nothing, and the user hears that no line has this name.
            return null;
        }
    }
}
