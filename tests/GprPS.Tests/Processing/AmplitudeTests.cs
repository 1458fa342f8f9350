using GprPS.Core.Processing;

namespace GprPS.Tests.Processing;

public class AmplitudeTests
{
    private static readonly StepContext Silent = StepContext.Silent;

    // 10 ns of it lie before time zero.
    private static GprProfile Ones => TimeZero.At(Profiles.From((_, _) => 1), Silent, 10);

    [Fact]
    public void A_gain_curve_follows_its_formula_and_is_finite_before_time_zero()
    {
        var gained = Gain.Curve(Ones, Silent, linear: 0.5, exponential: 0.1, power: 1.5);

        Assert.Equal(3 * Math.Exp(0.4) * 8, gained.Data[140], 1e-3);
        Assert.All(gained.Data.Take(100), sample => Assert.Equal(Math.Pow(0.1, 1.5), sample, 1e-6));
    }

    [Fact]
    public void Decibel_points_span_the_trace()
    {
        var gained = Gain.Decibels(Profiles.From((_, _) => 1, samples: 5), Silent, [0, 40, 0]);

        Assert.Equal([1f, 10, 100, 10, 1], gained.Traces[0].Samples);
    }

    [Fact]
    public void Automatic_gain_and_agc_even_out_a_fading_tone()
    {
        var fading = TimeZero.At(
            Profiles.From((i, t) => i == 2 ? 0 : Math.Exp(-0.1 * t) * Math.Sin(2 * Math.PI * 0.4 * t)), Silent, 5);

        foreach (var gained in new[] { Gain.Automatic(fading, Silent), Gain.Agc(fading, Silent, 5) })
        {
            Assert.InRange(gained.Data.Skip(400).Take(25).Max() / gained.Data.Skip(100).Take(25).Max(), 0.9, 1.1);
            Assert.All(gained.Traces[2].Samples, sample => Assert.Equal(0, sample));
        }
    }

    [Fact]
    public void Automatic_gain_warns_of_a_bias()
    {
        var messages = new Messages();

        Gain.Automatic(Profiles.From((_, t) => 0.01 + Profiles.Ricker(t - 5)), messages.Context);

        Assert.Contains("Remove-GprWow", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void A_gain_that_overflows_is_refused() =>
        Assert.Equal("GainTooLarge", Assert.Throws<GprException>(() => Gain.Curve(Ones, Silent, exponential: 20)).Id);

    [Theory]
    [InlineData(null, 1 - (1 / 40.0))]
    [InlineData(10, 0.9)]
    public void Background_removal_takes_level_bands_and_leaves_a_point(int? count, double left)
    {
        var profile = Profiles.From((i, t) => Profiles.Ricker(t - 5) + (i == 20 ? Profiles.Ricker(t - 30) : 0), traces: 40);

        var cleaned = Background.Apply(profile, Silent, count);

        Assert.All(cleaned.Traces, trace => Assert.Equal(0, trace.Samples[50], 1e-6));
        Assert.Equal(left, cleaned.Traces[20].Samples[300], 1e-5);
    }

    [Fact]
    public void Background_removal_keeps_to_its_time_ranges()
    {
        var samples = Background.Apply(Ones, Silent, times: [0, 5, 20, 25]).Traces[3].Samples;

        Assert.Equal([1f, 0, 0, 1, 0, 1], new[] { 99, 100, 150, 151, 320, 400 }.Select(k => samples[k]));
    }

    [Fact]
    public void A_taper_fades_the_background_back_in()
    {
        var samples = Background.Apply(Ones, Silent, times: [0, 5], taper: 2).Traces[3].Samples;

        // 5 ns is sample 150, and half a cosine stands at a half after 1 ns.
        Assert.Equal([0, 0.5, 1, 0.5], new[] { 150, 160, 170, 90 }.Select(k => Math.Round(samples[k], 5)));
    }

    [Fact]
    public void A_mute_follows_the_offset()
    {
        var gather = Ones.With(table: Ones.Table with { Offsets = new Sampling(0, 0.1, 16).ToArray() });

        var samples = Mute.Apply(gather, Silent, [2], velocity: 0.1).Traces[10].Samples;

        // 2 ns + 1 m / 0.1 m/ns is sample 220, and the taper lasts 0.625 ns.
        Assert.All(samples.Take(220), sample => Assert.Equal(0, sample));
        Assert.All(samples.Skip(227), sample => Assert.Equal(1, sample));
    }

    [Fact]
    public void The_default_mute_finds_the_direct_wave()
    {
        var muted = Mute.Apply(Profiles.From((_, t) => Profiles.Ricker(t - 8) + (0.3 * Profiles.Ricker(t - 15))), Silent);

        Assert.Equal(0, muted.Data[80]);
        Assert.Equal(0.3, muted.Data[150], 1e-4);
    }

    [Fact]
    public void A_difference_is_the_input_less_the_reference()
    {
        var difference = ProfileDifference.Apply(Profiles.From((i, _) => i + 3), Profiles.From((i, _) => i), Silent);

        Assert.All(difference.Data, sample => Assert.Equal(3, sample));
        Assert.Equal(
            "ShapeMismatch", Assert.Throws<GprException>(() => ProfileDifference.Apply(difference, Ones, Silent)).Id);
    }
}
