namespace GprPS;

/// <summary>What the values of a velocity model mean.</summary>
public enum GprVelocityKind
{
    /// <summary>The root mean square of the velocities from the surface down to a point.</summary>
    Rms,

    /// <summary>The velocity of the material at a point.</summary>
    Interval,
}
