namespace GprPS;

/// <summary>The figures of merit of a receiver layout, as <see cref="GprLayoutComparison"/> describes them.</summary>
internal sealed record LayoutScore(double PeakWidth, double SpuriousPeaks, double? VelocityDifference);
