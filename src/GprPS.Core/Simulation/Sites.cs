using GprPS.Core.Formats;
using GprPS.Core.Signal;
using MathNet.Numerics.Distributions;

namespace GprPS.Core.Simulation;

/// <summary>The ground, instrument and lines of each kind of survey. Chance moves targets, stops and delays, never velocities.</summary>
internal sealed class Sites(Random random)
{
    private static readonly LocalPlane Map = new(52.1, -1.2);

    /// <summary>Four lines walked with GPS, 2 m apart, across four pipes in stony ground.</summary>
    public IEnumerable<SyntheticLine> Standard()
    {
        const double Length = 20;
        var radar = new Radar(400, 0.16, 512, 50);
        Cylinder[] pipes = [.. Row(3, 4.7, 0.8, 0.04, 0.6, 1.5, 0.9, 1.15)];
        double phase = Between(0, 2 * Math.PI);
        for (int line = 0; line < 4; line++)
        {
            double north = 2 * line;
            var ground = new Ground(
                Layer.Uniform(0.1, x => 1.05 + (0.2 * Math.Sin(phase + (x / 2.2) + (north / 9)))),
                Layer.Uniform(0.088, x => 1.55 + (0.012 * x) + (0.08 * Math.Sin(phase + (x / 1.1) - (north / 7)))),
                Layer.Uniform(0.072));
            var scene = new Scene(ground, [.. pipes.Select(pipe => pipe with { Position = pipe.Position + (0.05 * north) })])
            {
                Stones = [.. Enumerable.Range(0, 90).Select(_ => new Cylinder(Between(-1, Length + 1), Between(0.15, 1.9), 0, Between(-0.06, 0.06)))],
            };
            Walk walk = Walk.Along(Length, 2, random);
            yield return new SyntheticLine(Numbered(line), scene, radar, walk.Positions)
            {
                Stops = walk.Stops,
                MarkSpacing = 2,
                Fixes = Log(walk.Positions, Walk.ScansPerSecond, line, north, 0.02),
            };
        }
    }

    /// <summary>An air shot and a line, from one transmitter and seven receivers that each have their own delay.</summary>
    public IEnumerable<SyntheticLine> MultiReceiver()
    {
        double phase = Between(0, 2 * Math.PI);
        double[] velocities = [0.135, 0.12, 0.105, 0.092, 0.08];
        var ground = new Ground(
        [
            .. velocities.Select((velocity, i) => Layer.Uniform(velocity, x => 0.55 + (0.36 * i) + (0.025 * Math.Sin(phase + i + (x / 1.5))))),
            Layer.Uniform(0.068),
        ]);
        Radar[] receivers =
        [
            .. Enumerable.Range(1, 7).Select(n => new Radar(500, 0.25 * n, 300, 60) { Noise = 0.002, Delay = n == 1 ? 0 : Between(-1.5, 1.5) }),
        ];
        IEnumerable<SyntheticLine> Channels(string name, Scene? scene, double length) =>
            receivers.Select((radar, i) => new SyntheticLine(name, scene, radar, SyntheticLine.Every(0.0625, length)) { Receiver = i + 1 });
        return [.. Channels("AIR", null, 2), .. Channels("LINE", new Scene(ground, []), 6)];
    }

    /// <summary>Pipes in a velocity gradient, and on both sides of a dipping boundary.</summary>
    public IEnumerable<SyntheticLine> Diffraction()
    {
        var radar = new Radar(200, 0.5, 288, 115.2);
        double[] positions = SyntheticLine.Every(0.1, 20);
        var gradient = new Ground(new Layer((_, depth) => 0.12 - (0.01 * depth)));
        var layered = new Ground(Layer.Uniform(0.12, x => 1.8 + (0.03 * x)), Layer.Uniform(0.09));
        yield return new("GRADIENT", new Scene(gradient, [.. Row(2.3, 2.2, 0.3, 0.04, 2.9, 1.4, 2.3, 1.1, 3.3, 1.7, 2.6, 2)]), radar, positions);
        yield return new("LAYERED", new Scene(layered, [.. Row(2.5, 3, 0.4, 0.04, 1.1, 2.7, 1.3, 3, 1.5, 3.2)]), radar, positions);
    }

    /// <summary>Bars in concrete whose velocity changes along the line, and with depth.</summary>
    public IEnumerable<SyntheticLine> Concrete()
    {
        var radar = new Radar(2000, 0.04, 256, 8);
        double[] positions = SyntheticLine.Every(0.008, 2);
        var lateral = new Ground(new Layer((x, _) => 0.1 + (0.03 * Math.Clamp((x - 0.9) / 0.2, 0, 1))));
        var vertical = new Ground(Layer.Uniform(0.13, _ => 0.12), Layer.Uniform(0.1));
        Cylinder[] bars = [.. Row(0.2, 0.25, 0.015, 0.005, 0.12, 0.105, 0.115), .. Row(1.3, 0.25, 0.015, 0.005, 0.11, 0.125, 0.105)];
        yield return new("LATERAL", new Scene(lateral, bars), radar, positions);
        yield return new("VERTICAL", new Scene(vertical, [.. Row(0.25, 0.3, 0.015, 0.005, 0.07, 0.21, 0.07, 0.21, 0.07, 0.21)]), radar, positions);
    }

    /// <summary>Parallel lines with RTK GPS over a strip of bars, a diagonal pipe and a pipe that ends halfway.</summary>
    public IEnumerable<SyntheticLine> Grid()
    {
        const double Drift = 0.45;
        var radar = new Radar(900, 0.1, 256, 30);
        double[] positions = SyntheticLine.Every(0.025, 8);
        var ground = new Ground(Layer.Uniform(0.11, x => 1.15 + (0.015 * x)), Layer.Uniform(0.1));
        Cylinder[] bars = [.. Row(0.6, 0.45, 0.02, 0.008, 0.25, 0.25, 0.25, 0.25, 0.25)];
        var diagonal = new Cylinder(Between(3.3, 3.7), 0.55, 0.025) { Skew = Math.Atan(Drift) };
        var ending = new Cylinder(Between(6.6, 7), 0.85, 0.04);
        for (int line = 0; line < 21; line++)
        {
            double north = 0.25 * line;
            List<Cylinder> targets = [.. bars, diagonal with { Position = diagonal.Position + (Drift * north) }];
            if (north <= 3)
            {
                targets.Add(ending);
            }

            yield return new SyntheticLine(Numbered(line), new Scene(ground, targets), radar, positions) { Fixes = Log(positions, 20, line, north, 0.005) };
        }
    }

    /// <summary>Parallel lines over a slab on gravel, with two mats of bars and a steel conduit between them.</summary>
    public IEnumerable<SyntheticLine> Slab()
    {
        const double Pitch = 0.3, Scatter = 0.01, Bar = 0.006, Conduit = 0.0125;

        // The first positive peak is then the middle of the air wave, a third of a period after time zero.
        var radar = new Radar(1600, 0.06, 256, 8) { Polarity = -1 };
        var ground = new Ground(Layer.Uniform(0.105, x => 0.23 + (0.005 * x)), Layer.Uniform(0.14));

        // The lower mat and the conduit each lie a third of the pitch on, so that nothing is straight under a bar.
        double first = Between(0.17, 0.23);
        Cylinder[] targets =
        [
            .. Row(first, Pitch, Scatter, Bar, [.. Enumerable.Repeat(0.06, 6)]),
            .. Row(first + (Pitch / 3), Pitch, Scatter, Bar, [.. Enumerable.Repeat(0.16, 6)]),
            .. Row(first + (2 * Pitch) + (2 * Pitch / 3), 0, Scatter, Conduit, 0.105),
        ];
        var scene = new Scene(ground, targets) { HasTrueDirectWaves = true };
        double[] positions = SyntheticLine.Every(0.005, 2);
        return Enumerable.Range(0, 5).Select(line => new SyntheticLine(Numbered(line), scene, radar, positions));
    }

    /// <summary>Three lanes with GPS over asphalt on a stony base, with a paving joint and a worn place in the last.</summary>
    public IEnumerable<SyntheticLine> Road()
    {
        // The floors are the same for every seed at the core, 10 m along the first lane.
        const double Length = 40, Core = 10, Asphalt = 0.14, Base = 0.39, Overlay = 0.05, Worn = 0.045;
        var radar = new Radar(1600, 0.06, 256, 14) { Polarity = -1 };
        double joint = Between(22, 27), wear = Between(14, 18), wave = Between(1.6, 2.4);
        double[] positions = SyntheticLine.Every(0.05, Length);
        for (int line = 0; line < 3; line++)
        {
            double north = 3 * line, dip = line == 2 ? Worn : 0;
            double Swell(double x, double length) => Math.Sin(((x - Core) / length) + (north / 4));
            var ground = new Ground(
                Layer.Uniform(0.13, x =>
                    Asphalt + (0.01 * Swell(x, wave)) + (x > joint ? Overlay : 0) - (dip * Math.Exp(-Math.Pow((x - wear) / 1.5, 2)))),
                Layer.Uniform(0.1, x => Base + (0.03 * Swell(x, 1.7 * wave)) + (0.002 * (x - Core))),
                Layer.Uniform(0.075));
            var scene = new Scene(ground, [])
            {
                HasTrueDirectWaves = true,
                HasMultiples = true,
                Stones = [.. Enumerable.Range(0, 150).Select(_ => new Cylinder(Between(0, Length), Between(0.22, 0.6), 0, Between(-0.06, 0.06)))],
            };
            yield return new SyntheticLine(Numbered(line), scene, radar, positions) { Fixes = Log(positions, 40, line, north, 0.01) };
        }
    }

    private static string Numbered(int line) => InvariantText.Of($"LINE{line + 1:000}");

    private double Between(double low, double high) => ContinuousUniform.Sample(random, low, high);

    private IEnumerable<Cylinder> Row(double first, double spacing, double scatter, double radius, params double[] depths) =>
        depths.Select((depth, i) => new Cylinder(first + (i * spacing) + Between(-scatter, scatter), depth * Between(0.95, 1.05), radius));

    // One fix a second along a line that runs east over a low rise.
    private List<GpsFix> Log(IReadOnlyList<double> positions, int tracesPerSecond, int line, double north, double error)
    {
        var fixes = new List<GpsFix>();
        for (int trace = 0; trace < positions.Count; trace += tracesPerSecond)
        {
            var (latitude, longitude) = Map.ToDegrees(Normal.Sample(random, positions[trace], error), Normal.Sample(random, north, error));
            double height = Normal.Sample(random, 120 + (0.4 * Math.Sin(positions[trace] / 7)) + (0.01 * north), error);
            fixes.Add(new GpsFix(trace, latitude, longitude, height, (10 * 3600) + (60 * line) + fixes.Count));
        }

        return fixes;
    }
}
