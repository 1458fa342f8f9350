namespace GprPS.Core.Signal;

/// <summary>The frequency that defaults are scaled by.</summary>
internal static class AntennaFrequency
{
    /// <summary>In MHz: the header's, or else an estimate from the spectrum, which the step records.</summary>
    public static double Frequency(this Step step, GprProfile profile)
    {
        if (profile.AntennaMHz is { } known)
        {
            return known;
        }

        double estimate = Estimate(profile, step.Context) ?? throw step.Fail(
            "NoSignal",
            GprErrorKind.InvalidData,
            "The file does not give the antenna frequency, and the traces hold no signal to estimate it from.",
            "Check the recording, or give the frequency with Set-GprGeometry -AntennaMHz.");
        step.Note($"The antenna frequency is not in the file; the spectrum suggests {estimate} MHz.");
        return estimate;
    }

    public static double PeriodInSamples(this Step step, GprProfile profile) => Physics.Period(step.Frequency(profile)) / profile.SampleInterval;

    /// <summary>The centre of the recorded spectrum, in MHz; null when there is no signal.</summary>
    public static double? Estimate(GprProfile profile, StepContext context) => AmplitudeSpectrum.Of(profile, 128, context).CentreMHz();
}
