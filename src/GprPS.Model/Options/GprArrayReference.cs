namespace GprPS;

/// <summary>Which point of a multi-receiver array the positions of its traces give.</summary>
public enum GprArrayReference
{
    /// <summary>The transmitter, which all channels share.</summary>
    Transmitter,

    /// <summary>Each channel's own midpoint.</summary>
    Midpoint,

    /// <summary>Each channel's own receiver.</summary>
    Receiver,
}
