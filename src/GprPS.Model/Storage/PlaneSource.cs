namespace GprPS;

/// <summary>Where the X and Y of a line come from.</summary>
internal enum PlaneSource
{
    /// <summary>A receiver or a prism that travelled with the radar, perhaps beside it.</summary>
    Tracked,

    /// <summary>The same, moved from there to the radar.</summary>
    Moved,

    /// <summary>The ends that a person gave, or a grid file. They are the radar's own.</summary>
    MarkedOut,
}
