using GprPS.Core.Geometry;
using GprPS.Core.Imaging;
using GprPS.Core.Interpretation;
using GprPS.Core.Processing;
using GprPS.Core.Velocity;
using static GprPS.Tests.Interpretation.Echoes;

namespace GprPS.Tests.Interpretation;

/// <summary>Gaps and dead traces are neither clear ground nor echoes.</summary>
public class BlankTraceTests
{
    private static readonly StepContext Silent = StepContext.Silent;
    private static readonly Func<double, double, double> Direct = (_, time) => 10 * Profiles.Ricker(time - 3);
    private static readonly Func<double, double, double> Site = Sum(Direct, Pipe(1.5, 0.6), Pipe(6.6, 0.6));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AGapIsLeftEmptyAndSaidSo(bool backwards)
    {
        var messages = new Messages();
        GprProfile line = Without(Line(Site, 0.02), 75, 125);

        GprProfile even = TraceSpacing.Apply(
            backwards ? line.SelectTraces([.. Enumerable.Range(0, line.TraceCount).Reverse()]) : line,
            messages.Context);

        Assert.Contains("from 3 to 5 m", Assert.Single(messages.Warnings));
        Assert.Equal(Spacing, Math.Abs(even.EvenSpacing()!.Value), 1e-9);
        Assert.All(
            even.Traces,
            trace => Assert.Equal(trace.Position is > 3.01 and < 4.99, trace.Samples.All(sample => sample == 0)));
        Assert.All(Image(even), slice => Assert.Null(slice.GetValue(4, 0)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheSearchNamesAGapAndFindsWhatLiesBesideIt(bool isRespaced)
    {
        var messages = new Messages();
        GprProfile line = Without(Line(Sum(Direct, Pipe(1, 0.4), Pipe(7, 0.4)), 0.02), 45, 155);

        var targets = TargetFinder.Find(isRespaced ? TraceSpacing.Apply(line, Silent) : line, messages.Context);

        Assert.Contains("from 1.8 to 6.2 m", Assert.Single(messages.Warnings));
        Assert.Equal([1, 7], targets.Select(target => Math.Round(target.Position, 1)));
    }

    [Fact]
    public void StopsAndAChangeOfPaceAreNoGap()
    {
        // A long stop that creeps, a stroll, a dead stop, and a short run at eight times the pace.
        (int Traces, double Step)[] legs = [(900, 1e-4), (100, 0.02), (50, 0), (12, 0.16), (100, 0.02)];
        double at = 0;
        double[] positions = [.. legs.SelectMany(leg => Enumerable.Repeat(leg.Step, leg.Traces)).Select(step => at += step)];
        GprProfile line = Line(Direct, 0.02, traces: positions.Length);
        var messages = new Messages();

        GprProfile even = TraceSpacing.Apply(line.With(table: line.Table with { Positions = positions }), messages.Context);

        Assert.Empty(messages.Warnings);
        Assert.Null(even.Table.Blanks);
        Assert.Equal(line.TraceCount, even.TraceCount);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(2, 1)]
    public void AJumpWhereAStopWasCutOutIsAGapOnlyBeyondAFix(double jump, int warnings)
    {
        // A fix every 0.96 m.
        GprProfile line = Line(Direct, 0.02);
        var table = line.Table with
        {
            Positions = [.. line.Positions!.Select(x => x > 4 ? x + jump : x)],
            Fixes = [.. Enumerable.Range(0, 200).Select(trace => trace % 24 == 0)],
        };
        var messages = new Messages();

        var steps = new Provenance([new("Remove-GprStatic", null, new StepFacts { RemovesStops = true })], []);
        TraceSpacing.Apply(
            line.With(
                table: table, header: line.Header with { PositionSource = PositionSource.Gps }, provenance: steps),
            messages.Context);

        Assert.Equal(warnings, messages.Warnings.Count);
    }

    [Fact]
    public void QuietGroundIsNotDead() => Assert.Null(BlankTraces.Mark(Line(Pipe(4, 0.8), 1e-4)).Table.Blanks);

    [Theory]
    [InlineData(null, 0, 0)]
    [InlineData(21, 0, 0)]
    [InlineData(null, -300, 0)]
    [InlineData(21, 0, 0.01)]
    public void DeadTracesStayOutOfTheBackground(int? count, double level, double noise)
    {
        GprProfile cleaned = Background.Apply(
            Line((x, time) => x is > 3 and < 5 ? level : Direct(x, time), noise), Silent, count);

        Assert.InRange(cleaned.Data.Max(Math.Abs), 0, 1e-5 + (6 * noise));
    }

    [Theory]
    [InlineData("none")]
    [InlineData("respace")]
    [InlineData("mean")]
    [InlineData("even median")]
    public void DeadTracesAreEmptyInSlicesAndLeaveNoEcho(string step)
    {
        GprProfile line = Line((x, time) => x is > 3 and < 5 ? 0 : Site(x, time), 0.01);
        line = step switch
        {
            "respace" => TraceSpacing.Apply(line, Silent, 0.027),
            "mean" => TraceStack.Apply(line, Silent, 5, GprStackMethod.Mean),
            "even median" => TraceStack.Apply(line, Silent, 4),
            _ => line,
        };

        var slices = Image(line);

        // The direct wave is in the first slice, and the pipes in the third.
        Assert.All(slices, slice => Assert.Null(slice.GetValue(4, 0)));
        Assert.InRange(
            slices[0].Values.Where(value => !float.IsNaN(value)).Max(), 0, 0.1 * slices[2].GetValue(1.5, 0)!.Value);
    }

    [Fact]
    public void MigrationAndSeparationMarkDeadTracesBeforeTheyFillThem()
    {
        GprProfile line = Line((x, time) => x is > 3 and < 5 ? 0 : Site(x, time), 0);

        GprProfile[] results =
            [Migration.Apply(line, Silent, VelocityModels.Constant(0.1)), DiffractionSeparation.Apply(line, Silent)];

        Assert.All(results, result => Assert.Equal(line.Positions.Select(x => x is > 3 and < 5), result.Table.Blanks));
    }

    private static GprProfile Without(GprProfile line, int after, int before) =>
        line.SelectTraces([.. Enumerable.Range(0, line.TraceCount).Where(trace => trace <= after || trace >= before)]);

    private static IReadOnlyList<GprDepthSlice> Image(GprProfile line)
    {
        var slicer = new DepthSlicer(new(LineSpacing: 0.5, Thickness: 5), Silent);
        slicer.Add(Migration.Apply(Background.Apply(line, Silent), Silent, VelocityModels.Constant(0.1)));
        return slicer.Finish();
    }
}
