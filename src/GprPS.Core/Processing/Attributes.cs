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

        // What is exactly zero was muted, or lies outside the reach of a depth section, and must stay empty.
        float[] envelope = Envelope.Of(profile.Data, profile.SampleCount, context);
        for (int i = 0; i < profile.TraceCount; i++)
        {
            KeepEmptyEnds(profile.Trace(i), envelope.Row(i, profile.SampleCount));
        }

        return step.Finish(profile.With(envelope, header: profile.Header with { Quantity = "Envelope" }));
    }

    public static GprFrequencySpectrum SpectrumOf(GprProfile profile, StepContext context)
    {
        context.Begin("Get-GprFrequencySpectrum", profile).RequireTime(profile);
        var spectrum = AmplitudeSpectrum.Of(profile, profile.TraceCount, context);
        int peak = Peak.IndexOfMaximum(spectrum.Amplitudes);
        double? peakMHz = spectrum.Amplitudes[peak] > 0 ? spectrum.Megahertz[Peak.Refine(spectrum.Amplitudes, peak)] : null;
        return new GprFrequencySpectrum(profile.Header, spectrum.Megahertz, spectrum.Amplitudes, peakMHz, spectrum.CentreMHz());
    }

    private static void KeepEmptyEnds(ReadOnlySpan<float> trace, Span<float> envelope)
    {
        // A lone zero is only a zero crossing.
        int top = 0, bottom = trace.Length;
        while (top < bottom && trace[top] == 0)
        {
            top++;
        }

        while (bottom > top && trace[bottom - 1] == 0)
        {
            bottom--;
        }

        envelope[..(top > 1 ? top : 0)].Clear();
        envelope[(trace.Length - bottom > 1 ? bottom : trace.Length)..].Clear();
    }
}
