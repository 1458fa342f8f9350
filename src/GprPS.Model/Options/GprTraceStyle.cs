namespace GprPS;

/// <summary>How a figure shows traces.</summary>
public enum GprTraceStyle
{
    /// <summary>Amplitudes as colours.</summary>
    Image,

    /// <summary>Each trace as a curve, with its positive lobes filled.</summary>
    Wiggle,
}
