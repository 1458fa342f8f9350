namespace GprPS.Core.Interpretation;

/// <summary>The parameters of Get-GprDepthSlice. Null means chosen from the data.</summary>
internal sealed record SliceOptions(double? LineSpacing = null, double? Thickness = null, bool Zigzag = false, double? CellSize = null);
