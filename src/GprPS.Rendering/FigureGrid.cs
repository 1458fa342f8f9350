namespace GprPS.Rendering;

/// <summary>Several figures in one image, row after row.</summary>
/// <param name="Columns">How many stand side by side.</param>
/// <param name="Cells">The objects to draw, each with its own options. Size and unit are the whole's.</param>
internal sealed record FigureGrid(int Columns, IReadOnlyList<(object Item, FigureOptions Options)> Cells);
