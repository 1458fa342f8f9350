using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// Zero-phase band-pass, by default from 0.5 to 1.5 times the antenna frequency (Cook et al. 2022, section 2.4).
/// </summary>
internal static class BandPass
{
    public static GprProfile Apply(
        GprProfile profile, StepContext context, double? lowMHz = null, double? highMHz = null,
        GprFilterMethod method = GprFilterMethod.Fft, bool isWide = false)
    {
        Step step = context.Begin("Invoke-GprBandPass", profile);
        step.RequireTime(profile);
        double samplingMHz = 1000 / profile.SampleInterval;
        bool widens = isWide && profile.KnownMHz() is not null;
        PassBand BandAt(double antenna) => new(
            lowMHz ?? PassBand.Around(antenna).Low,
            highMHz ?? (widens ? Math.Min(2 * antenna, samplingMHz / 2) : PassBand.Around(antenna).High));
        bool usesAntenna = lowMHz is null || highMHz is null;
        PassBand band = BandAt(usesAntenna ? step.Frequency(profile) : 0);
        var (low, high) = band;
        step.With("Low", low).With("High", high).With("Method", method);
        RequireBand(step, profile, low, high);
        if (high > samplingMHz / 2)
        {
            step.Warn(
                NoticeKinds.NoEffect,
                $"The traces hold nothing above {samplingMHz / 2} MHz, so the high cut at {high} MHz has little "
                + $"effect.");
        }

        // The gathers of a line come by the hundred, and each has too few traces to judge by.
        if (usesAntenna && profile.KnownMHz() is not null && (profile.Table.Offsets is null || profile.Header.IsSounding)
            && LineSpectrum.Of(profile, context) is { } spectrum)
        {
            WarnIfMissed(step, spectrum, band, BandAt(spectrum.Centre));
        }

        int ringing = (int)Math.Min(profile.SampleCount / 2, 4 * samplingMHz / (low == 0 ? band.HighFlank : band.LowFlank));
        var filter = new SpectralFilter(
            profile.SampleCount, ringing, mirrorEnds: true, f => band.Response(f * samplingMHz, method));
        return step.Finish(profile.With(filter.Apply(profile.Data, context)));
    }

    /// <summary>Lossy ground and a wrong name look alike here, so the band stays and the user decides.</summary>
    private static void WarnIfMissed(Step step, LineSpectrum spectrum, PassBand used, PassBand centred)
    {
        if (centred.Low < centred.High && spectrum.Kept(used) < LineSpectrum.LeastKept * spectrum.Kept(centred))
        {
            step.Warn(
                NoticeKinds.UncertainFrequency,
                $"The band from {used.Low:0} to {used.High:0} MHz keeps only {100 * spectrum.Kept(used):0}% of the energy, "
                + $"as the spectrum is centred on {spectrum.Centre:0} MHz. -Low {centred.Low:0} -High {centred.High:0} "
                + $"would keep {100 * spectrum.Kept(centred):0}%. Check the antenna's frequency, and look at "
                + $"Get-GprFrequencySpectrum: wet ground, wow and radio noise move the centre too.");
        }
    }

    private static void RequireBand(Step step, GprProfile profile, double low, double high)
    {
        double nyquist = 500 / profile.SampleInterval, oneCycle = 1000 / (profile.SampleCount * profile.SampleInterval);
        if (low >= high)
        {
            throw step.Fail(
                "EmptyBand",
                GprErrorKind.InvalidArgument,
                $"The low cut of {low} MHz is not below the high cut of {high} MHz.",
                "Give both -Low and -High, in MHz.");
        }

        if (low >= nyquist || high < oneCycle)
        {
            throw step.Fail(
                "BandOutsideRecord",
                GprErrorKind.InvalidArgument,
                $"The band from {low} to {high} MHz lies outside the {oneCycle} to {nyquist} MHz that the traces can hold.",
                "Give -Low and -High in MHz; Get-GprFrequencySpectrum shows where the signal is.");
        }
    }
}
