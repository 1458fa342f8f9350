using System.Runtime.CompilerServices;

namespace GprPS.Survey.Report;

/// <summary>Words with one look. They are always text, never markup.</summary>
/// <param name="Words">What is shown.</param>
/// <param name="Link">Where they lead on the page, or null.</param>
/// <param name="Style">Their class in report.css, or null.</param>
internal sealed record Phrase(string Words, string? Link = null, string? Style = null)
{
    public const string StrongStyle = "strong";

    public static Phrase Strong(InvariantText words) => new(words.ToString(), Style: StrongStyle);

    /// <summary>The name of a file in the output folder, which leads to it.</summary>
    public static Phrase File(string path) => new(path, HtmlWriter.Url(path));

    public void Write(HtmlWriter html)
    {
        if (Link is not null && Style is not null)
        {
            html.Write($"<a href=\"{Link}\" class=\"{Style}\">{Words}</a>");
        }
        else if (Link is not null)
        {
            html.Write($"<a href=\"{Link}\">{Words}</a>");
        }
        else if (Style is not null)
        {
            html.Write($"<span class=\"{Style}\">{Words}</span>");
        }
        else
        {
            html.Write($"{Words}");
        }
    }
}

/// <summary>Running text for the page and the PDF: an interpolated string whose holes may be phrases.</summary>
[InterpolatedStringHandler]
internal sealed class Text(int literalLength, int formattedCount)
{
    private readonly List<Phrase> phrases = new(Math.Sign(literalLength) + (2 * formattedCount));

    public IReadOnlyList<Phrase> Phrases => phrases;

    public static implicit operator Text(string? words) => new Phrase(words ?? "");

    public static implicit operator Text(Phrase phrase) => Join("", [phrase]);

    public static Text Of(Text text) => text;

    public static Text Join(string separator, IEnumerable<Phrase> parts)
    {
        var text = new Text(0, 1);
        foreach (Phrase part in parts)
        {
            text.AppendLiteral(text.phrases.Count > 0 ? separator : "");
            text.phrases.Add(part);
        }

        return text;
    }

    /// <summary>A number with its noun, such as "1 line" or "1,200 lines".</summary>
    public static string Count(int count, string noun) =>
        InvariantText.Of($"{count:#,0} {noun}{(count == 1 ? "" : "s")}");

    public void AppendLiteral(string literal)
    {
        if (literal.Length > 0)
        {
            phrases.Add(new(literal));
        }
    }

    public void AppendFormatted(object? value, string? format = null)
    {
        if (value is Text text)
        {
            phrases.AddRange(text.phrases);
        }
        else if (value is Phrase phrase)
        {
            phrases.Add(phrase);
        }
        else
        {
            var words = new InvariantText(0, 1);
            words.AppendFormatted(value, format);
            AppendLiteral(words.ToString());
        }
    }

    public void Write(HtmlWriter html) => phrases.ForEach(phrase => phrase.Write(html));

    public override string ToString() => string.Concat(phrases.Select(phrase => phrase.Words));
}
