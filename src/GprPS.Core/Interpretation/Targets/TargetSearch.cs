namespace GprPS.Core.Interpretation;

/// <summary>The result of searching one channel of a line.</summary>
/// <param name="Evidence">What the depths rest on.</param>
/// <param name="Depths">The targets, from this line alone.</param>
/// <param name="Reach">How deep the signal reaches.</param>
internal sealed record TargetSearch(TargetEvidence Evidence, TargetDepths Depths, SignalReach Reach);
