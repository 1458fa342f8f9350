namespace GprPS.Core.Velocity;

/// <summary>The parameters of Invoke-GprSemblance. Null takes the default.</summary>
internal sealed record SemblanceSettings
{
    public double? MinimumVelocity { get; init; }

    public double? MaximumVelocity { get; init; }

    public int? VelocityCount { get; init; }

    /// <summary>In ns.</summary>
    public double? Window { get; init; }

    public GprSemblanceMethod Method { get; init; }

    public GprMoveout Moveout { get; init; }

    public int Average { get; init; } = 1;

    public bool KeepDirectWaves { get; init; }

    /// <summary>A linear scan goes past the speed of light, so that the air wave's peak has both flanks.</summary>
    public Sampling TrialVelocities(string subject)
    {
        double slowest = MinimumVelocity ?? 0.03, fastest = MaximumVelocity ?? (Moveout == GprMoveout.Linear ? 0.35 : 0.3);
        int count = VelocityCount ?? 200;
        return slowest < fastest ? new(slowest, (fastest - slowest) / (count - 1), count) : throw new GprException(
            "EmptyVelocityRange",
            GprErrorKind.InvalidArgument,
            subject,
            InvariantText.Of($"The lowest trial velocity, {slowest} m/ns, is not below the highest, {fastest} m/ns."),
            "Give both -MinimumVelocity and -MaximumVelocity, in m/ns.");
    }
}
