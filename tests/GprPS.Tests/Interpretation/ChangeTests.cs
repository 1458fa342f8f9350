using GprPS.Core.Processing;
using static GprPS.Tests.Interpretation.Echoes;

namespace GprPS.Tests.Interpretation;

public class ChangeTests
{
    private static readonly Func<double, double, double> Site = Sum(
        (_, time) => 8 * Profiles.Ricker(time - 4), Layer(30, 0.3), Pipe(1.5, 0.6), Pipe(3.4, 1.1), Pipe(6.6, 0.8));

    [Theory]
    [InlineData(0.4, 0, 1.7, 0)]
    [InlineData(-0.62, 0.73, 0.4, 0)]
    [InlineData(0.257, -1.1, 3, 0.03)]
    [InlineData(1.5, 3.3, 1, -0.02)]
    public void ANewPipeIsTheStrongestChange(double along, double later, double gain, double gainPerNs)
    {
        // The new pipe is half as strong as the old ones, and a sixteenth of the direct wave.
        var pipe = Pipe(5, 0.9);
        GprProfile after = Line(
            (x, time) => gain * Math.Exp(gainPerNs * time)
                * (Site(x - along, time - later) + (0.5 * pipe(x - along, time - later))),
            0.01 * gain,
            seed: 2);

        GprProfile change = Compare(after, Line(Site, noise: 0.01));

        var (position, time, size) = Strongest(change, (_, _) => true);
        Assert.Equal(5, position, 0.2);
        Assert.Equal(18, time, 0.6);
        Assert.Equal(0.5, size, 0.08);
        Assert.InRange(
            Strongest(change, (x, t) => Math.Abs(t - (20 * Math.Sqrt(0.81 + Math.Pow(x - 5, 2)))) > 3).Size, 0, 0.25);
    }

    [Fact]
    public void AStrongNewPipeIsNotTakenForAnOldOne()
    {
        var pipe = Pipe(4.4, 1.1);

        GprProfile change = Compare(
            Line((x, time) => Site(x - 0.2, time) + (4 * pipe(x - 0.2, time)), 0.01, seed: 2), Line(Site, noise: 0.01));

        Assert.Equal(4.4, Strongest(change, (_, _) => true).Position, 0.1);
    }

    [Fact]
    public void SurveysWithoutABackgroundAndWithOtherSamplingAreMatched()
    {
        var old = Sum(Pipe(1.5, 0.6), Pipe(3.4, 1.1), Pipe(6.6, 0.8));
        var now = Sum(old, Pipe(5, 1.4));
        GprProfile after = Profiles.From(
            (trace, time) => 2 * now((trace * 0.025) + 0.3, time - 1.5), 290, 320, 0.125, 0.025), before = Line(old,
            noise: 0.01);

        GprProfile change = Compare(after, before);

        Assert.Equal(before.Positions, change.Positions);
        Assert.Equal(5, Strongest(change, (_, _) => true).Position, 0.1);
        Assert.InRange(Strongest(change, (_, time) => time < 25).Size, 0, 0.15);
    }

    [Fact]
    public void OverFlatLayersTheStartIsAssumedAndSaidSo()
    {
        var layers = Sum(Layer(4), Layer(25));
        var pipe = Pipe(5, 0.7);
        var messages = new Messages();

        GprProfile change = Compare(
            Line((x, time) => 2 * (layers(x, time - 0.5) + pipe(x, time - 0.5)), 0.02, seed: 2),
            Line(layers, noise: 0.01),
            messages.Context);

        Assert.Equal(5, Strongest(change, (_, _) => true).Position, 0.1);
        Assert.Contains("assumed to start alike", Assert.Single(messages.Warnings));
    }

    [Theory]
    [InlineData(200, 200, 110)]
    [InlineData(200, 200, -110)]
    [InlineData(200, 80, 115)]
    [InlineData(80, 200, -115)]
    [InlineData(1200, 1200, 610)]
    public void ALargeShiftIsFoundOverBarsThatNearlyRepeat(int beforeTraces, int afterTraces, int late)
    {
        var random = new Random(3);
        var bars = Enumerable.Range(-10, 100)
            .Select(k => Pipe(k + (0.1 * random.NextDouble()), 0.4 + (0.1 * random.NextDouble()))).ToArray();
        double Ground(double x, double time) =>
            (8 * Profiles.Ricker(time - 4)) + bars.Skip((int)Math.Floor(x) + 8).Take(6).Sum(bar => bar(x, time));
        var messages = new Messages();

        GprProfile change = Compare(
            Line((x, time) => Ground(x + (late * Spacing), time), 0.01, 2, afterTraces),
            Line(Ground, 0.01, 1, beforeTraces),
            messages.Context);

        Assert.InRange(Strongest(change, (_, _) => true).Size, 0, 0.15);
        Assert.DoesNotContain(messages.Warnings, warning => warning.Contains("nearly as well"));
    }

    [Theory]
    [InlineData(1.5, 6, 0.5)]
    [InlineData(1.5, 6, 1)]
    [InlineData(6, 1.5, 1)]
    [InlineData(3, 4.5, 1)]
    [InlineData(1.5, 6, 2)]
    [InlineData(1.5, 6, 4)]
    public void ANewPipeIsNotLaidOnItsOnlyTwin(double old, double added, double size)
    {
        var site = Sum((_, time) => 8 * Profiles.Ricker(time - 4), Pipe(old, 0.6));
        var pipe = Pipe(added, 0.6);

        GprProfile change = Compare(
            Line((x, time) => site(x - 0.2, time) + (size * pipe(x - 0.2, time)), 0.01, seed: 2), Line(site, 0.01));

        Assert.Equal(added, Strongest(change, (_, _) => true).Position, 0.2);
    }

    [Fact]
    public void AStrongerTwinCloseByIsAWarning()
    {
        var (old, added) = (Pipe(3, 0.6), Pipe(5, 0.6));
        var messages = new Messages();

        Compare(
            Line((x, time) => Layer(4)(x, time) + old(x, time) + (2 * added(x, time)), 0.01, seed: 2),
            Line(Sum(Layer(4), old), 0.01),
            messages.Context);

        Assert.Contains(messages.Warnings, warning => warning.Contains("nearly as well"));
    }

    [Fact]
    public void BarsThatRepeatExactlyAreAWarning()
    {
        var bars = Sum([.. Enumerable.Range(-3, 16).Select(k => Pipe(k, 0.4))]);
        var messages = new Messages();

        Compare(Line((x, time) => bars(x + 1.2, time), 0.01, seed: 2), Line(bars, 0.01), messages.Context);

        Assert.Contains(
            messages.Warnings, warning => warning.Contains("shifted by -0.2 m") && warning.Contains("nearly as well"));
    }

    [Fact]
    public void GapsAndDeadTracesAreNoChange()
    {
        GprProfile after = Line((x, time) => x is > 6 and < 7 ? 0 : Site(x - 0.32, time), 0.01, seed: 2);
        var messages = new Messages();

        GprProfile change = Compare(
            after.SelectTraces([.. Enumerable.Range(0, 200).Where(trace => trace is <= 80 or >= 110)]),
            Line(Site, 0.01),
            messages.Context);

        Assert.InRange(Strongest(change, (_, _) => true).Size, 0, 0.15);
        Assert.Contains("from 3.2 to 4.4 m, from 6 to 7 m", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void ASurveyHasNotChangedFromItself() =>
        Assert.InRange(Strongest(Compare(Line(Site, 0.01), Line(Site, 0.01)), (_, _) => true).Size, 0, 0.01);

    [Fact]
    public void LinesThatDoNotMeetAreRefused()
    {
        GprProfile line = Line(Site),
            far = line.With(table: line.Table with { Positions = [.. line.Positions!.Select(x => x + 100)] });

        Assert.Equal("NoOverlap", Assert.Throws<GprException>(() => Compare(far, line)).Id);
    }

    private static GprProfile Compare(GprProfile after, GprProfile before, StepContext? context = null) =>
        ProfileDifference.Apply(after, before, context ?? StepContext.Silent, align: true);

    private static (double Position, double Time, double Size) Strongest(
        GprProfile change, Func<double, double, bool> counts) =>
        change.Data.Select(
            (value, i) =>
                (Position: change.Positions![i / change.SampleCount], Time: change.Axis[i % change.SampleCount],
                    Size: (double)Math.Abs(value)))
            .Where(cell => counts(cell.Position, cell.Time)).OrderByDescending(cell => cell.Size).First();
}
