namespace GprPS.Core.Interpretation;

/// <summary>What one run of Find-GprLayer saw, and the layers that it gave.</summary>
internal sealed record LayerSearch(IReadOnlyList<LayerEvidence> Lines, IReadOnlyList<GprLayer> Layers);
