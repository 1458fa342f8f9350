using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>A header of <c>KEY = value</c> or <c>KEY: value</c> lines. Keys match whole, in any case and spacing.</summary>
internal sealed class TextHeader
{
    private static readonly string[] DateFormats = ["yyyy-M-d", "M/d/yyyy", "yyyy-MMM-d", "yyyy/M/d", "d.M.yyyy"];

    private readonly Dictionary<string, string> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly string label;

    public TextHeader(string label, IReadOnlyList<string> lines, char separator)
    {
        this.label = label;
        Lines = lines;
        foreach (var line in lines)
        {
            if (line.Split([separator], 2) is [var name, var value] && Squeeze(name) is var key && !values.ContainsKey(key))
            {
                values.Add(key, value.Trim());
            }
        }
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

    public string? Text(string key) => values.TryGetValue(Squeeze(key), out var value) && value.Length > 0 ? value : null;

    /// <summary>Null when the key is absent or empty. A value that is there but is no number is an error.</summary>
    public double? Number(string key) =>
        Text(key) is { } text
            ? NumberText.ParseStart(text) ?? throw FormatFault.Invalid(label, $"Its {key} is '{text}', which is not a number.", "Correct that line in a text editor.")
            : null;

    /// <summary>For values that the samples can be read without: null for anything but a positive number.</summary>
    public double? Positive(string key) => Text(key) is { } text ? NumberText.Positive(NumberText.ParseStart(text)) : null;

    /// <summary>A count that the file is checked against, however absurd it is. Null for anything but a positive number.</summary>
    public double? Promised(string key) => Text(key) is { } text && NumberText.ParseStart(text) is > 0 and var count ? count : null;

    public double RequirePositive(string key) =>
        Number(key) is { } value
            ? value > 0 ? value : throw FormatFault.Invalid(label, $"Its {key} is {value}, but must be above 0.", "Correct that line in a text editor.")
            : throw FormatFault.Invalid(label, $"It has no {key} line.", "Copy the header from the instrument again, or add the line.");

    public double RequireCount(string key) =>
        RequirePositive(key) is var value && value == Math.Floor(value)
            ? value
            : throw FormatFault.Invalid(label, $"Its {key} is '{Text(key)}', but must be a whole number without separators.", "Correct that line in a text editor.");

    private static string Squeeze(string key) => new([.. key.Where(c => !char.IsWhiteSpace(c))]);
}
