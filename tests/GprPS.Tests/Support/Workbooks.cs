using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace GprPS.Tests.Support;

/// <summary>Writes .xlsx files from the parts that ECMA-376 requires, without a library.</summary>
internal static class Workbooks
{
    /// <summary>The values of a cell's attribute s.</summary>
    public const string DateStyle = "s='1'", StationStyle = "s='2'", FeetStyle = "s='3'";

    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// Rows are split at | and cells at commas. A cell is a number, XML, or text, which a leading apostrophe forces.
    /// </summary>
    public static string Sheet(string rows, string after = "") =>
        $"<worksheet {Main}><sheetData>"
        + string.Concat(rows.Split('|').Select(row => $"<row>{string.Concat(row.Split(',').Select(Cell))}</row>"))
        + $"</sheetData>{after}</worksheet>";

    public static byte[] Of(string rows) => Of(("Sheet1", Sheet(rows)));

    /// <summary>A sheet named Hidden is hidden.</summary>
    public static byte[] Of(params (string Name, string Xml)[] sheets) => Build("0.00\\ \"ft\"", sheets);

    /// <summary>Cells of <see cref="FeetStyle"/> get this number format.</summary>
    public static byte[] Formatted(string format, string rows) => Build(format, [("Sheet1", Sheet(rows))]);

    private static byte[] Build(string format, (string Name, string Xml)[] sheets)
    {
        var listed = sheets.Select((sheet, i) =>
            $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}' "
            + $"state='{(sheet.Name == "Hidden" ? "hidden" : "visible")}'/>");
        var linked =
            sheets.Select(
                (_, i) => $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i}.xml'/>");
        return Zip(
        [
            ("xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Relations}'><sheets>{string.Concat(listed)}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + $"{string.Concat(linked)}</Relationships>"),
            ("xl/styles.xml", $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='0\\+00.00'/>"
                + $"<numFmt numFmtId='165' formatCode='{SecurityElement.Escape(format)}'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/>"
                + string.Concat("14 164 165".Split(' ').Select(id => $"<xf numFmtId='{id}' applyNumberFormat='1'/>"))
                + "</cellXfs></styleSheet>"),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/sheet{i}.xml", sheet.Xml)),
        ]);
    }

    public static byte[] Zip(IEnumerable<(string Name, string Text)> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string cell) => cell switch
    {
        "" => "<c/>",
        ['<', ..] => cell,
        _ when double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _) => $"<c><v>{cell}</v></c>",
        _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(cell.TrimStart('\''))}</t></is></c>",
    };
}
