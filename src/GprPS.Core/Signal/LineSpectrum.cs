namespace GprPS.Core.Signal;

/// <summary>
/// Where a line's energy lies, for testing an antenna frequency against it. The estimated centre takes a record of only a
/// few periods for wow, and noise has a centre too, so the plain spectrum has the last word.
/// </summary>
internal sealed class LineSpectrum
{
    /// <summary>A band that keeps less than this share of what one at the centre keeps has missed the signal.</summary>
    public const double LeastKept = 0.5;

    // The peak of a noise spectrum stays under this many times its lower quartile, even on one trace.
    private const double ClearPeak = 4;

    // A second peak rises to twice the valley before it, and to a tenth of the main one. Ripples on a flank do not.
    private const double AboveValley = 2, WeakestPeak = 0.1;

    private readonly Sampling megahertz;
    private readonly double[] amplitudes;

    private LineSpectrum(AmplitudeSpectrum spectrum, double centre)
    {
        (megahertz, Centre) = (spectrum.Megahertz, centre);
        amplitudes = Array.ConvertAll(RunningWindow.Mean(spectrum.Amplitudes, 2), amplitude => (double)amplitude);
    }

    /// <summary>In MHz.</summary>
    public double Centre { get; }

    /// <summary>Null unless the samples are amplitudes in time, with a clear peak.</summary>
    public static LineSpectrum? Of(GprProfile profile, StepContext context)
    {
        if (profile is not { Domain: GprDomain.Time, Header.Quantity: null }
            || AntennaFrequency.Estimate(profile, context) is not { } centre)
        {
            return null;
        }

        var traces = profile.SelectTraces(profile.SpreadTraces(AntennaFrequency.SpectrumTraces));
        var spectrum = new LineSpectrum(AmplitudeSpectrum.Of(traces, context), centre);
        return spectrum.Top(centre) > ClearPeak * Quantile.Of(spectrum.amplitudes, 0.25) ? spectrum : null;
    }

    /// <summary>The share of the energy that a band-pass keeps.</summary>
    public double Kept(PassBand band) =>
        amplitudes.Select((amplitude, bin) => Math.Pow(amplitude * band.Response(megahertz[bin]), 2)).Sum()
            / amplitudes.Sum(amplitude => amplitude * amplitude);

    /// <summary>
    /// Whether an antenna's band has a peak of its own. The centre may then be that of wow or of a radio transmitter.
    /// </summary>
    public bool HasOwnPeak(double antennaMHz)
    {
        int centre = Math.Min(amplitudes.Length - 1, (int)(Centre / megahertz.Interval));
        double least = Math.Max(WeakestPeak * Top(Centre), ClearPeak * Quantile.Of(amplitudes, 0.25));
        return Bins(antennaMHz).Any(bin => amplitudes[bin] > least
            && amplitudes[bin] > AboveValley * amplitudes.Skip(Math.Min(bin, centre)).Take(Math.Abs(bin - centre) + 1).Min());
    }

    private double Top(double antennaMHz) => Bins(antennaMHz).Select(bin => amplitudes[bin]).DefaultIfEmpty().Max();

    private IEnumerable<int> Bins(double antennaMHz) => PassBand.Around(antennaMHz) is var band
        ? Enumerable.Range(0, amplitudes.Length).Where(bin => megahertz[bin] >= band.Low && megahertz[bin] <= band.High)
        : [];
}
