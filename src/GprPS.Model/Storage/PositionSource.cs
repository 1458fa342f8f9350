namespace GprPS;

/// <summary>Where a profile's distances along the line came from.</summary>
internal enum PositionSource
{
    None,

    /// <summary>A survey wheel, or steps entered on the instrument.</summary>
    Instrument,
    Gps,
    Marks,
    User,
}
