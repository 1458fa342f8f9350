using GprPS.Core.Formats;
using GprPS.Core.Velocity;

namespace GprPS.Tests.Formats;

public sealed class WorkbookTests : FormatTests
{
    private const string Plain = "Position,Height|0,101|5,100.125";

    [Theory]
    [InlineData(Plain)]
    [InlineData("Levelling,2024||,,Position,Height|,,m,m|,,0,101||,,5,100.125,,7")]
    [InlineData("#,Position,Height (cm)|1,0,10100|2,5,10012.5")]
    [InlineData("# checked|Height,Position|'101.0,'0|'100.125,' 5 ")]
    [InlineData("Position,Height|0,<c><f>100+1</f><v>101</v></c>|"
        + "<c t='str'><f>TRIM(C9)</f><v>5</v></c>,100.125,<c t='e'><v>#N/A</v></c>")]
    [InlineData("Position,Height|0,<c " + Workbooks.FeetStyle + "><v>331.36482939632547</v></c>|5,328.49409448818898")]
    [InlineData("Position (m),Height|<c " + Workbooks.StationStyle + "><v>0</v></c>,101|"
        + "<c " + Workbooks.StationStyle + "><v>5</v></c>,100.125")]
    public void A_sheet_gives_the_numbers_that_it_shows(string rows)
    {
        Use("de-DE");
        AssertPlain(Files.Add("t.xlsx", Workbooks.Of(rows)));
    }

    [Theory]
    [InlineData("0.00\" ft\"_)", 0.3048)]
    [InlineData("0.00\" ft.\"", 0.3048)]
    [InlineData("0.00\\'", 0.3048)]
    [InlineData("General\" ft\"", 0.3048)]
    [InlineData("0.00\" ft MSL\"", 0.3048)]
    [InlineData("[Blue]\"EL \"* #,##0.00\\ \\f\\t;[Red]\\-0.00", 0.3048)]
    [InlineData("0.00\\ [$ft-409]", 0.3048)]
    [InlineData("0.0\\\"", 0.0254)]
    [InlineData("0\" in\"", 0.0254)]
    [InlineData("0.00\" m a.s.l.\"", 1)]
    [InlineData("#\\'##0.00", 1)]
    [InlineData("_(* #,##0.00_);_(* \\(#,##0.00\\)", 1)]
    [InlineData("\\+0.00E+00", 1)]
    public void A_format_gives_the_unit_that_it_shows(string format, double metres) =>
        Assert.Equal(100 * metres, FormattedHeight("Height", format), 9);

    [Theory]
    [InlineData("Height", "0.00\" pieds\"", "'pieds' of Height is not a known length")]
    [InlineData("Height", "0\\'\\ 00\\\"", "not a known length")]
    [InlineData("Height", "0.0,\" km\"", "not a known length")]
    [InlineData("Height (m)", "0.00\" ft\"", "both 'm' and 'ft'")]
    public void A_format_that_leaves_the_unit_in_doubt_is_refused(string header, string format, string cause) =>
        Assert.Contains(cause, Assert.Throws<GprException>(() => FormattedHeight(header, format)).Message);

    [Fact]
    public void A_unit_in_the_header_settles_unknown_text_in_a_format() =>
        Assert.Equal(1, FormattedHeight("Height (cm)", "0.00\" NAP\""), 9);

    [Fact]
    public void The_table_is_found_among_notes_other_tables_and_hidden_sheets() =>
        AssertPlain(Files.Add("t.xlsx", Workbooks.Of(
        ("Notes", Workbooks.Sheet("Height,levelled twice|Crew,2")),
        ("Hidden", Workbooks.Sheet("Position,Height|0,1|5,2")),
        ("Empty", Workbooks.Sheet("")),
        ("Levels", Workbooks.Sheet(Plain)),
        ("Speeds", Workbooks.Sheet("Position,Velocity|0,0.1")))));

    [Fact]
    public void A_workbook_is_read_under_any_name_and_while_a_spreadsheet_holds_it()
    {
        string path = Files.Add("t.csv", Workbooks.Of(Plain));
        using var held = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        AssertPlain(path);
    }

    [Fact]
    public void A_name_that_is_merged_down_holds_for_each_row()
    {
        string sheet = Workbooks.Sheet(
            "Line,Position,Velocity (cm/ns)|A,0,10|,5,12|B,0,8", "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>");
        var models = VelocityCsv.Read(Files.Add("v.xlsx", Workbooks.Of(("Sheet1", sheet))), Files.Messages.Context);
        Assert.Equal([("A", 0.12), ("B", 0.08)], models.Select(model => (model.Line, Math.Round(model.Values[^1], 6))));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "Line 3 has '#DIV/0!' for Confidence")]
    [InlineData("<c><f>1/2</f><v/></c>", "never calculated")]
    [InlineData("<c><f>1/2</f></c>", "never calculated")]
    [InlineData("<c " + Workbooks.DateStyle + "><v>45413</v></c>", "'2024-05-01' for Confidence, which is a date")]
    [InlineData("<c t='b'><v>1</v></c>", "'TRUE'")]
    public void A_cell_without_a_number_is_not_taken_for_an_empty_one(string cell, string cause)
    {
        string path = Files.Add("v.xlsx", Workbooks.Of("Position,Velocity,Confidence|0,0.1,1|5,0.1," + cell));
        Assert.Contains(cause, Assert.Throws<GprException>(() => VelocityCsv.Read(path, StepContext.Silent)).Message);
    }

    [Fact]
    public void What_is_no_single_table_is_refused_with_its_cause()
    {
        Assert.Contains(
            "sheets A, B could be", Refusal(Workbooks.Of(("A", Workbooks.Sheet(Plain)), ("B", Workbooks.Sheet(Plain)))));
        Assert.Contains("No visible sheet", Refusal(Workbooks.Of("")));
        Assert.Contains(
            "old Excel workbook (.xls), or one with a password", Refusal([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]));
        Assert.Contains("not an .xlsx workbook", Refusal(Workbooks.Zip([("content.xml", "<a/>")])));
        Assert.Contains("damaged", Refusal(Workbooks.Of(("A", Workbooks.Sheet(Plain).Replace("</row>", "")))));
        Assert.Contains("limit is 64 MB", Refusal(Workbooks.Of(("A", new string(' ', 65 << 20)))));
        string corner =
            Workbooks.Sheet(Plain)
                .Replace("</sheetData>", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row></sheetData>");
        Assert.Contains("too large", Refusal(Workbooks.Of(("A", corner))));
    }

    [Fact]
    public void A_damaged_workbook_gives_the_right_numbers_or_one_error()
    {
        byte[] whole = Workbooks.Of(Plain);
        var random = new Random(1);
        for (int at = 4; at < whole.Length; at += 3)
        {
            byte[] changed = [.. whole];
            changed[at] ^= (byte)random.Next(1, 256);
            string path = Files.Add($"{at}.xlsx", at % 7 == 0 ? whole.AsSpan(0, at).ToArray() : changed);
            var error = Record.Exception(() => AssertPlain(path));
            Assert.True(error is null or GprException, $"At {at}: {error}");
        }
    }

    [Fact]
    public void In_a_folder_only_a_workbook_of_radar_data_is_a_line()
    {
        Files.Add("heights.xlsx", Workbooks.Of(Plain));
        Files.Add("~$heights.xlsx", "\u0005owner");
        Files.Add("cut.xlsx", Workbooks.Of(Plain).AsSpan(0, 200).ToArray());
        Files.Add("secret.xlsx", [0xD0, 0xCF, 0x11, 0xE0]);
        Files.Add("empty.xlsx", "");
        string path = Files.Add(
            "line.xlsx", Workbooks.Of("Time,0,0.5,1,1.5,2,2.5,3|0,1,2,3,4,5,6,7|0.25,8,9,10,11,12,13,14"));
        Assert.Equal("line", Assert.Single(LineFinder.Find(Directory.GetFiles(Files.Root))).Name);
        GprProfile profile = Files.Read(path);
        Assert.Equal((0.25, 3, 8), (profile.SampleInterval, profile.Positions![^1], profile.Data[1]));
    }

    private static void AssertPlain(string path)
    {
        var table = TextTable.Read(path, "Position", "Height");
        double[] Column(int column) => [.. table.Filled(column, table.Lengths(column)).Select(value => Math.Round(value, 9))];
        Assert.Equal([0, 5], Column(table.RequireColumn("Position")));
        Assert.Equal([101, 100.125], Column(table.RequireColumn("Height")));
    }

    private double FormattedHeight(string header, string format)
    {
        string rows = $"Position,{header}|0,<c {Workbooks.FeetStyle}><v>100</v></c>";
        var table = TextTable.Read(Files.Add("t.xlsx", Workbooks.Formatted(format, rows)), "Position", "Height");
        return table.Filled(1, table.Lengths(1))[0];
    }

    private string Refusal(byte[] bytes) =>
        Assert.Throws<GprException>(() => AssertPlain(Files.Add("t.xlsx", bytes))).Message;
}
