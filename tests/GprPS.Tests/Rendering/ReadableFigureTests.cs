using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Rendering;

/// <summary>Long lines, long records and recorded gains.</summary>
public class ReadableFigureTests
{
    [Fact]
    public void Six_hundred_bars_are_no_band_and_each_still_has_a_mark()
    {
        GprProfile deck = Profiles.From((_, _) => 0, 3601, 128);
        GprTarget[] bars = [.. Enumerable.Range(0, 600).Where(k => k is < 300 or > 330)
            .Select(k => Bar(0.15 + (0.3 * k), k == 100 ? 0.29 : 0.3))];
        var figure = new Drawn(deck, new() { Overlays = [new TargetOverlay(bars)] });

        Assert.InRange(figure.Within(figure.Area).Count(IsRed) / (double)figure.Area.Width, 1, 3);
        Assert.All(bars, bar => Assert.Contains(figure.Around(bar.Position, bar.Time, 8), IsRed));
        Assert.DoesNotContain(figure.Around(94.7, 6, 12), IsRed);
        Assert.Matches(@"thinned: \d\d? of 569 targets", figure.AllText);
        Assert.Contains("0.290 m", figure.Texts);
    }

    // A wavelength is 0.25 m.
    [Theory]
    [InlineData(-0.1, true)]
    [InlineData(-1, false)]
    public void A_target_just_beyond_an_end_is_marked_on_that_end(double position, bool isMarked)
    {
        var figure = new Drawn(
            Profiles.From((_, _) => 0, 101, 128), new() { Overlays = [new TargetOverlay([Bar(position, 0.3)])] });

        Assert.Equal(isMarked, figure.Texts.Contains("0.300 m"));
    }

    [Fact]
    public void Two_close_targets_and_a_named_one_keep_their_rings()
    {
        GprTarget[] targets = [.. Enumerable.Range(0, 40).Select(k => Bar(k, 0.3))];
        targets[20] = new(targets[20]) { Depth = 0.31, Label = "cable" };
        SKPoint[] centres = [.. Enumerable.Range(0, 38).Select(k => new SKPoint(k, 0)), new(500, 0), new(501, 0)];
        bool[] isRinged = MarkThinning.Rings(targets, centres, em: 20);

        Assert.Equal([20, 38, 39], Enumerable.Range(0, 40).Where(k => isRinged[k]));
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(0.01)]
    public void A_picture_ends_a_little_below_one_weak_echo_on_a_long_line(double noise)
    {
        GprProfile line = Noisy(noise, (trace, time) => Math.Abs(trace - 1234) < 6
            ? 12 * noise * Profiles.Ricker(time - 90)
            : 0);
        FigureOptions options = new FigureOptions().CutToSignal(line);

        Assert.InRange(options.End.Value, 93, 115);
        Assert.Contains("the record goes on to 204 ns", new Drawn(line, options).AllText);
        Assert.DoesNotContain("goes on", new Drawn(line).AllText);
    }

    [Fact]
    public void A_mark_below_the_signal_stays_in_the_picture()
    {
        GprProfile line = Noisy(0.01, (_, _) => 0);

        Assert.InRange(SignalEnd.Of(line, []).Value, 6, 20);
        Assert.InRange(SignalEnd.Of(line, [new TargetOverlay([Bar(3, 6)])]).Value, 121, 145);
        Assert.Null(SignalEnd.Of(line, [new TargetOverlay([Bar(3, 10)])]));
    }

    [Fact]
    public void Echoes_at_the_end_of_the_record_keep_all_of_it()
    {
        Assert.Null(SignalEnd.Of(Noisy(0.01, (_, time) => 0.1 * Profiles.Ricker(time - 195)), []));

        // Under a recorded gain they are as strong there as anywhere, so none stands out.
        Assert.Null(SignalEnd.Of(Noisy(0.001, (trace, time) => 0.02 * Math.Sin((2.5 * time) + (0.1 * trace))), []));
    }

    [Fact]
    public void The_display_gain_brings_up_an_echo_above_louder_ones()
    {
        GprProfile line = Profiles.From((_, time) => Profiles.Ricker(time - 2) + (0.05 * Profiles.Ricker(time - 15))
            + (time > 30 ? 3 * Math.Sin(2.5 * time) : 0));
        var figure = new Drawn(line);

        // As recorded it is a sixtieth of the deep ones: two grey levels.
        Assert.True(figure.At(0.4, 15).Red > 123 + 60);
    }

    [Fact]
    public void Sheets_share_their_scale_and_their_greys_and_leave_nothing_out()
    {
        // 25 m, on which the echo fades by half every 10 m.
        GprProfile line = Profiles.From((trace, time) => Math.Pow(2, -trace / 200.0) * Profiles.Ricker(time - 20), 501);
        var options = new FigureOptions { DisplayGain = false, ClipPercentile = 100 };
        Drawn[] sheets = [.. LineSheet.Cut(line, options, 10).Select(sheet => new Drawn(sheet, options))];

        Assert.Equal(3, sheets.Length);
        for (int k = 0; k < sheets.Length; k++)
        {
            double at = (10 * k) + 4;
            Assert.Equal(Math.Pow(2, -at / 10), sheets[k].ValueOf(sheets[k].At(at, 20)), 0.03);
            Assert.InRange(sheets[k].X(at) - sheets[0].X(4), -1, 1);
            Assert.Contains($"sheet {k + 1} of 3", sheets[k].AllText);
        }

        Assert.NotEqual(SKColors.White, sheets[2].At(24.9, 20));
        Assert.Equal(SKColors.White, sheets[2].At(26, 20));
    }

    [Theory]
    [InlineData(100, 1)]
    [InlineData(12.5, 2)]
    [InlineData(12.45, 2)]
    [InlineData(12, 3)]
    public void A_sliver_of_line_needs_no_sheet_of_its_own(double length, int count)
    {
        LineSheet[] sheets = LineSheet.Cut(Profiles.From((_, _) => 0, 501, 8), new(), length);

        Assert.Equal(count, sheets.Length);
        Assert.True(sheets[^1].Along.Value.Contains(25));
    }

    [Fact]
    public void Imperial_puts_an_echo_at_its_feet_and_labels_it_in_inches()
    {
        GprProfile line = Profiles.From((trace, _) => Math.Abs(trace - 122) < 3 ? -1 : 0, 201);
        GprTarget target = new(Bar(3.048, 0.254)) { MinimumDepth = 0.2311, MaximumDepth = 0.2769 };
        var figure = new Drawn(line, new() { Unit = GprUnit.Imperial, Overlays = [new TargetOverlay([target])] });

        Assert.True(figure.At(20, 40).Red < 10);
        Assert.Contains(figure.Around(10, target.Time, 9), IsRed);
        Assert.Superset(
            new HashSet<string> { "Position (ft)", "Depth (in)", "10.0 in", "9.0–11.0" }, figure.Texts.ToHashSet());
    }

    private static bool IsRed(SKColor pixel) => pixel.Red > pixel.Blue + 100;

    private static GprTarget Bar(double position, double depth) =>
        new(DepthScaleTests.Target(position, depth, 0.1)) { AntennaSeparation = 0, HalfWidth = 0.1 };

    // 511 steps of 0.4 ns, with a direct wave of 1 at 3 ns.
    private static GprProfile Noisy(double noise, Func<int, double, double> echo)
    {
        var random = new Random(1);
        return Profiles.From(
            (trace, time) => Profiles.Ricker(time - 3) + echo(trace, time) + (noise * random.Gaussian()),
            traces: 1500,
            interval: 0.4);
    }
}
