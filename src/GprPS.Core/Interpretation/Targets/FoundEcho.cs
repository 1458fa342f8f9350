namespace GprPS.Core.Interpretation;

/// <summary>A fitted echo, while the search still revises it.</summary>
internal sealed class FoundEcho(HyperbolaFit fit, EchoEvidence evidence, EchoModel model)
{
    /// <summary>The confidence from which an echo is taken for a target, and may speak for or against others.</summary>
    public const double Believed = 0.5;

    public HyperbolaFit Fit { get; set; } = fit;

    public Hyperbola Curve => Fit.Curve;

    public double Amplitude { get; set; } = evidence.Amplitude;

    public double Confidence { get; set; } = evidence.Confidence;

    /// <summary>What was taken out of the section for it.</summary>
    public EchoModel Model { get; set; } = model;
}
