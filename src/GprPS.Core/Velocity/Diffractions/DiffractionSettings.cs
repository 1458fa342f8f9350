namespace GprPS.Core.Velocity;

/// <summary>The parameters of Invoke-GprDiffractionSemblance. Null takes the default.</summary>
internal sealed record DiffractionSettings
{
    public const double DefaultSlowest = 0.03;
    public const double DefaultFastest = 0.21;

    /// <summary>In m/ns.</summary>
    public double? MinimumVelocity { get; init; }

    /// <summary>In m/ns.</summary>
    public double? MaximumVelocity { get; init; }

    public int? VelocityCount { get; init; }

    /// <summary>In ns.</summary>
    public double? Window { get; init; }

    /// <summary>λ of equation 8.</summary>
    public double? Balance { get; init; }

    /// <summary>c₀ of equation 7.</summary>
    public double? CoherenceThreshold { get; init; }

    /// <summary>In m.</summary>
    public double? Radius { get; init; }

    public GprDiffractionMethod Method { get; init; }

    /// <summary>By default from water to dry sand, ice and firn; the hyperbolas of things in the air lie beyond.</summary>
    public Sampling Velocities()
    {
        double slowest = VelocityLimits.Require(MinimumVelocity ?? DefaultSlowest, "-MinimumVelocity"), fastest = VelocityLimits.Require(MaximumVelocity ?? DefaultFastest, "-MaximumVelocity");
        int count = VelocityCount ?? 121;
        return slowest < fastest ? new(slowest, (fastest - slowest) / (count - 1), count) : throw new GprException(
            "EmptyVelocityRange",
            GprErrorKind.InvalidArgument,
            "-MinimumVelocity",
            InvariantText.Of($"The lowest velocity, {slowest} m/ns, is not below the highest, {fastest} m/ns."),
            "Give both -MinimumVelocity and -MaximumVelocity.");
    }
}
