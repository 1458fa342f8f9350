namespace GprPS;

/// <summary>How a line is migrated.</summary>
public enum GprMigrationMethod
{
    /// <summary>Sums along diffraction curves. Takes any velocity field, antenna separation and spacing.</summary>
    Kirchhoff,

    /// <summary>Maps the spectrum. Faster, for one velocity and even spacing.</summary>
    Stolt,
}
