using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GprPS.Core.Formats;

/// <summary>
/// Makes a checked copy of an .xlsx file in memory. ExcelDataReader 3.6 limits no size and verifies no checksum, and it gives
/// an error value, or a formula that was never calculated, as an empty cell. In the copy those are text.
/// </summary>
internal static class WorkbookPackage
{
    // About half a million rows of three numbers, which take seconds to read. Pictures do not count.
    private const long LargestUnpacked = 64L << 20;

    public static MemoryStream Copy(InputFile file)
    {
        using var stream = file.Open();
        using var package = new ZipPackage(file, new ZipArchive(new BufferedStream(stream), ZipArchiveMode.Read));
        var parts = package.Entries.Where(entry => IsNeeded(NameOf(entry))).ToList();
        if (!parts.Exists(part => NameOf(part) == "XL/WORKBOOK.XML"))
        {
            throw FormatFault.Unsupported(file.Label, "It is a zip file, but not an .xlsx workbook.", Workbook.SaveAgain);
        }

        if (parts.Sum(part => Math.Abs((double)part.Length)) is > LargestUnpacked and var unpacked)
        {
            throw FormatFault.TooLarge(
                file.Label,
                $"Its sheets would unpack to {unpacked / (1 << 20):F0} MB, and the limit is {LargestUnpacked >> 20} MB.",
                "Save the sheet as CSV.");
        }

        var copy = new MemoryStream();
        using (var archive = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var part in parts)
            {
                using var target = archive.CreateEntry(part.FullName, CompressionLevel.NoCompression).Open();
                CopyPart(package.Unpack(part), target, NameOf(part).StartsWith("XL/WORKSHEETS/", StringComparison.Ordinal));
            }
        }

        return copy;
    }

    private static string NameOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/').ToUpperInvariant();

    private static bool IsNeeded(string name) =>
        name is "XL/WORKBOOK.XML" or "XL/_RELS/WORKBOOK.XML.RELS" or "XL/STYLES.XML" or "XL/SHAREDSTRINGS.XML"
        || name.StartsWith("XL/WORKSHEETS/", StringComparison.Ordinal);

    private static void CopyPart(byte[] xml, Stream target, bool isSheet)
    {
        if (!isSheet || !HasFormulaOrError(xml))
        {
            target.Put(xml);
            return;
        }

        using var reader = XmlReader.Create(new MemoryStream(xml));
        var sheet = XDocument.Load(reader);
        var names = sheet.Root!.Name.Namespace;
        foreach (var cell in sheet.Descendants(names + "c"))
        {
            var (type, value) = ((string?)cell.Attribute("t"), (string?)cell.Element(names + "v"));

            // A formula may well give empty text, and is then of the type str.
            var isUncalculated = cell.Element(names + "f") is not null
                && (value is null || (value.Length == 0 && type != "str"));
            if (isUncalculated || type == "e")
            {
                cell.SetAttributeValue("t", "str");
                cell.SetElementValue(names + "v", isUncalculated ? Workbook.Uncalculated : value);
            }
        }

        sheet.Save(target, SaveOptions.DisableFormatting);
    }

    private static bool HasFormulaOrError(byte[] xml)
    {
        using var reader = XmlReader.Create(new MemoryStream(xml));
        while (reader.Read())
        {
            if (reader.LocalName == "f" || (reader.LocalName == "c" && reader.GetAttribute("t") == "e"))
            {
                return true;
            }
        }

        return false;
    }
}
