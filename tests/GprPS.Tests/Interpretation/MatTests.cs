using GprPS.Core.Interpretation;

namespace GprPS.Tests.Interpretation;

public class MatTests
{
    private const double Velocity = 0.1;

    [Fact]
    public void Two_mats_in_two_directions_each_get_their_cover_and_spacing()
    {
        var random = new Random(1);
        IEnumerable<Bar> Row(int line, bool isAlongY, double start, double spacing, double cover) =>
            from k in Enumerable.Range(0, 20)
            let position = start + (k * spacing) + (0.003 * random.Gaussian())
            let target = Target(position, cover + (0.004 * random.Gaussian()), 1)
            select isAlongY ? new Bar(target, 0.1 * line, position) : new Bar(target, position, 0.1 * line);
        MatLine[] lines =
        [
            .. Enumerable.Range(0, 8)
                .Select(k => Line(k, [.. Row(k, false, 0, 0.15, 0.05), .. Row(k, false, 0.07, 0.3, 0.16)])),
            .. Enumerable.Range(0, 8).Select(k => Line(k, [.. Row(k, true, 0, 0.15, 0.06)])),
        ];

        IReadOnlyList<Mat> mats = Mat.Find(lines);

        Assert.Equal(
            [(0.05, 0.15, 90, 160), (0.06, 0.15, 0, 160), (0.16, 0.3, 90, 160)],
            mats.Select(mat => (
                Math.Round(mat.Cover.Median, 2), Math.Round(mat.Spacing.Median, 2), mat.LineBearing, mat.Bars.Count())));

        // Nine in ten of a normal distribution lie within 3.29 deviations, and a gap has those of two bars.
        Assert.All(mats, mat => Assert.InRange((mat.Cover.High - mat.Cover.Low) / (3.29 * 0.004), 0.8, 1.2));
        Assert.All(mats, mat => Assert.InRange(
            (mat.Spacing.High - mat.Spacing.Low) / (3.29 * 0.003 * Math.Sqrt(2)), 0.8, 1.2));
    }

    [Fact]
    public void A_street_is_no_mat()
    {
        MatLine Street(params (double Position, double Depth)[] pipes) =>
            Line(0, [.. pipes.Select(pipe => new Bar(Target(pipe.Position, pipe.Depth, 1), pipe.Position, 0))]);

        Assert.Empty(Mat.Find([Street((1, 0.4), (1.3, 0.4), (1.6, 0.4))]));
        Assert.Empty(Mat.Find([Street((1, 0.4), (2, 0.4), (3, 0.4), (4, 0.4), (5, 0.4))]));
        Assert.Empty(Mat.Find([Street((1, 0.9), (1.4, 0.9), (1.8, 0.9), (2.2, 0.9), (2.6, 0.9))]));
        Assert.Empty(Mat.Find([Street((1, 0.3), (1.2, 0.32), (1.75, 0.3), (2.1, 0.28), (3.5, 0.3))]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_map_shows_a_weak_patch_and_neither_deep_cover_nor_another_gain(int seed)
    {
        // The cover doubles along the deck. The patch absorbs 10 dB, and its wet concrete reads a tenth deeper.
        var random = new Random(seed);
        static bool IsWet(double x, double y) => x is > 3.5 and < 5 && y is > 0.9 and < 2.3;
        MatLine Walk(int line)
        {
            double gain = line % 3 == 0 ? 5 : 1, y = 0.3 * line;
            return Line(line, [..
                from k in Enumerable.Range(0, 40)
                let x = 0.15 * k
                let cover = 0.04 + (0.001 * k)
                let level = (-30 * Math.Log10(cover)) - (3 * 2 * cover / Velocity) - (IsWet(x, y) ? 10 : 0)
                    + (0.7 * random.Gaussian())
                select new Bar(Target(x, cover * (IsWet(x, y) ? 1.1 : 1), gain * Math.Pow(10, level / 20)), x, y)],
                    gain);
        }

        MatEcho echo = MatEcho.Of(Assert.Single(Mat.Find([.. Enumerable.Range(0, 12).Select(Walk)])));

        Assert.All(echo.Levels, bar => Assert.Equal(IsWet(bar.Bar.X, bar.Bar.Y), bar.Level < MatEcho.Weak));
        double Mean(Func<Bar, bool> isChosen) => echo.Levels.Where(bar => isChosen(bar.Bar)).Average(bar => bar.Level);
        Assert.InRange(Mean(bar => bar.X < 1) - Mean(bar => bar.X > 5), -1, 1);

        // A tenth of its cover is 0.14 ns, for which any correction for depth gives 1.7 dB back.
        Assert.InRange(Mean(bar => !IsWet(bar.X, bar.Y)) - Mean(bar => IsWet(bar.X, bar.Y)), 8.3 - 1, 8.3 + 1);
        Assert.Empty(echo.WeakLines);
    }

    [Fact]
    public void A_line_that_is_weak_throughout_stays_weak_and_its_unseen_bars_are_marked()
    {
        MatLine Walk(int line, double amplitude, params int[] bars) =>
            Line(line, [.. bars.Select(k => new Bar(Target(0.2 * k, 0.05, amplitude), 0.2 * k, line))]);
        int[] all = [.. Enumerable.Range(0, 10)];

        Mat mat = Assert.Single(Mat.Find([Walk(0, 0.25, 0, 3, 9), Walk(1, 1, all), Walk(2, 1, all), Walk(3, 1, all)]));

        Assert.Equal(0.2, mat.Spacing.High, 9);
        Assert.Equal([1, 2, 4, 5, 6, 7, 8], mat.Unseen().Select(place => Math.Round(place.X / 0.2, 6)));
        Assert.Equal(["L0"], MatEcho.Of(mat).WeakLines);
        Assert.Equal(-12.04, MatEcho.Of(mat).Levels[0].Level, 2);
    }

    [Fact]
    public void A_bar_that_lies_high_belongs_to_its_mat_and_conduits_below_it_do_not()
    {
        var random = new Random(1);
        MatLine Walk(int line) => Line(line,
        [
            .. Enumerable.Range(0, 9).Select(k => new Bar(Target(0.15 * k, k == 5 ? 0.04 : 0.08, 1), 0.15 * k, line)),
            .. Enumerable.Range(0, 4).Select(k => line == 3 ? 0.3 * k : 1.2 * random.NextDouble())
                .Select(x => new Bar(Target(x, 0.18, 1), x, line)),
        ]);

        Mat mat = Assert.Single(Mat.Find([.. Enumerable.Range(0, 7).Select(Walk)]));

        Assert.Equal((63, 0.04, 0.08), (mat.Bars.Count(), mat.Cover.Low, mat.Cover.High));
        Assert.Empty(mat.Unseen());
    }

    private static GprTarget Target(double position, double depth, double amplitude) =>
        new("L") { Position = position, Depth = depth, Velocity = Velocity, Amplitude = amplitude };

    private static MatLine Line(int number, Bar[] bars, double gain = 1) => new($"L{number}", null, gain, bars);
}
