namespace GprPS.Rendering;

/// <summary>Findings that are drawn over the radargram of their line.</summary>
internal interface IOverlay
{
    /// <summary>
    /// Where its lowest mark lies on a profile's axis of time or depth; null when it has none on this profile.
    /// </summary>
    double? Deepest(GprProfile profile);

    /// <summary>Draws those of this profile, on a plot against position or, if told, against trace number.</summary>
    /// <returns>The key to what it drew; null for nothing.</returns>
    string? Draw(Plot plot, GprProfile profile, bool isByTrace, FigureOptions options);
}
