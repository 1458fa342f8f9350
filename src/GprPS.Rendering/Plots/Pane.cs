namespace GprPS.Rendering;

/// <summary>The part of a sheet that one figure fills, and how it should look.</summary>
internal sealed class Pane(Sheet sheet, Box area, FigureOptions options)
{
    public Sheet Sheet => sheet;

    public Box Area => area;

    public FigureOptions Options => options;

    /// <summary>A position or a length on the ground, with its unit.</summary>
    public string Length(double metres) => LengthUnit.Along(options.Unit).PrintBrief(metres);
}
