namespace GprPS.Core.Velocity;

/// <summary>The parameters of Get-GprAutoVelocity. Null leaves the choice to the picker.</summary>
internal sealed record PickerSettings
{
    public double? SemblanceThreshold { get; init; }

    /// <summary>In m/ns.</summary>
    public double? VelocityThreshold { get; init; }

    /// <summary>In ns.</summary>
    public double? Smoothing { get; init; }

    public int? Iterations { get; init; }

    public double? SurfaceVelocity { get; init; }

    /// <summary>Applied to the spectra before a picker sees them.</summary>
    public IReadOnlyList<SpectrumMute> Mutes { get; init; } = [];

    /// <summary>Applied to the model that a picker returns.</summary>
    public IReadOnlyList<VelocityPick> Picks { get; init; } = [];
}
