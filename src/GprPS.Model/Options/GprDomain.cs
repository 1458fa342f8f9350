namespace GprPS;

/// <summary>What the vertical axis measures.</summary>
public enum GprDomain
{
    /// <summary>Two-way time, in ns.</summary>
    Time,

    /// <summary>Depth below the surface, in m.</summary>
    Depth,

    /// <summary>Height, in m. It falls from sample to sample, so the sample interval is negative.</summary>
    Elevation,
}
