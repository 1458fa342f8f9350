using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace GprPS.Core.Formats;

/// <summary>What KML and GPX share.</summary>
internal static class MapXml
{
    public static void Save(XElement root, Stream stream)
    {
        using var writer = XmlWriter.Create(stream, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" });
        root.Save(writer);
    }

    public static string Degrees(double value) => value.ToString("0.#########", CultureInfo.InvariantCulture);

    public static string Metres(double? value) => value.GetValueOrDefault().ToString("0.####", CultureInfo.InvariantCulture);

    /// <summary>A value as text, without the characters that XML cannot hold even when escaped.</summary>
    public static string Text(object? value) => value switch
    {
        double number => NumberText.Format(number),
        DateTime date => date.ToString("s", CultureInfo.InvariantCulture),
        _ => new([.. Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(InvariantText.Of($"{value}"))).Select(c => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c) ? c : ' ')]),
    };
}
