using System.Numerics;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>The frequencies and lengths that the diffraction steps work with, from the antenna's period.</summary>
internal static class EchoBand
{
    private const double FewestSamplesPerPeriod = 2.5;

    public static double Wavelength(double period) => Physics.UsualVelocity * period;

    /// <summary>The antenna's period in ns, for a profile in time whose samples can hold it.</summary>
    public static double Period(Step step, GprProfile profile)
    {
        step.RequireTime(profile);
        double megahertz = step.Frequency(profile), period = Physics.Period(megahertz);
        if (period < FewestSamplesPerPeriod * profile.SampleInterval || period > profile.SampleCount * profile.SampleInterval)
        {
            throw step.Fail(
                "FrequencyOutsideRecord",
                GprErrorKind.InvalidData,
                $"{profile.SampleCount} samples, {profile.SampleInterval} ns apart, cannot hold the echoes of a {megahertz} MHz antenna.",
                "Check the frequency, and set it with Set-GprGeometry -AntennaMHz.");
        }

        return period;
    }

    /// <summary>Passes 0.4 to 1.8 times the antenna frequency, times a constant: 1, or −i for the Hilbert transform.</summary>
    public static SpectralFilter Filter(Sampling axis, double period, Complex factor)
    {
        double samplesPerPeriod = period / axis.Interval;
        static double Pass(double f) => Math.Clamp(Math.Min((f - 0.15) / 0.25, (2.6 - f) / 0.8), 0, 1);
        return new(axis.Count, (int)Math.Min(axis.Count / 2, 3 * samplesPerPeriod), mirrorEnds: true, f => factor * Pass(f * samplesPerPeriod));
    }

    /// <summary>What scales the samples to at most 1, so that their squares stay within single precision.</summary>
    public static float UnitScale(float[] samples)
    {
        float largest = 1e-30f;
        foreach (float sample in samples)
        {
            largest = Math.Abs(sample) > largest ? Math.Abs(sample) : largest;
        }

        return 1 / largest;
    }
}
