namespace GprPS.Core.Formats;

/// <summary>A kind of feature. It is a layer of a DXF drawing, and a Shapefile of its own.</summary>
/// <param name="Name">Letters only.</param>
/// <param name="Colour">In AutoCAD's colour index: 1 red, 3 green, 5 blue, 7 black or white, 8 grey.</param>
internal sealed record MapLayer(string Name, int Colour)
{
    public static MapLayer Tracks { get; } = new("Tracks", 8);

    public static MapLayer Targets { get; } = new("Targets", 3);

    public static MapLayer Pipes { get; } = new("Pipes", 1);

    public static MapLayer Layers { get; } = new("Layers", 5);

    public static MapLayer Labels { get; } = new("Labels", 7);
}
