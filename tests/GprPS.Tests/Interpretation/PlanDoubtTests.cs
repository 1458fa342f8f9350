using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;

namespace GprPS.Tests.Interpretation;

/// <summary>Lines that are placed one way, while their own coordinates say another.</summary>
public sealed class PlanDoubtTests
{
    private static readonly double[] HalfMetres = [0, 0.5, 1, 1.5, 2, 2.5];

    private readonly Messages messages = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rows_that_the_GPS_confirms_bring_no_warning(bool isZigzag)
    {
        Place(Grid(HalfMetres, k => isZigzag && k % 2 == 1).Select(Rtk), new(0.5, Zigzag: isZigzag));

        Assert.Empty(messages.Warnings);
    }

    [Theory]
    [InlineData("010101", false, "Give Zigzag")]
    [InlineData("000000", true, "Leave out Zigzag")]
    [InlineData("010010", true, "L3 was not walked the way")]
    [InlineData("000010", false, "L4 was not walked the way")]
    public void A_row_that_runs_against_its_GPS_is_a_warning(string walkedBack, bool isZigzag, string says)
    {
        Place(Grid(HalfMetres, k => walkedBack[k] == '1').Select(Rtk), new(0.5, Zigzag: isZigzag));

        Assert.Contains(says, Assert.Single(messages.Warnings));
    }

    [Theory]
    [InlineData(new[] { 0, 0.5, 1, 2, 2.5, 3 }, "L3 lies 1 m after L2, but is laid 0.5 m after")]
    [InlineData(new[] { 0, 0.5, 1, 1.5, 2, -0.5 }, "L5 lies 2.5 m before L4")]
    [InlineData(new[] { 0, 0.6, 1.2, 1.8, 2.4, 3 }, "about 0.6 m apart, and not 0.5 m")]
    [InlineData(new[] { 0, -0.5, -1, -1.5, -2, -2.5 }, "mirror image")]
    public void Rows_in_another_order_or_spacing_are_a_warning(double[] across, string says)
    {
        Place(Grid(across, _ => false).Select(Rtk), new(0.5));

        Assert.Contains(says, Assert.Single(messages.Warnings));
    }

    [Theory]
    [InlineData(4, -3, 4, 5, "L6 runs across")]
    [InlineData(3, 3, 11, 3, "L6 is laid 3 m along")]
    public void A_line_that_is_no_row_is_a_warning(double x, double y, double endX, double endY, string says)
    {
        Place(Grid(HalfMetres, _ => false).Append(Line((x, y), (endX, endY))).Select(Rtk), new(0.5));

        Assert.Contains(says, Assert.Single(messages.Warnings));
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public void A_plain_GPS_tells_directions_and_no_spacing(bool isZigzag, int warnings)
    {
        // Each line is metres off, as after a change of satellites.
        GprProfile[] lines = Grid([0, 3, -2, 1, 5, 0.5], k => k % 2 == 1);

        Place(lines.Select(line => Walks.ByGps(line, 0.2, 10)), new(0.5, Zigzag: isZigzag));

        Assert.Equal(warnings, messages.Warnings.Count);
    }

    [Fact]
    public void A_plain_GPS_tells_nothing_of_short_lines()
    {
        Place(HalfMetres.Select((y, k) => Walks.ByGps(Line((2 * (k % 2), y), (2 - (2 * (k % 2)), y)))), new(0.5));

        Assert.Empty(messages.Warnings);
    }

    [SkippableFact]
    public void The_one_real_line_that_was_walked_back_is_named()
    {
        // By its log, LINEX22 runs 9 m west. The others run east.
        GprProfile[] lines = [.. Enumerable.Range(0, 23).Select(k =>
            ProfileReader.Read(TestData.PathOf($"field/splash-pad/LINEX{k}.DT1"), StepContext.Silent)[0])];

        Place(lines.Take(22), new(0.5));
        Assert.Empty(messages.Warnings);
        Place(lines, new(0.5));

        Assert.Contains("L22 was not walked the way", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void Tracked_X_and_Y_are_held_against_the_rows_too()
    {
        Place(Grid(HalfMetres, k => k % 2 == 1), new(0.5));

        Assert.Contains("By their X and Y, every second", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void Ends_count_before_a_line_spacing()
    {
        PlanLayout layout = Place(HalfMetres.Select(y => Marked((10, 2 * y), (18, 2 * y))), new(0.5));

        Assert.Equal((10, 5), (layout.Tracks[5].X[0], layout.Tracks[5].Y[0]));
        Assert.Equal([NoticeKinds.NoEffect], messages.Kinds);
    }

    [Fact]
    public void A_few_lines_with_ends_keep_them_among_rows()
    {
        PlanLayout layout = Place([.. Grid(HalfMetres, _ => false).Select(Rtk), Marked((4, -3), (4, 5))], new(0.5));

        Assert.Equal((0, 2.5), (layout.Tracks[5].X[0], layout.Tracks[5].Y[0]));
        Assert.Equal((4, -3), (layout.Tracks[6].X[0], layout.Tracks[6].Y[0]));
        Assert.Contains("L6 lie at their own ends", Assert.Single(messages.Warnings));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Ends_that_were_swapped_are_a_warning_whichever_way_Y_counts(int side)
    {
        GprProfile Both((double X, double Y) start, (double X, double Y) end, bool isSwapped = false)
        {
            var (from, to) = isSwapped ? (end, start) : (start, end);
            return LinePlacement.Between(
                Rtk(Line(start, end)), messages.Context, (from.X, side * from.Y), (to.X, side * to.Y));
        }

        Place(
            [Both((0, 0), (8, 0), isSwapped: true), Both((8, 1), (0, 1)), Both((0, 2), (8, 2)), Both((0, 3), (8, 3)),
                Both((1, 0), (1, 8)), Both((2, 8), (2, 0))],
            new());

        Assert.Contains("may be false: L0.", Assert.Single(messages.Warnings));
    }

    private static GprProfile[] Grid(double[] across, Func<int, bool> isBack) =>
        [.. across.Select((y, k) => isBack(k) ? Line((8, y), (0, y)) : Line((0, y), (8, y)))];

    // The site is turned by 37° from east.
    private static GprProfile Line((double X, double Y) start, (double X, double Y) end) => Walks.Along(
        [.. new[] { start, end }.Select(at => ((0.8 * at.X) - (0.6 * at.Y), (0.6 * at.X) + (0.8 * at.Y)))]);

    private static GprProfile Rtk(GprProfile line) =>
        Walks.ByGps(line).With(header: line.Header with { GpsGrade = GpsGrade.Rtk });

    private GprProfile Marked((double X, double Y) start, (double X, double Y) end) =>
        LinePlacement.Between(Line(start, end), messages.Context, start, end);

    private PlanLayout Place(IEnumerable<GprProfile> lines, SliceOptions options)
    {
        var slicer = new DepthSlicer(options with { Thickness = 20, CellSize = 0.5 }, messages.Context);
        foreach (GprProfile line in lines)
        {
            slicer.Add(line.With(header: line.Header with { Line = $"L{slicer.Lines.Count}" }));
        }

        slicer.Finish();
        return slicer.Layout;
    }
}
