namespace GprPS;

/// <summary>What the lines of a plan were placed by. With neither, by their X and Y.</summary>
/// <param name="IsByGps">Whether by their latitudes and longitudes.</param>
/// <param name="RowSpacing">The distance between rows, in m, if any were laid in rows.</param>
internal sealed record PlanBasis(bool IsByGps = false, double? RowSpacing = null)
{
    /// <summary>Whether, beside those in rows, some lie at their own ends.</summary>
    public bool HasEnds { get; init; }
}
