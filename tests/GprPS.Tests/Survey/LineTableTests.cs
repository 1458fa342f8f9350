using GprPS.Survey.Lines;

namespace GprPS.Tests.Survey;

public sealed class LineTableTests : IDisposable
{
    private static readonly Dictionary<string, Type> Parameters = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Velocity"] = typeof(object),
        ["AntennaSeparation"] = typeof(double?),
        ["Zigzag"] = typeof(bool),
        ["Count"] = typeof(int),
        ["Window"] = typeof(double[]),
    };

    private readonly TestSurvey survey = new();
    private List<string> warnings = [];

    public LineTableTests()
    {
        Directory.CreateDirectory(Path.Combine(survey.Input, "east"));
        Array.ForEach(["X1", "X2", "007", "line [2]", "east/X1"], name => survey.Add(name, 4));
    }

    public void Dispose() => survey.Dispose();

    [Fact]
    public void Later_rows_win_cell_by_cell()
    {
        var lines = Read("Line,Skip,Velocity,Zigzag\n*,x,0.1,no\nx?,no,,\nX2,,ice,\neast\\X1.npz,1,,");

        Assert.Equal(["X1.npz", "X2.npz"], lines.Where(line => !line.Value.Skip).Select(line => line.Key));
        Assert.Equal(0.1, lines["X1.npz"].Parameters["Velocity"]);
        Assert.Equal(("ice", false), (lines["X2.npz"].Parameters["Velocity"], lines["X2.npz"].Parameters["Zigzag"]));
        Assert.Empty(warnings);
    }

    [Fact]
    public void Values_come_in_the_projects_units_whatever_the_decimal_mark()
    {
        LineSettings line = Read(
            "line;Velocity (cm/ns);Antenna separation (cm);Start X (ft);Start Y;End X;End Y;Window;Note\n"
            + "X2*;;;0;;10;;\nX2;12,5;16;;2,5;;2,5;0.5 25;wet")["X2.npz"];

        Assert.Equal([0.125, 0.16, new[] { 0.5, 25 }], line.Parameters.Values);
        Assert.Equal(((0, 0.762), (3.048, 0.762)), line.Ends);
    }

    [Fact]
    public void A_file_is_looked_for_beside_the_table()
    {
        string model = Path.Combine(survey.Input, "model.txt");
        File.WriteAllText(model, "");

        Assert.Equal(model, Read("Line,Velocity\nX2,model.txt")["X2.npz"].Parameters["Velocity"]);
    }

    [Fact]
    public void A_workbook_of_words_is_found_beside_a_sheet_of_notes()
    {
        byte[] book = Workbooks.Of(
            ("Notes", Workbooks.Sheet("Job,Day|12,3")), ("Lines", Workbooks.Sheet("Line,Skip|X2,yes|line [2],yes")));

        Assert.Equal(["line [2].npz", "X2.npz"], Read(book).Keys);
    }

    [Fact]
    public void A_row_that_names_no_line_is_a_warning_but_lost_zeros_still_match()
    {
        Assert.Equal(["007.npz"], Read("Line,Skip\n7,x\nY*,x").Keys);
        Assert.StartsWith("lines.csv: Row 3 is for 'Y*'", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("Line,Velocty\nX1,0.1", "'Velocty' is not known")]
    [InlineData("Name,Velocity\nX1,0.1", "no column named Line")]
    [InlineData("Line,Velocity\n,0.1", "no value for Line")]
    [InlineData("Line,Skip\nX1,maybe", "neither yes nor no")]
    [InlineData("Line,AntennaSeparation\nX1,wide", "not a number")]
    [InlineData("Line,Count\nX1,2.5", "not a whole number")]
    [InlineData("Line,Velocity (mph)\nX1,2", "unit 'mph'")]
    [InlineData("Line,Velocity\nX1,0,1", "decimal commas")]
    [InlineData("Line,,Velocity\nX1,x,0.1", "Column 2 has values")]
    [InlineData("Line,StartX,StartY,EndX\nX2,0,0,4", "X2, but gives it no EndY")]
    public void A_fault_names_the_table_and_the_cause(string text, string says)
    {
        string message = Assert.Throws<GprException>(() => Read(text)).Message;

        Assert.Contains("lines.csv", message);
        Assert.Contains(says, message);
    }

    private Dictionary<string, LineSettings> Read(string text) => Read(System.Text.Encoding.UTF8.GetBytes(text));

    private Dictionary<string, LineSettings> Read(byte[] bytes)
    {
        string path = Path.Combine(survey.Input, "lines.csv");
        File.WriteAllBytes(path, bytes);
        (var settings, warnings) = new LineTable(path, Parameters).Apply(survey.Find());
        return settings;
    }
}
