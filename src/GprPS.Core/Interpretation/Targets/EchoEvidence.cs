namespace GprPS.Core.Interpretation;

/// <summary>What a section says for a hyperbola being a target.</summary>
/// <param name="Agreement">The correlation with the common wavelet of the weakest part: left flank, top or right flank.</param>
/// <param name="Significance">The log-likelihood of the echo against white noise.</param>
/// <param name="Clutter">How far the rest of the signal is other echoes (1) rather than noise (0).</param>
/// <param name="Amplitude">The peak of the envelope around the apex.</param>
/// <param name="IsTorn">Whether a flank was left out.</param>
internal readonly record struct EchoEvidence(double Agreement, double Significance, double Clutter, double Amplitude, bool IsTorn)
{
    // The best of the million curves that a long line of noise offers stays under this.
    private const double NoiseSignificance = 27;

    /// <summary>
    /// From 0 to 1, and one half where an echo just stands out. Noise averages out along a curve; other echoes do not,
    /// so among them the parts must agree better.
    /// </summary>
    public double Confidence
    {
        get
        {
            // Half a hyperbola is easily mimicked, so it must be nearly perfect, and is never certain.
            double needed = IsTorn ? 0.9 : 0.5 + (0.3 * Clutter);
            double ofParts = 0.5 + (0.5 * (Agreement - needed) / (1 - needed));
            double ofWhole = 0.5 * Significance / (NoiseSignificance * (IsTorn ? 2 : 1 + (Clutter / 3)));
            return Math.Clamp(Math.Min(ofParts, ofWhole), 0, IsTorn ? 0.65 : 1);
        }
    }

    /// <summary>Weighs the evidence along a curve.</summary>
    public static EchoEvidence For(EchoSection section, Hyperbola curve)
    {
        double reach = curve.Aperture(section.Period, ApexScan.Periods);
        double inner = ApexScan.TopShare * reach;
        var echo = new FlatEcho(section, curve, reach);
        var top = echo.Between(curve.Position - inner, curve.Position + inner);
        var left = echo.Between(curve.Position - reach, curve.Position - inner);
        var right = echo.Between(curve.Position + inner, curve.Position + reach);
        if (top.Share <= 0 || left.Count + right.Count < 4)
        {
            return default;
        }

        // A flank that the end of the line cuts off says nothing either way.
        double flanks = Math.Min(left.Count < 2 ? 1 : left.Coherence, right.Count < 2 ? 1 : right.Coherence);
        double significance = -echo.Count * Math.Log(1.0001 - (echo.Coherence * echo.Coherence));
        return new EchoEvidence(Math.Min(top.Coherence, flanks), significance, echo.ClutterCorrelation, top.Share * echo.Peak, curve.Flanks != Flanks.Both);
    }
}
