using System.Globalization;
using System.Net;

namespace GprPS.Survey.Report;

/// <summary>Writes HTML in which every interpolated value is text, never markup.</summary>
internal sealed class HtmlWriter(TextWriter writer) : IFormatProvider, ICustomFormatter
{
    /// <summary>A relative path with forward slashes, as a link.</summary>
    public static string Url(string relativePath) => string.Join("/", relativePath.Split('/').Select(Uri.EscapeDataString));

    /// <summary>Writes markup. Its holes are formatted in the invariant culture, then escaped.</summary>
    public void Write(FormattableString html) => writer.Write(html.ToString(this));

    /// <summary>Writes fixed markup, by the name of its file among the <see cref="Assets"/>.</summary>
    public void WriteAsset(string name) => writer.Write(Assets.Read(name));

    object? IFormatProvider.GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    string ICustomFormatter.Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        WebUtility.HtmlEncode(arg is IFormattable value ? value.ToString(format, CultureInfo.InvariantCulture) : arg?.ToString()) ?? "";
}
