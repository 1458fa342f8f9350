using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>A header of <c>KEY = value</c> or <c>KEY: value</c> lines. Keys match whole, in any case and spacing.</summary>
internal sealed class TextHeader
{
    private static readonly string[] DateFormats = ["yyyy-M-d", "M/d/yyyy", "yyyy-MMM-d", "yyyy/M/d", "d.M.yyyy"];
    private static readonly string[] OtherUnits = ["ps", "ns", "us", "\u00B5s", "ms", "s", "Hz", "kHz", "MHz", "GHz"];

    private readonly ILookup<string, string> values;
    private readonly string label;

    public TextHeader(string label, IReadOnlyList<string> lines, char separator)
    {
        this.label = label;
        Lines = lines;
        values = lines.Select(line => line.Split([separator], 2))
            .Where(parts => parts.Length == 2 && parts[1].Trim().Length > 0)
            .ToLookup(parts => Squeeze(parts[0]), parts => parts[1].Trim(), StringComparer.OrdinalIgnoreCase);
    }

    public IReadOnlyList<string> Lines { get; }

    public static TextHeader Read(InputFile file, char separator) => new(file.Label, TextFile.ReadLines(file, FormatLimits.HeaderBytes), separator);

    /// <summary>A date and an optional time of day, or null. Instruments write slashed dates with the month first.</summary>
    public static DateTime? ParseDate(string? date, string? time = null) =>
        DateTime.TryParseExact(date?.Trim(), DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day.AddSeconds(ParseTimeOfDay(time) ?? 0)
            : null;

    /// <summary>Seconds since midnight from <c>HH:mm:ss</c>, with or without a fraction.</summary>
    public static double? ParseTimeOfDay(string? time) =>
        time?.Split(':') is [var hours, var minutes, var seconds, ..]
        && (NumberText.ParseInteger(hours) * 3600.0) + (NumberText.ParseInteger(minutes) * 60.0) + NumberText.Parse(seconds) is >= 0 and < 86401 and var total
            ? total
            : null;

    public string? Text(string key) => values[Squeeze(key)].FirstOrDefault();

    /// <summary>Null when the key is absent or empty. A value that is no number, is in another unit or is contradicted is an error.</summary>
    public double? Number(string key, string? unit = null)
    {
        double[] numbers = [.. values[Squeeze(key)].Select(text => Measure(text, unit) ?? throw FormatFault.Invalid(
            label, $"Its {key} is '{text}', which is not a number{(unit is null ? "" : " in " + unit)}.", "Correct that line in a text editor.")).Distinct()];
        return numbers.Length > 1
            ? throw FormatFault.Invalid(label, $"It gives {key} as both {numbers[0]} and {numbers[1]}.", "Remove the wrong line in a text editor.")
            : numbers.Length == 1 ? numbers[0] : null;
    }

    /// <summary>For values that the samples can be read without: null for anything but one positive number in this unit.</summary>
    public double? Positive(string key, string? unit = null) =>
        values[Squeeze(key)].Select(text => Measure(text, unit)).Distinct().ToArray() is [var only] ? NumberText.Positive(only) : null;

    /// <summary>A count that the file is checked against, however absurd it is. Null for anything but a positive number.</summary>
    public double? Promised(string key) => Text(key) is { } text && Measure(text, null) is > 0 and var count ? count : null;

    public double RequirePositive(string key, string? unit = null) =>
        Number(key, unit) is { } value
            ? value > 0 ? value : throw FormatFault.Invalid(label, $"Its {key} is {value}, but must be above 0.", "Correct that line in a text editor.")
            : throw FormatFault.Invalid(label, $"It has no {key} line.", "Copy the header from the instrument again, or add the line.");

    public double RequireCount(string key) =>
        RequirePositive(key) is var value && value == Math.Floor(value)
            ? value
            : throw FormatFault.Invalid(label, $"Its {key} is '{Text(key)}', but must be a whole number without separators.", "Correct that line in a text editor.");

    // The right unit or a remark may follow the number. A typing error such as 4O0, or another unit, would change its meaning.
    private static double? Measure(string text, string? unit)
    {
        var (value, tail) = NumberText.ParseStart(text);
        var word = new string([.. tail.TrimStart().TrimStart('(', '[').TakeWhile(char.IsLetter)]);
        var metres = LengthUnits.Metres(word);
        var isUnit = metres is not null || OtherUnits.Contains(word, StringComparer.OrdinalIgnoreCase);
        var isRightUnit = word.Equals(unit, StringComparison.OrdinalIgnoreCase) || (metres is not null && metres == LengthUnits.Metres(unit ?? ""));
        var isRemark = tail.Length == 0 || char.IsWhiteSpace(tail[0]) || tail[0] is '#' or ';' or '(';
        return (isUnit ? isRightUnit : isRemark) ? value : null;
    }

    private static string Squeeze(string key) => new([.. key.Where(c => !char.IsWhiteSpace(c))]);
}
