using GprPS.Core.Hyperbolas;
using GprPS.Core.Interpretation;
using MathNet.Numerics.Distributions;

namespace GprPS.Tests.Interpretation;

/// <summary>Lines over pipes and stones, with the echoes that geometry gives them. No detector runs.</summary>
internal sealed class DrawnSite(int seed = 1)
{
    public const double Velocity = 0.095;

    private readonly List<(PlanVector[] Route, Func<PlanVector, double> Depth)> pipes = [];
    private readonly List<(PlanVector Place, double Depth)> stones = [];
    private readonly List<(PlanVector Start, PlanVector End)> lines = [];

    public Random Random { get; } = new(seed);

    /// <summary>In ns: 400 MHz.</summary>
    public double Period { get; init; } = 2.5;

    /// <summary>How far each line is misplaced, in m, and each target half as much again.</summary>
    public double Scatter { get; init; } = 0.01;

    public double MissedShare { get; init; }

    public double? GivenVelocity { get; init; }

    public KnownDepth[] Known { get; set; } = [];

    /// <summary>The amplitude of an echo is the index of its pipe, from 1, or 0 for a stone.</summary>
    public static int TruePipe(GprTarget target) => (int)target.Amplitude;

    public DrawnSite Pipe(double depth, params (double X, double Y)[] route) => Pipe(_ => depth, route);

    public DrawnSite Pipe(Func<PlanVector, double> depth, params (double X, double Y)[] route)
    {
        pipes.Add(([.. route.Select(point => new PlanVector(point.X, point.Y))], depth));
        return this;
    }

    public DrawnSite Stone(double depth, double x, double y)
    {
        stones.Add((new(x, y), depth));
        return this;
    }

    /// <summary>Lines along X, every second one walked back.</summary>
    public DrawnSite Rows(int count, double spacing, double length) =>
        Walk(count, k => (new(0, k * spacing), new(length, k * spacing)));

    public DrawnSite Columns(int count, double spacing, double length) =>
        Walk(count, k => (new(k * spacing, 0), new(k * spacing, length)));

    public SiteLine[] Lines() => [.. lines.Select((line, k) => Search($"L{k + 1:00}", line.Start, line.End))];

    public JoinedSite Join() => new(Lines(), new SliceOptions(), 1, StepContext.Silent);

    private DrawnSite Walk(int count, Func<int, (PlanVector Start, PlanVector End)> line)
    {
        lines.AddRange(Enumerable.Range(0, count).Select(k => k % 2 == 0 ? line(k) : (line(k).End, line(k).Start)));
        return this;
    }

    private double Noise(double deviation) => Normal.Sample(Random, 0, deviation);

    private SiteLine Search(string name, PlanVector start, PlanVector end)
    {
        double length = (end - start).Length, separation = 0.64 * Physics.UsualVelocity * Period;
        Echo[] echoes = [.. Seen(start, (end - start).Unit).Where(item => item.Position >= 0 && item.Position <= length)
            .Where(_ => Random.NextDouble() >= MissedShare).Select(item =>
            {
                Hyperbola curve = Hyperbola.Below(2 * item.Range / Velocity, Velocity, separation, 0);
                curve = curve with
                {
                    Position = item.Position + Noise(Scatter / 2),
                    ApexTime = curve.ApexTime + Noise(0.02 * Period),
                    Velocity = Velocity / item.Cosine * (1 + Noise(0.02)),
                };
                return new Echo(curve, 0.02, 0.9, item.Pipe);
            }).OrderBy(echo => echo.Curve.Position)];
        var shift = new PlanVector(Noise(Scatter), Noise(Scatter));
        double[] positions = [.. Enumerable.Range(0, 41).Select(k => k * length / 40)];
        PlanVector[] places = [.. positions.Select(position => start + shift + (position * (end - start).Unit))];
        TraceTable table = TraceTable.Numbered(positions.Length) with
        {
            Positions = positions,
            X = [.. places.Select(place => place.X)],
            Y = [.. places.Select(place => place.Y)],
        };
        var course = new LineCourse(table, false, false, false);
        var evidence = new TargetEvidence
        {
            Line = name,
            Channel = 1,
            Names = [name],
            Instrument = new(null, 1000 / Period, separation, 1),
            Echoes = new(echoes, Period, false, false),
            Places = [.. echoes.Select(echo => course.PlaceAt(echo.Curve.Position))],
            Course = course,
            Separation = separation,
            IsVelocityGiven = GivenVelocity is not null,
            Surface = 0,
            RecordEnd = 20 * Period,
            MinimumConfidence = 0.5,
            KnownDepths = Known,
        };
        TargetDepths depths = GivenVelocity is { } given
            ? TargetDepths.Of(evidence, new GivenVelocity(Core.Velocity.VelocityModels.Constant(given)))
            : TargetDepths.Of([evidence], default)[0];
        return new(name, depths.Targets, [evidence], IsShared: true);
    }

    private IEnumerable<(double Position, double Range, double Cosine, int Pipe)> Seen(PlanVector start, PlanVector way)
    {
        for (int pipe = 0; pipe < pipes.Count; pipe++)
        {
            foreach (var (from, to) in pipes[pipe].Route.Zip(pipes[pipe].Route.Skip(1), (from, to) => (from, to)))
            {
                double before = way.Cross(from - start), after = way.Cross(to - start);
                double cosine = Math.Abs(way.Cross((to - from).Unit));
                if (before < 0 != after < 0 && cosine > 0.5)
                {
                    PlanVector place = from + (before / (before - after) * (to - from));
                    yield return (way.Dot(place - start), pipes[pipe].Depth(place), cosine, pipe + 1);
                }
            }
        }

        // A stone also shows from the side.
        foreach (var (place, depth) in stones
            .Where(stone => Math.Abs(way.Cross(stone.Place - start)) < 1.6 * stone.Depth))
        {
            yield return (way.Dot(place - start), PlanTrack.Length(depth, way.Cross(place - start)), 1, 0);
        }
    }
}
