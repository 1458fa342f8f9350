using GprPS.Core.Formats;
using MathNet.Numerics.Random;

namespace GprPS.Core.Simulation;

/// <summary>One channel of a line that is to be recorded.</summary>
/// <param name="Name">The line's name, without a channel suffix.</param>
/// <param name="Scene">What lies under it; null for antennas held in the air.</param>
/// <param name="Radar">The instrument.</param>
/// <param name="Positions">Where each trace is taken, m.</param>
internal sealed record SyntheticLine(string Name, Scene? Scene, Radar Radar, IReadOnlyList<double> Positions)
{
    /// <summary>The receiver of an array, from 1. An array's positions are the transmitter's; those of one antenna are its midpoint's.</summary>
    public int? Receiver { get; init; }

    /// <summary>Set for a line that the clock triggers, whose file then holds no positions.</summary>
    public IReadOnlyList<StopTruth>? Stops { get; init; }

    /// <summary>The distance between the operator's marks, m.</summary>
    public double? MarkSpacing { get; init; }

    public IReadOnlyList<GpsFix> Fixes { get; init; } = [];

    public string FileStem => Receiver is { } receiver ? InvariantText.Of($"{Name}-CH{receiver}") : Name;

    public static double[] Every(double spacing, double length) => new Sampling(0, spacing, (int)Math.Round(length / spacing) + 1).ToArray();

    /// <summary>The raw profile, as the instrument would store it.</summary>
    public GprProfile Record(int seed, StepContext context)
    {
        int samples = Radar.SampleCount;
        float[] data = new float[Positions.Count * samples];
        double behind = Receiver is null ? Radar.Separation / 2 : 0;
        context.ForTraces(Positions.Count, samples, (first, end) =>
        {
            var noise = new Xoshiro256StarStar(unchecked(seed + first), threadSafe: false);
            for (int i = first; i < end; i++)
            {
                double transmitter = Positions[i] - behind;
                var arrivals = Scene?.Arrivals(transmitter, transmitter + Radar.Separation, Radar.Period).ToArray() ?? [Scene.InAir(Radar.Separation, Radar.Period)];
                Radar.Record(arrivals, noise, data.AsSpan(i * samples, samples));
            }
        });

        bool isTimed = Stops is not null;
        var header = new ProfileHeader
        {
            Name = FileStem,
            Line = Name,
            Channel = Receiver ?? 1,
            AntennaMHz = Radar.AntennaMHz,
            AntennaSeparation = Radar.Separation,

            // An operator's guess, as in the field: it is not the true value.
            Permittivity = 8,
            Recorded = new DateTime(2025, 6, 11, 10, 0, 0, DateTimeKind.Unspecified),
            TracesPerSecond = isTimed ? Walk.ScansPerSecond : null,
            PositionSource = isTimed ? PositionSource.None : PositionSource.Instrument,
        };
        var table = TraceTable.Numbered(Positions.Count) with { Positions = isTimed ? null : [.. Positions], Marks = Marks() };
        return new GprProfile(header, new Sampling(0, Radar.SampleInterval, samples), table, data, Provenance.Empty);
    }

    public LineTruth Truth()
    {
        double length = Positions[Positions.Count - 1];
        var targets = new List<TargetTruth>();
        var reflections = new List<ReflectionTruth>();
        if (Scene is { Ground: var ground })
        {
            foreach (Cylinder target in Scene.Targets.OrderBy(target => target.Position))
            {
                var (time, velocity) = ground.Vertical(target.Position, target.Depth);
                targets.Add(new TargetTruth(target.Position, target.Depth, time, velocity, target.Radius));
            }

            foreach (double position in new[] { 0.25 * length, 0.5 * length, 0.75 * length })
            {
                foreach (double depth in ground.Layers.Select(layer => layer.Floor?.Invoke(position)).OfType<double>())
                {
                    var (time, velocity) = ground.Vertical(position, depth);
                    reflections.Add(new ReflectionTruth(position, depth, time, velocity));
                }
            }
        }

        return new LineTruth(Name, length, Radar.Separation, targets, reflections, Stops ?? []);
    }

    private bool[]? Marks() => MarkSpacing is { } spacing
        ? [.. Positions.Select((position, i) => i == 0 || Math.Floor(position / spacing) > Math.Floor(Positions[i - 1] / spacing))]
        : null;
}
