using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// Zero-phase band-pass, by default from 0.5 to 1.5 times the antenna frequency (Cook et al. 2022, section 2.4).
/// </summary>
internal static class BandPass
{
    private const int ButterworthOrder = 5;

    public static GprProfile Apply(
        GprProfile profile, StepContext context, double? lowMHz = null, double? highMHz = null,
        GprFilterMethod method = GprFilterMethod.Fft, bool isWide = false)
    {
        Step step = context.Begin("Invoke-GprBandPass", profile);
        step.RequireTime(profile);
        highMHz ??= isWide && profile.KnownMHz() is { } nominal ? Math.Min(2 * nominal, 500 / profile.SampleInterval) : null;
        double antenna = lowMHz is null || highMHz is null ? step.Frequency(profile) : 0;
        double low = lowMHz ?? (0.5 * antenna), high = highMHz ?? (1.5 * antenna),
            samplingMHz = 1000 / profile.SampleInterval;
        step.With("Low", low).With("High", high).With("Method", method);
        RequireBand(step, profile, low, high);
        if (high > samplingMHz / 2)
        {
            step.Warn(
                NoticeKinds.NoEffect,
                $"The traces hold nothing above {samplingMHz / 2} MHz, so the high cut at {high} MHz has little "
                + $"effect.");
        }

        // Each flank is as gentle as the band allows, because a steep one rings.
        double lowFlank = Math.Min(low, (high - low) / 2), highFlank = Math.Min(high / 2, (high - low) / 2);
        double Response(double f) => method == GprFilterMethod.Fft
            ? (low == 0 ? 1 : Rise((f - low) / lowFlank)) * Rise((high - f) / highFlank)
            : (low == 0 ? 1 : Butterworth(low / f)) * Butterworth(f / high);

        int ringing = (int)Math.Min(profile.SampleCount / 2, 4 * samplingMHz / (low == 0 ? highFlank : lowFlank));
        var filter = new SpectralFilter(profile.SampleCount, ringing, mirrorEnds: true, f => Response(f * samplingMHz));
        return step.Finish(profile.With(filter.Apply(profile.Data, context)));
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

    /// <summary>Half a cosine from 0 at −0.5 to 1 at 0.5.</summary>
    private static double Rise(double x) => 0.5 + (0.5 * Math.Sin(Math.PI * Math.Clamp(x, -0.5, 0.5)));

    /// <summary>|H|² of a low-pass at a ratio of frequency to corner: the response of one pass each way.</summary>
    private static double Butterworth(double ratio) => 1 / (1 + Math.Pow(ratio, 2 * ButterworthOrder));
}
