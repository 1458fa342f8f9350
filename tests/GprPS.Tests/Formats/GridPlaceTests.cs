using System.Text;
using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>
/// The X and Y that files give: a grid's GFP, and the map coordinates of SEG-Y. A test line is 5.5 m long.
/// </summary>
public sealed class GridPlaceTests : FormatTests
{
    [Theory]
    [MemberData(nameof(Cultures))]
    public void A_GFP_of_any_name_places_the_lines_beside_it(string culture)
    {
        Use(culture);
        Files.Add("Slab.GFP", Gfp(Line("Y1", 1, 0, 1, 5.5), Line("x2", 18, 10, 0, 10, "ft")));

        GprProfile up = Files.Read(Files.AddLine("Y1.DT1")), back = Files.Read(Files.AddLine("X2.DT1"));

        Assert.Equal((1, 2), Place(up, 4));
        Assert.Equal([(5.4864, 3.048), (0, 3.048)], new[] { Place(back, 0), Place(back, 11) });
        Assert.Null(Files.Read(Files.AddLine("other.DT1")).Traces[0].X);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_project_places_its_lines_zipped_or_not()
    {
        (string Name, byte[] Bytes)[] members =
        [
            ("g/g.gfp", Encoding.UTF8.GetBytes(Gfp(Line("Y 1", 2, 0, 2, 5.5)))),
            ("g/Y 1/Y 1.DT1", Dt1()), ("g/Y 1/Y 1.HD", Encoding.ASCII.GetBytes(Hd)),
        ];
        Directory.CreateDirectory(Path.Combine(Files.Root, "g", "Y 1"));
        string[] paths = [.. members.Select(member => Path.GetFullPath(Files.Add(member.Name, member.Bytes)))];

        Assert.Equal((2, 5.5), Place(Files.Read(Files.Add("p.gpz", Zip(members))), 11));
        LineSource line = Assert.Single(LineFinder.Find(paths));
        Assert.Contains(paths[0], line.Companions);
        Assert.Equal((2, 5.5), Place(line.Read(StepContext.Silent)[0], 11));
        Assert.Equal(PlaneSource.MarkedOut, line.Read(StepContext.Silent)[0].Header.PlaneSource);
    }

    [Fact]
    public void Loose_lines_that_all_start_at_the_origin_are_not_placed()
    {
        Files.Add("set.gfp", Gfp(Line("a", 0, 0, 5.5, 0), Line("b", 0, 0, 7, 0)));

        Assert.Null(Files.Read(Files.AddLine("a.DT1")).Traces[0].X);
    }

    [Theory]
    [InlineData("</SSI_GFP>", "", "is damaged")]
    [InlineData("units='m'", "units='cubits'", "unknown unit 'cubits'")]
    [InlineData("X='1'", "X='one'", "has 'one'")]
    [InlineData("pos='1'", "pos='0.5'", "both ends")]
    public void A_faulty_GFP_is_a_warning_and_places_nothing(string good, string bad, string says)
    {
        Files.Add("g.gfp", Gfp(Line("a", 1, 0, 1, 5.5)).Replace(good, bad));

        Assert.Null(Files.Read(Files.AddLine("a.DT1")).Traces[0].X);
        Assert.Contains(says, Assert.Single(Warnings));
    }

    [Fact]
    public void A_GFP_that_the_wheel_or_another_GFP_contradicts_is_a_warning()
    {
        Files.Add("a.gfp", Gfp(Line("a", 1, 0, 1, 8)));
        Files.Add("b.gfp", Gfp(Line("a", 2, 0, 2, 5.5)));

        Assert.Equal((1, 8), Place(Files.Read(Files.AddLine("a.DT1")), 11));
        Assert.Collection(
            Warnings, first => Assert.Contains("a.gfp and b.gfp", first), next => Assert.Contains("stretched", next));
    }

    [SkippableTheory]
    [InlineData("field/conquest/YL0030.DT1", "YL0030")]
    [InlineData("field/conquest-project/mesh.gpz", "YLine 4")]
    public void The_fourth_Y_line_of_a_real_grid_lies_one_foot_along_X(string path, string name)
    {
        GprProfile line = Files.ReadAll(TestData.PathOf(path)).Single(profile => profile.Name == name);

        Assert.Equal([(0.3048, 0), (0.3048, 1.2192)], new[] { Place(line, 0), Place(line, 120) });
    }

    [Fact]
    public void A_SEGY_keeps_its_map_coordinates_also_when_written_again()
    {
        byte[] bytes =
            Segy(scalar: -100, fill: trace => [(72, 32_500_000 + (30 * trace)), (76, 540_000_000 + (40 * trace))]);

        GprProfile line = Files.Read(Files.Add("map.sgy", bytes));

        Assert.All([line, Stored(line, ".npz"), Stored(line, ".segy")], read =>
        {
            Assert.Equal((325_003.3, 5_400_004.4), Place(read, 11));
            Assert.Equal(5.5, read.Positions[11], 6);
        });
        Assert.DoesNotContain(Warnings, warning => warning.Contains("X and Y"));
    }

    [Fact]
    public void A_distance_along_the_line_is_no_place()
    {
        GprProfile line = Files.Read(Files.AddLine("a.sgy"));

        Assert.Null(line.Traces[3].X);
        Assert.Null(Stored(line, ".segy").Traces[3].X);
    }

    [Fact]
    public void A_line_on_the_X_axis_stays_placed_in_SEGY_and_other_formats_say_that_they_lose_it()
    {
        GprProfile line =
            LinePlacement.Between(Files.Read(Files.AddLine("a.DT1")), StepContext.Silent, (2, 0), (7.5, 0));

        Assert.Equal((7.5, 0), Place(Stored(line, ".sgy"), 11));
        Assert.Null(Stored(line, ".dzt").Traces[0].X);
        Assert.Contains("X and Y", Warnings[^1]);
    }

    private static (double, double) Place(GprProfile line, int trace) =>
        (Math.Round(line.Traces[trace].X.Value, 4), Math.Round(line.Traces[trace].Y.Value, 4));

    private static string Gfp(params string[] lines) =>
        $"<?xml version='1.0'?><SSI_GFP><Data><LineSet>{string.Concat(lines)}</LineSet></Data></SSI_GFP>";

    private static string Line(string name, double x, double y, double endX, double endY, string unit = "m") =>
        InvariantText.Of(
            $"<Line><DataFile name='{name}'><Position X='{x}' Y='{y}' Z='NA' units='{unit}' normalized_file_pos='0'/>"
            + $"<Position X='{endX}' Y='{endY}' Z='NA' units='{unit}' normalized_file_pos='1'/></DataFile></Line>");
}
