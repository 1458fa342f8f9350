using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Tests.Processing;

public class FilterTests
{
    private static readonly StepContext Silent = StepContext.Silent;

    [Theory]
    [InlineData(GprFilterMethod.Fft, 400, 0.98, 1.02)]
    [InlineData(GprFilterMethod.Fft, 40, 0, 0.01)]
    [InlineData(GprFilterMethod.Fft, 1200, 0, 0.01)]
    [InlineData(GprFilterMethod.Fft, 200, 0.48, 0.52)]
    [InlineData(GprFilterMethod.Butterworth, 400, 0.98, 1.02)]
    [InlineData(GprFilterMethod.Butterworth, 40, 0, 0.01)]
    [InlineData(GprFilterMethod.Butterworth, 1200, 0, 0.01)]
    [InlineData(GprFilterMethod.Butterworth, 600, 0.48, 0.52)]
    public void The_band_pass_keeps_the_antenna_frequency_and_cuts_far_ones(
        GprFilterMethod method, double megahertz, double least, double most)
    {
        var tone = Tone(megahertz);

        double ratio = MiddleRms(BandPass.Apply(tone, Silent, method: method)) / MiddleRms(tone);

        Assert.InRange(ratio, least, most);
    }

    [Theory]
    [InlineData(GprFilterMethod.Fft)]
    [InlineData(GprFilterMethod.Butterworth)]
    public void The_band_pass_has_zero_phase(GprFilterMethod method)
    {
        float[] filtered = BandPass.Apply(Profiles.From((_, t) => Profiles.Ricker(t - 25)), Silent, method: method)
            .Trace(5).ToArray();

        Assert.Equal(250, Peak.IndexOfMaximum(filtered));
        Assert.All(Enumerable.Range(1, 200), k => Assert.Equal(filtered[250 - k], filtered[250 + k], 1e-4));
    }

    [Fact]
    public void A_strong_start_does_not_wrap_round_to_the_end()
    {
        float[] filtered = BandPass.Apply(Profiles.From((_, t) => 1000 + Profiles.Ricker(t - 1)), Silent).Trace(0).ToArray();

        Assert.All(filtered.Skip(450), sample => Assert.InRange(sample, -2e-3, 2e-3));
    }

    [Theory]
    [InlineData(100, 0.8)]
    [InlineData(400, 0.1)]
    [InlineData(1600, 0.02)]
    public void An_unknown_antenna_frequency_is_estimated_despite_wow(double megahertz, double interval)
    {
        var random = new Random(1);
        var profile = Profiles.From(
            (i, t) => 3 + (2 * Math.Exp(-t / interval / 150)) + Profiles.Ricker(t - ((100 + i) * interval), megahertz)
                + (0.01 * random.Gaussian()),
            interval: interval,
            megahertz: null);

        Assert.InRange(AntennaFrequency.Estimate(profile, Silent).Value / megahertz, 0.9, 1.15);
        Assert.Contains("spectrum suggests", BandPass.Apply(profile, Silent).History[^1]);
    }

    [Theory]
    [InlineData(0.5, 0)]
    [InlineData(20, 1)]
    public void A_frequency_that_is_estimated_from_clipped_traces_is_a_warning(double amplitude, int warnings)
    {
        var messages = new Messages();

        BandPass.Apply(
            Profiles.From((_, t) => Math.Clamp(amplitude * Profiles.Ricker(t - 10), -1, 1), megahertz: null),
            messages.Context);

        Assert.Equal(warnings, messages.Warnings.Count(warning => warning.Contains("-AntennaMHz")));
    }

    [Theory]
    [InlineData(600, 200, "EmptyBand")]
    [InlineData(200e6, 600e6, "BandOutsideRecord")]
    [InlineData(0.2, 0.6, "BandOutsideRecord")]
    public void A_band_in_the_wrong_order_or_unit_is_refused(double low, double high, string id) =>
        Assert.Equal(id, Assert.Throws<GprException>(() => BandPass.Apply(Tone(400), Silent, low, high)).Id);

    [Fact]
    public void De_wow_removes_bias_and_drift_and_keeps_the_signal()
    {
        var cleaned = Wow.Apply(Profiles.From((_, t) => 50 + (2 * t) + Math.Sin(2 * Math.PI * 0.4 * t)), Silent);

        Assert.All(Enumerable.Range(30, 450), k => Assert.Equal(Math.Sin(2 * Math.PI * 0.04 * k), cleaned.Data[k], 0.03));
    }

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.25)]
    public void Resampling_keeps_a_wavelet(double interval)
    {
        var resampled = SampleInterval.Apply(Profiles.From((_, t) => 5 + Profiles.Ricker(t - 20)), Silent, interval);

        Assert.Equal(interval, resampled.SampleInterval);
        Assert.All(
            Enumerable.Range(0, resampled.SampleCount),
            k => Assert.Equal(5 + Profiles.Ricker((k * interval) - 20), resampled.Data[k], 0.01));
    }

    [Fact]
    public void Coarser_sampling_does_not_alias() =>
        Assert.InRange(MiddleRms(SampleInterval.Apply(Tone(3000), Silent, 0.4)), 0, 0.01);

    [Fact]
    public void The_spectrum_finds_a_tone_and_its_amplitude()
    {
        var spectrum = Attributes.SpectrumOf(
            Profiles.From((_, t) => 100 + (7 * Math.Sin(2 * Math.PI * 0.625 * t)), traces: 11), Silent);

        Assert.Equal(625, spectrum.PeakMHz.Value, 2.0);
        Assert.Equal(7, spectrum.Amplitudes.Max(), 0.1);
    }

    private static GprProfile Tone(double megahertz) =>
        Profiles.From((i, t) => Math.Sin((2 * Math.PI * megahertz * t / 1000) + i));

    private static double MiddleRms(GprProfile profile) => Math.Sqrt(
        profile.Traces.SelectMany(trace => trace.Samples.Skip(profile.SampleCount / 4).Take(profile.SampleCount / 2))
            .Average(sample => sample * sample));
}
