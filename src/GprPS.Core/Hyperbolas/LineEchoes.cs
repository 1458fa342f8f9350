namespace GprPS.Core.Hyperbolas;

/// <summary>What one hyperbola says by itself. Its times count from the surface.</summary>
/// <param name="Curve">Its own fit, or else the curve that the detector saw.</param>
/// <param name="VelocityError">The standard error of a fitted velocity, as a share of it; null without a fit.</param>
/// <param name="Confidence">From 0 to 1; see <see cref="Mark"/>.</param>
/// <param name="Amplitude">The envelope around the apex, in the profile's units.</param>
internal sealed record Echo(Hyperbola Curve, double? VelocityError, double Confidence, double Amplitude)
{
    /// <summary>A fit that is less sure than this share says less than the detector's own estimate.</summary>
    public const double LargestError = 0.12;

    /// <summary>For a bar of a mat: by how many radians the mat's wavelet leads the direct wave's.</summary>
    public double? MatPhase { get; init; }

    /// <summary>What the error of a crossing's angle adds, as a share of the velocity.</summary>
    public double AngleError { get; init; }

    /// <summary>The cosine that was taken out of its velocity; null if it lies on no traced pipe.</summary>
    public double? Squareness { get; init; }

    public bool IsLikely => Confidence >= Mark.Likely;
}

/// <summary>The hyperbolas of a line, with all else that their depths rest on.</summary>
/// <param name="Echoes">By position.</param>
/// <param name="Period">The dominant period of the echoes, in ns.</param>
/// <param name="IsSeparationAssumed">Whether the antenna separation is only a usual one.</param>
/// <param name="IsRadiusGiven">Whether the user gave the targets' radius.</param>
internal sealed record LineEchoes(
    IReadOnlyList<Echo> Echoes, double Period, bool IsSeparationAssumed, bool IsRadiusGiven)
{
    /// <summary>The strength of the direct wave, in the unit of the echoes; null where it was removed.</summary>
    public double? DirectWave { get; init; }
}
