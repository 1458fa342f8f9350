namespace GprPS.Rendering;

/// <summary>Findings that are drawn over the radargram of their line.</summary>
internal interface IOverlay
{
    /// <summary>The key to its marks, for the subtitle; null when it has none on this profile.</summary>
    string? Legend(GprProfile profile);

    /// <summary>Draws those of this profile, on a plot against position or, if told, against trace number.</summary>
    void Draw(Plot plot, GprProfile profile, bool isByTrace);
}
