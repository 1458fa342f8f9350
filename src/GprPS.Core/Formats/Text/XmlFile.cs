using System.Xml;
using System.Xml.Linq;

namespace GprPS.Core.Formats;

/// <summary>Reads XML in any encoding, and finds its elements whatever their namespace.</summary>
internal static class XmlFile
{
    /// <summary>The root. Declared entities, which no instrument writes, are an <see cref="XmlException"/>.</summary>
    public static XElement Load(InputFile file)
    {
        using var reader = XmlReader.Create(
            new StringReader(TextFile.Read(file).TrimStart()),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
        return XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
    }

    /// <summary>The elements of this name, at any depth.</summary>
    public static IEnumerable<XElement> Below(this XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    public static XElement? Child(this XElement parent, string name) =>
        parent.Elements().FirstOrDefault(element => element.Name.LocalName == name);
}
