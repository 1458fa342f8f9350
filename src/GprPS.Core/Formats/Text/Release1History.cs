using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>
/// Recovers step records from the history that release 1 stored, which was text alone. Nothing else may read history,
/// and the words here are those of that release: they never follow a change to a command.
/// </summary>
internal static class Release1History
{
    private const string RemarkSign = " # ";

    public static StepRecord Parse(string entry)
    {
        int sign = RemarkStart(entry);
        string call = sign < 0 ? entry : entry[..sign];
        string? remark = sign < 0 ? null : entry[(sign + RemarkSign.Length)..];

        // Every second piece lies between quotes, and is a user's text.
        string[] words = string.Concat(call.Split('\'').Where((_, piece) => piece % 2 == 0)).Split(' ');
        return new StepRecord(call, remark, words[0] switch
        {
            "Select-GprWindow" when Numbers(words, "-Position") is [var a, var b] =>
                new() { Cut = (Math.Min(a, b), Math.Max(a, b)) },
            "ConvertTo-GprProfile" => new() { SelectsTraces = remark?.Contains("traces, from index") ?? false },
            "Set-GprGeometry" => new() { DeclaredSpacing = Number(words, "-Spacing"), Reverses = words.Contains("-Reverse") },
            "Set-GprTraceSpacing" => new() { MarkSpacing = Number(words, "-MarkSpacing") },
            "Set-GprTimeZero" => new() { GivesTimeZero = words.Contains("-Time") },
            "Remove-GprStatic" => new() { RemovesStops = true },
            "Remove-GprBackground" => new() { RemovesBackground = true },
            "Add-GprGain" => new() { Gains = true },
            "Get-GprDiffraction" => new() { SeparatesDiffractions = true },
            "Get-GprAutoVelocity" => new() { PicksVelocity = true },
            "Invoke-GprMigration" => new() { Migrates = true },
            _ => StepFacts.None,
        });
    }

    /// <summary>The first sign outside quotes, or −1: a path may hold one too.</summary>
    private static int RemarkStart(string entry)
    {
        bool isQuoted = false;
        for (int i = 0; i < entry.Length; i++)
        {
            isQuoted ^= entry[i] == '\'';
            if (!isQuoted && string.CompareOrdinal(entry, i, RemarkSign, 0, RemarkSign.Length) == 0)
            {
                return i;
            }
        }

        return -1;
    }

    private static double? Number(string[] words, string parameter) => Numbers(words, parameter) is [var only] ? only : null;

    private static double[] Numbers(string[] words, string parameter) =>
    [
        .. words.SkipWhile(word => word != parameter).Skip(1).Take(1).SelectMany(list => list.Split(','))
            .Select(text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? value
                : double.NaN)
            .Where(double.IsFinite),
    ];
}
