using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>An echo that the user chose on a radargram.</summary>
/// <param name="Position">Along the line, in m.</param>
/// <param name="Time">On the profile's axis, in ns.</param>
/// <param name="Line">The name of its line, which may hold wildcards; null for any line.</param>
internal sealed record LayerPick(double Position, double Time, string? Line = null);

/// <summary>What the user knows of the layers.</summary>
internal sealed record LayerOptions
{
    /// <summary>Numbers or materials, from the top layer down.</summary>
    public IReadOnlyList<LayerVelocity> Velocities { get; init; } = [];

    /// <summary>Velocity models, instead of those.</summary>
    public VelocityChoice? Models { get; init; }

    public IReadOnlyList<KnownDepth> KnownDepths { get; init; } = [];

    public IReadOnlyList<LayerPick> Picks { get; init; } = [];
}
