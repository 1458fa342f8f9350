namespace GprPS;

/// <summary>What the slices of one survey share.</summary>
/// <param name="Domain">What the slices are cut along.</param>
/// <param name="X">The middles of the columns, in m.</param>
/// <param name="Y">The middles of the rows, in m.</param>
/// <param name="Origin">Where x = 0, y = 0 lies; null without GPS.</param>
/// <param name="ScaleMaximum">The top of the colour scale.</param>
/// <param name="Provenance">The steps that made them.</param>
internal sealed record SliceSet(
    GprDomain Domain, Sampling X, Sampling Y, (double Latitude, double Longitude)? Origin, double ScaleMaximum,
    Provenance Provenance)
    : IGprObject
{
    /// <summary>Whether x and y are the site's own coordinates, and so need not run along and across the lines.</summary>
    public bool IsInSitePlane { get; init; }

    public string FileStem => "slices";

    public string Subject => "Slices";
}
