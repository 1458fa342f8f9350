using System.Globalization;

namespace GprPS.Survey.Lines;

/// <summary>One of several parts of a survey.</summary>
/// <param name="Number">Which part, from 1.</param>
/// <param name="Count">How many parts there are.</param>
internal sealed record Shard(int Number, int Count)
{
    private static readonly char[] Digits = [.. "0123456789"];

    /// <summary>
    /// Whether a line is in this part. That depends on its own name alone, so machines agree even when files arrive
    /// between their starts.
    /// </summary>
    public bool Contains(SurveyLine line)
    {
        // The last digit is added instead of hashed, which deals numbered lines out in turn, and so balances small
        // surveys too.
        var name = line.Folder + line.Source.Name;
        var last = name.LastIndexOfAny(Digits);
        var (rest, digit) = last < 0 ? (name, 0) : (name.Remove(last, 1), name[last] - '0');
        var hash = long.Parse(Digest.Of(rest)[..12], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        return (hash + digit) % Count == Number - 1;
    }
}
