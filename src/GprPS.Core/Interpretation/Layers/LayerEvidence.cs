namespace GprPS.Core.Interpretation;

/// <summary>A velocity that one hyperbola measured.</summary>
/// <param name="Time">Of its top, in ns after the surface.</param>
/// <param name="Velocity">The RMS velocity above it, in m/ns.</param>
internal readonly record struct VelocityReading(double Time, double Velocity);

/// <summary>
/// All that the tracing saw on one channel of a line. Its layers follow from this, and from its site's.
/// </summary>
internal sealed record LayerEvidence
{
    public required string Line { get; init; }

    public required int Channel { get; init; }

    /// <summary>What a known depth or a pick may call it.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    public required Instrument Instrument { get; init; }

    /// <summary>Evenly spaced, by rising position.</summary>
    public required TraceTable Traces { get; init; }

    /// <summary>With a time for each of those traces.</summary>
    public required IReadOnlyList<TracedHorizon> Horizons { get; init; }

    public required IReadOnlyList<VelocityReading> Hyperbolas { get; init; }

    /// <summary>The time of the surface on the profile's axis, in ns.</summary>
    public required double Surface { get; init; }

    /// <summary>The dominant period of the echoes, in ns.</summary>
    public required double Period { get; init; }

    /// <summary>In ns after the surface. An earlier echo cannot be parted from the direct wave.</summary>
    public required double BlindTime { get; init; }

    /// <summary>That of the antennas as far as it delays the echoes, in m.</summary>
    public required double Separation { get; init; }

    /// <summary>Numbers or materials, from the top layer down.</summary>
    public required IReadOnlyList<LayerVelocity> Velocities { get; init; }

    /// <summary>All that were given, those of other lines too.</summary>
    public required IReadOnlyList<KnownDepth> KnownDepths { get; init; }

    /// <summary>The same.</summary>
    public required IReadOnlyList<LayerPick> Picks { get; init; }

    /// <summary>How messages name it.</summary>
    public required string Title { get; init; }

    public Sampling Along => Traces.Positions is { } positions
        ? new(positions[0], (positions[^1] - positions[0]) / (positions.Length - 1), positions.Length)
        : default;

    /// <summary>That of ordinary ground, in m.</summary>
    public double Wavelength => Physics.UsualVelocity * Period;
}
