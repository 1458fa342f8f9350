namespace GprPS.Core.Signal;

/// <summary>The corners of a zero-phase band-pass, in MHz, at which it halves the amplitude. Low may be 0.</summary>
internal sealed record PassBand(double Low, double High)
{
    private const int ButterworthOrder = 5;

    // Each flank is as gentle as the band allows, because a steep one rings.
    public double LowFlank => Math.Min(Low, (High - Low) / 2);

    public double HighFlank => Math.Min(High / 2, (High - Low) / 2);

    /// <summary>The default for an antenna (Cook et al. 2022, section 2.4).</summary>
    public static PassBand Around(double megahertz) => new(0.5 * megahertz, 1.5 * megahertz);

    /// <summary>The share of the amplitude that passes.</summary>
    public double Response(double megahertz, GprFilterMethod method = GprFilterMethod.Fft) => method == GprFilterMethod.Fft
        ? (Low == 0 ? 1 : Rise((megahertz - Low) / LowFlank)) * Rise((High - megahertz) / HighFlank)
        : (Low == 0 ? 1 : Butterworth(Low / megahertz)) * Butterworth(megahertz / High);

    /// <summary>Half a cosine from 0 at −0.5 to 1 at 0.5.</summary>
    private static double Rise(double x) => 0.5 + (0.5 * Math.Sin(Math.PI * Math.Clamp(x, -0.5, 0.5)));

    /// <summary>|H|² of a low-pass at a ratio of frequency to corner: the response of one pass each way.</summary>
    private static double Butterworth(double ratio) => 1 / (1 + Math.Pow(ratio, 2 * ButterworthOrder));
}
