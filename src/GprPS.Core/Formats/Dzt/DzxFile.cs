using System.Xml;

namespace GprPS.Core.Formats;

/// <summary>
/// The optional XML beside a DZT. Its distances and scan counts are left alone: they can contradict the DZT.
/// </summary>
internal sealed record DzxFile(double? Permittivity, IReadOnlyList<int> Marks)
{
    /// <summary>Null, with a warning, when the file is damaged: the samples do not depend on it.</summary>
    public static DzxFile? Read(InputFile file, ReadLog log)
    {
        var text = TextFile.Read(file).TrimStart();
        if (text.Contains("<!DOCTYPE") || text.Contains("<!ENTITY"))
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"The DZX file {file.Name} was refused, because it declares XML entities, which no instrument writes. "
                + $"The line was read without its marks and permittivity.");
            return null;
        }

        try
        {
            return Parse(text);
        }
        catch (XmlException exception)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"The DZX file {file.Name} is damaged at line {exception.LineNumber}. "
                + $"The line was read without its marks and permittivity; copy the DZX again to get them.");
            return null;
        }
    }

    private static DzxFile Parse(string text)
    {
        using var reader = XmlReader.Create(
            new StringReader(text),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
        var open = new Stack<string>();
        var marks = new List<int>();
        double? permittivity = null;
        int? scan = null;
        var isMark = false;
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                (scan, isMark) = Is(reader.LocalName, "WayPt")
                    ? (null, false)
                    : (scan, isMark || Is(reader.LocalName, "mark"));
                if (!reader.IsEmptyElement)
                {
                    open.Push(reader.LocalName);
                }
            }
            else if (reader.NodeType == XmlNodeType.Text)
            {
                scan = Is(open.Peek(), "scan") ? NumberText.ParseInteger(reader.Value) : scan;
                permittivity ??= Is(open.Peek(), "dielectric") ? NumberText.Positive(NumberText.Parse(reader.Value)) : null;
            }
            else if (reader.NodeType == XmlNodeType.EndElement && Is(open.Pop(), "WayPt") && isMark && scan is { } marked)
            {
                marks.Add(marked);
            }
        }

        return new DzxFile(permittivity, marks);
    }

    private static bool Is(string name, string wanted) => name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
}
