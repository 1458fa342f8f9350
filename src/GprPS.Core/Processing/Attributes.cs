using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>Other views of a profile's amplitudes.</summary>
internal static class Attributes
{
    public static GprProfile EnvelopeOf(GprProfile profile, StepContext context)
    {
        Step step = context.Begin("Get-GprEnvelope", profile);
        if (profile.Header.Quantity is not null)
        {
            return step.Skip(profile, "the samples are not amplitudes.");
        }

        float[] envelope = EmptyEnds.Restore(profile, Envelope.Of(profile.Data, profile.SampleCount, context));
        return step.Finish(profile.With(envelope, header: profile.Header with { Quantity = "Envelope" }));
    }

    public static GprFrequencySpectrum SpectrumOf(GprProfile profile, StepContext context)
    {
        context.Begin("Get-GprFrequencySpectrum", profile).RequireTime(profile);
        var spectrum = AmplitudeSpectrum.Of(profile, context);
        int peak = Peak.IndexOfMaximum(spectrum.Amplitudes);
        double? peakMHz = spectrum.Amplitudes[peak] > 0 ? spectrum.Megahertz[Peak.Refine(spectrum.Amplitudes, peak)] : null;
        return new GprFrequencySpectrum(profile.Header, spectrum.Megahertz, spectrum.Amplitudes, peakMHz, AntennaFrequency.Estimate(profile, context));
    }
}
