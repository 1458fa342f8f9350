namespace GprPS.Core.Velocity;

/// <summary>Which velocities a user can have meant.</summary>
internal static class VelocityLimits
{
    /// <summary>Fresh water, the slowest ground that radar passes through, in m/ns.</summary>
    public const double Water = 0.033;

    /// <summary>A pick on the air wave may read a little faster than light.</summary>
    public const double FastestMeasured = 0.35;

    private const double Slowest = 0.01;

    // The speed of light as people round it.
    private const double Fastest = 0.3;

    public static double Require(double velocity, string subject, double fastest = Fastest)
    {
        if (velocity >= Slowest && velocity <= fastest)
        {
            return velocity;
        }

        string cause = InvariantText.Of(
            $"A velocity of {velocity} m/ns is "
            + $"{(velocity > Fastest ? "faster than light" : "too low for any ground")}.");
        string? unit = velocity switch
        {
            >= 1 and <= 30 => InvariantText.Of($"If you meant {velocity} cm/ns, give {velocity / 100}."),
            > 30 and <= 300 => InvariantText.Of($"If you meant {velocity} m/µs, give {velocity / 1000}."),
            >= 1e7 and <= 3e8 => InvariantText.Of($"If you meant m/s, give {velocity / 1e9}."),
            _ => null,
        };
        string cure = $"Velocities are in m/ns, from 0.033 in water to 0.3 in air. {unit}".TrimEnd();
        throw new GprException("VelocityOutOfRange", GprErrorKind.InvalidArgument, subject, cause, cure);
    }
}
