using System.Text;
using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public sealed class TextTableTests : FormatTests
{
    private static readonly string[] Forms =
    [
        "Position,Height\n0,346.5\n1250.25,-0.125\n",
        "POSITION;HEIGHT\r\n0;346,5\r\n1.250,25;-0,125\r\n;\r\n",
        "sep=;\rSurvey of 11.06.2024;\r\rposition (m);height [m]\r0;346,5\r\r1 250,25;\u22120,125",
        "Position\tNote\tHeight_m\n0\tstart, at the gate\t346.5\n1,250.25\t\t-1.25E-1\n",
        "\"Height\",\"Position\"\n\"346,5\",\"0\"\n\"-0,125\",\"1250,25\"\n",
        "# levelled twice\n  Position   Height\n  m   m\n  0   346,5\n  1250,25   -0,125\n",
        "Height\nSite 12,north\nPosition, Height,,\n0, 346.5,,\n1250.25, -0.125,,\n\u001A",
        "Position;Height;Note\n0;346.500;\"gate,\n2 m north\"\n1250.25;-0.125;6\" pipe",
        "POS\u0130T\u0130ON|He\u0131ght\n0|346.5\n1250.25|-0.125",
    ];

    [Theory]
    [MemberData(nameof(Cultures))]
    public void A_table_gives_the_same_numbers_however_it_was_saved(string culture)
    {
        Use(culture);
        foreach (string form in Forms)
        {
            foreach (Encoding encoding in
                new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 })
            {
                var table = TextTable.Read(
                    Files.Add("t.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes(form)]), "Position", "Height");
                var (position, height) = (table.RequireColumn("Position"), table.RequireColumn("Elevation", "Height"));
                Assert.Equal(
                    [(0, 346.5), (1250.25, -0.125)],
                    table.Rows.Select(row => (table.Number(row, position), table.Number(row, height))));
            }
        }
    }

    [Theory]
    [InlineData("0\t1.5\n2\t2.5", 0)]
    [InlineData("Levelling of line 3\n\n0 1,5\n2 2,5", 0)]
    [InlineData("Levelling\nX;Z\n0;1,500\n2;2,500", 2)]
    public void Without_known_names_the_header_is_the_row_above_the_numbers_if_any(string text, int names)
    {
        TextTable table = Read(text);
        Assert.Equal(names, table.Headers.Count);
        Assert.Equal([1.5, 2.5], table.Rows.Select(row => table.Number(row, 1)));
    }

    [Fact]
    public void Accents_survive_code_page_1252_and_a_stray_byte_in_UTF8()
    {
        Assert.Equal("Süd €", TextFile.Decode([(byte)'S', 0xFC, (byte)'d', (byte)' ', 0x80]));
        Assert.StartsWith("Größe", TextFile.Decode([.. Encoding.UTF8.GetBytes("Größe "), 0xE9]));
    }

    [Fact]
    public void Units_come_from_the_header_or_the_row_below_it()
    {
        TextTable table = Read("Position (ft),Time_ns,Velocity,Note\n,,cm/ns,\n1,2,3,x");
        Assert.Equal(["ft", "ns", "cm/ns", null], Enumerable.Range(0, 4).Select(table.Unit));
    }

    [Theory]
    [InlineData("A\tB\n\n1\t1,250", "Line 3 has '1,250' for B, which could be a decimal or thousands")]
    [InlineData("A;B\n0,5;1.250", "could be a decimal or thousands")]
    [InlineData("A;B\n1;750\n2;1.000", "'1.000' for B, which could be a decimal or thousands")]
    [InlineData("A,B,Note\n1,2,\"gate\n3,4,wall\n5,6,", "quotation mark is left open")]
    [InlineData("A,B\n1,#DIV/0!", "'#DIV/0!' for B, which is not a number")]
    [InlineData("A,B\n1,NaN", "not a number")]
    [InlineData("A;B\n1;01.05.2024", "not a number")]
    [InlineData("A,B\n1,2\n1,", "Line 3 has no value for B")]
    [InlineData("A,B\n0,5,346,7", "Line 2 has 4 values")]
    [InlineData("A,B,b\n1,2,3", "2 columns named B")]
    [InlineData("A,C\n1,2", "no column named B, only A, C")]
    [InlineData("PK\u0003\u0004\u0014", "save it as an Excel Workbook")]
    public void What_cannot_be_read_for_certain_is_an_error_that_names_the_cause(string text, string cause)
    {
        var error = Assert.Throws<GprException>(() =>
        {
            var table = TextTable.Read(Files.Add("t.csv", text), "A", "B");
            return table.Rows.Sum(row => table.Number(row, table.RequireColumn("B")));
        });
        Assert.Contains("t.csv: ", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [MemberData(nameof(Cultures))]
    public void Written_text_is_never_a_formula_and_reads_back_as_it_was(string culture)
    {
        Use(culture);
        string[] names = ["=1+1", "+x", "-y", "@SUM(A1)", "a;=2", "'=3", "say \"so\", twice", "#7"];
        using var stream = new MemoryStream();
        using (var csv = new CsvTableWriter(stream))
        {
            csv.WriteRow("Name", "Value", "Missing");
            Array.ForEach(names, name => csv.WriteRow(name, -1.5, double.NaN));
        }

        string text = Encoding.UTF8.GetString(stream.ToArray());
        Assert.StartsWith(
            "\uFEFFName,Value,Missing\r\n'=1+1,-1.5,\r\n'+x,-1.5,\r\n'-y,-1.5,\r\n'@SUM(A1),-1.5,\r\n\"a;=2\",",
            text,
            StringComparison.Ordinal);
        var table = TextTable.Read(Files.Add("t.csv", text), "Name");
        Assert.Equal(names, table.Rows.Select(row => table.Text(row, 0)));
    }

    [Theory]
    [InlineData("Time (ns);0,5;1\n0;1;4\n0,25;2;5\n0,5;3;6", 0.5)]
    [InlineData("time,Trace 1,Trace 2\n0,1,4\n0.25,2,5\n0.5,3,6", null)]
    [InlineData("Time (ps),1,2\n0,1,4\n250,2,5\n500,3,6", null)]
    [InlineData("TimePs,1,2\n0,1,4\n250,2,5\n500,3,6", null)]
    [InlineData("# Time/ps,1,2\n0,1,4\n250,2,5\n500,3,6", null)]
    [InlineData("Time,1,2\n0,1,4\n0.25,2,5\n0.5,3,6", null)]
    [InlineData("Position (cm)\tTime 0 ns\tTime 0.25 ns\tTime 0.5 ns\n50\t1\t2\t3\n100\t4\t5\t6", 0.5)]
    [InlineData("Time 0.5 ns,Time 0.25 ns,Time 0 ns,Position\n3,2,1,0.5\n6,5,4,1", 0.5)]
    public void A_profile_reads_with_a_column_or_a_row_for_each_trace(string text, double? start)
    {
        GprProfile profile = Files.Read(Files.Add("a.csv", text));
        Assert.Equal([1f, 2f, 3f, 4f, 5f, 6f], profile.Data);
        Assert.Equal((2, 0.25, start), (profile.TraceCount, profile.SampleInterval, profile.Positions?[0]));
    }

    [Theory]
    [InlineData("Time,1,2\n0,1,4\n-0.25,2,5\n-0.5,3,6")]
    [InlineData("Depth,1,2\n-0.5,3,6\n-0.25,2,5\n0,1,4")]
    [InlineData("Depth 0 m,Depth -0.25 m,Depth -0.5 m\n1,2,3\n4,5,6")]
    [InlineData("Time -0.5 ns,Time -0.25 ns,Time 0 ns\n3,2,1\n6,5,4")]
    public void Negative_levels_count_down_into_the_ground(string text)
    {
        GprProfile profile = Files.Read(Files.Add("a.csv", text));
        Assert.Equal([1f, 2f, 3f, 4f, 5f, 6f], profile.Data);
        Assert.Equal((0, 0.25), (profile.SampleStart, profile.SampleInterval));
        Assert.Contains("are negative", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("Time,1,2\n-2,1,4\n-0.5,2,5\n1,3,6")]
    [InlineData("Position,Latitude,Longitude,Elevation,IsMarked,AntennaMHz,AntennaSeparation,Time -2 ns,Time -1 ns,Time 0 ns\n"
        + "0,,,,0,,,1,2,3\n1,,,,0,,,4,5,6")]
    public void A_record_from_before_time_zero_stays_as_it_is(string text)
    {
        GprProfile profile = Files.Read(Files.Add("a.csv", text));
        Assert.Equal((-2, 1, 0), (profile.SampleStart, profile.Data[0], Warnings.Count));
    }

    [Theory]
    [InlineData("1,2,3\n4,5,6", "ConvertTo-GprProfile")]
    [InlineData("Time,Velocity\n0,0.1\n10,0.12", "no time axis")]
    [InlineData("Time,0,O.5,1,1.5\n0,1,1,1,1\n1,1,1,1,1", "'O.5' among the positions")]
    [InlineData("Time,1,2\n0,1,1\n1,1,1\n9,1,1", "even steps")]
    [InlineData("Time (min),1,2\n0,1,1\n1,1,1", "Give the values in ns")]
    [InlineData("Time;0,5;1\n0;1.204;1\n0.25;1;1", "a decimal or thousands")]
    [InlineData("Time,1,2\n0,1,1\n0.0004,1,1", "too small to be ns")]
    [InlineData("Position,Time 0 ns,Time 1 ns", "no traces")]
    public void A_table_that_is_no_profile_is_refused(string text, string cause) =>
        Assert.Contains(cause, Files.Refusal(Files.Add("a.csv", text)).Message);

    private TextTable Read(string text) => TextTable.Read(Files.Add("t.txt", text));
}
