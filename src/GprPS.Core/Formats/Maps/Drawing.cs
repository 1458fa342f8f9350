namespace GprPS.Core.Formats;

/// <summary>A place in a drawing, in its unit.</summary>
internal readonly record struct Vertex(double X, double Y, double Z);

/// <summary>A feature with a vertex for each of its points.</summary>
internal sealed record DrawnFeature(MapFeature Feature, Vertex[] Vertices);

/// <summary>Features in one plane coordinate system, as DXF and Shapefile hold them.</summary>
/// <param name="Features">At least one.</param>
/// <param name="Wkt">The coordinate system, as the text of a .prj file.</param>
/// <param name="Unit">The metres in one unit of X, Y and Z.</param>
/// <param name="Notes">Which coordinate system and height it uses, and how good the positions are.</param>
internal sealed record Drawing(
    IReadOnlyList<DrawnFeature> Features, string Wkt, double Unit, IReadOnlyList<string> Notes)
{
    /// <summary>That of the depths in its labels.</summary>
    public LengthUnit LabelUnit { get; init; } = LengthUnit.Metre;
}
