using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Survey;

public sealed class PlanTests : IDisposable
{
    private static readonly PlanPath[] Square = [new("A", [(0, 0), (10, 0)]), new("B", [(0, 0), (0, 5)])];

    private readonly TestSurvey survey = new();

    public void Dispose() => survey.Dispose();

    [Theory]
    [InlineData(GprUnit.Metric, "2 m", 2)]
    [InlineData(GprUnit.Imperial, "5 ft", 1.524)]
    public void It_is_true_to_scale_and_so_is_its_bar(GprUnit unit, string text, double metres)
    {
        var plan = new PlanPicture(new(PlanUp.North, Square, [], []), unit);

        SKPoint east = plan.Tracks[0].Points[1] - plan.Tracks[0].Points[0];
        SKPoint north = plan.Tracks[1].Points[1] - plan.Tracks[1].Points[0];
        Assert.Equal(-0.5, north.Y / east.X, 4);
        Assert.Equal(text, plan.Key.BarText.Text);
        Assert.Equal(metres / 10, plan.Key.BarLength / east.X, 4);
    }

    [Fact]
    public void Of_100000_targets_it_draws_few_and_never_hides_a_shallow_one()
    {
        PlanDot[] deep =
            [.. Enumerable.Range(0, 100_000).Select(k => new PlanDot(k % 400 / 40.0, k / 400 / 50.0, 1.5))];
        var plan = new PlanPicture(new(PlanUp.Y, Square, [.. deep, new(4, 3, 0.2)], []), GprUnit.Metric);

        Assert.InRange(plan.Dots.Sum(band => band.Centres.Length), 1000, 25_000);
        Assert.Equal([plan.PixelOf(4, 3)], plan.Dots[^1].Centres);
        Assert.Equal("0–0.5", plan.Depths.Bands[plan.Dots[^1].Band].Range);
    }

    [Fact]
    public void The_sheet_has_each_target_in_the_colour_of_its_key()
    {
        PlanDot[] targets = [new(2, 1, 0.11), new(8, 4, 0.58)];
        var plan = new PlanPicture(new(PlanUp.Y, Square, targets, [new("7", [(5, 0), (5, 5)])]), GprUnit.Metric);

        Sheet sheet = PlanSheet.Draw(plan);
        using var png = new MemoryStream();
        SheetWriter.Write(sheet, png, GprImageFormat.Png);

        using var picture = SKBitmap.Decode(png.ToArray());
        foreach (var (target, range) in new[] { (targets[0], "0.1–0.2"), (targets[1], "0.5–0.6") })
        {
            SKPoint at = plan.PixelOf(target.X, target.Y);
            Assert.Equal(
                plan.Depths.Bands.Single(band => band.Range == range).Color, picture.GetPixel((int)at.X, (int)at.Y));
        }

        Assert.Subset(sheet.Shapes.OfType<Label>().Select(label => label.Text).ToHashSet(),
            new HashSet<string> { "7", "A", "Y" });
    }

    [Theory]
    [InlineData(8, 1)]
    [InlineData(3000, 2)]
    public void Folders_with_GPS_share_a_plan_only_if_they_are_near(double north, int plans)
    {
        Directory.CreateDirectory(Path.Combine(survey.Input, "b"));
        survey.Add("A", 100);
        survey.Add("b/B", 100, north);
        survey.Run();

        string page = File.ReadAllText(Path.Combine(survey.Output, "index.html"));
        Assert.Equal(plans, page.Split(["<figure class=\"plan\""], StringSplitOptions.None).Length - 1);
    }
}
