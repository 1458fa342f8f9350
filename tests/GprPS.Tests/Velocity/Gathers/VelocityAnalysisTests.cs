using GprPS.Core.Velocity;
using static GprPS.Tests.Velocity.Gathers.Arrays;

namespace GprPS.Tests.Velocity.Gathers;

public class VelocityAnalysisTests
{
    [Fact]
    public void Sliding_balance_evens_out_echoes_that_fade_at_different_rates_and_one_factor_cannot()
    {
        GprGather gather = Gather(
            (_, offset, time) => (Echo(offset, time, 10, 0.25) / (offset * offset * 16)) + Echo(offset, time, 35, 0.2));
        double[] FarPeaks(GprBalanceMethod method)
        {
            var far = TraceBalance.Apply(gather, StepContext.Silent, method).Traces[^1].Samples;
            return [far.Take(110).Max(), far.Skip(110).Max()];
        }

        Assert.All(FarPeaks(GprBalanceMethod.Sliding), peak => Assert.InRange(peak, 0.8, 1.2));
        Assert.InRange(FarPeaks(GprBalanceMethod.Single)[0], 0, 0.05);
    }

    [Fact]
    public void AB_semblance_sees_an_echo_whose_polarity_turns_with_offset()
    {
        GprGather gather = Gather((_, offset, time) => (1 - offset) * Echo(offset, time, 20, 0.1));

        Assert.InRange(Spectrum(gather, new() { Method = GprSemblanceMethod.AB }).GetValue(20, 0.1), 0.9, 1);
        Assert.InRange(Spectrum(gather).GetValue(20, 0.1), 0, 0.1);
    }

    [Fact]
    public void The_ground_wave_is_muted_for_hyperbolas_and_found_by_combined_moveout()
    {
        GprGather gather = Gather(
            (_, offset, time) => (5 * Profiles.Ricker(time - 1.2 - (offset / 0.14))) + Echo(offset, time, 30, 0.1));
        GprSpectrum hyperbolic = Spectrum(gather), combined = Spectrum(gather, new() { Moveout = GprMoveout.Combined });

        Assert.InRange(hyperbolic.GetValue(1.2, 0.14), 0, 0.05);
        Assert.InRange(combined.GetValue(1.2, 0.14), 0.9, 1);
        Assert.Equal(hyperbolic.GetValue(30, 0.1), combined.GetValue(30, 0.1));
    }

    [Fact]
    public void Averaging_keeps_a_third_of_a_peak_that_one_of_three_gathers_has()
    {
        GprGather[] gathers = Sort(
            Channels((midpoint, offset, time) => Echo(offset, time, 30, 0.1)
                + (midpoint == 2 ? Echo(offset, time, 15, 0.2) : 0)));
        GprSpectrum Middle(int average) => LineSemblance.Of(gathers, new() { Average = average }, StepContext.Silent)
            .Single(spectrum => spectrum.Position == 2);

        Assert.Equal(Middle(1).GetValue(15, 0.2) / 3, Middle(3).GetValue(15, 0.2), 0.01);
        Assert.Equal(Middle(1).GetValue(30, 0.1), Middle(3).GetValue(30, 0.1), 0.01);
    }

    [Fact]
    public void The_picker_passes_over_a_peak_far_from_the_trend_and_trusts_only_its_echoes()
    {
        GprVelocityModel model = Pick(
            Gather((midpoint, offset, time) => Layers(midpoint, offset, time) + Echo(offset, time, 22, 0.11)
                + Echo(offset, time, 40, 0.2)),
            new());

        Assert.Equal(0.12, model.GetVelocity(0, 15), 0.002);
        Assert.Equal(0.1, model.GetVelocity(0, 40), 0.003);
        Assert.InRange(model.GetConfidence(0, 30), 0.5, 1);
        Assert.InRange(model.GetConfidence(0, 42), 0, 0.2);
    }

    [Fact]
    public void Mutes_picks_and_a_surface_velocity_override_the_spectrum()
    {
        GprGather gather = Gather(Layers);

        Assert.Equal(0.12, Pick(gather, new() { Mutes = [new(24, 48, 0, 1)] }).GetVelocity(0, 30), 0.004);
        Assert.Equal(0.09, Pick(gather, new() { Picks = [new(null, 30, 0.09)] }).GetVelocity(0, 30), 6);
        Assert.Equal(0.15, Pick(gather, new() { SurfaceVelocity = 0.15 }).GetVelocity(0, 0), 4);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Silence_and_noise_give_a_warning_and_no_model(double noise)
    {
        var random = new Random(1);
        var messages = new Messages();
        GprGather[] gathers = Sort(Channels((_, _, _) => noise * random.Gaussian()));

        Assert.Null(
            AutoVelocity.Of(
                gathers,
                messages.Context,
                spectrum => Assert.True(spectrum.Columns.All(column => column.All(value => value is >= 0 and <= 1)))));
        Assert.Contains("No velocity could be picked", Assert.Single(messages.Warnings));
        Assert.True(CmpStack.Of(gathers, Constant(0.1), StepContext.Silent).Data.All(float.IsFinite));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0.05, 1)]
    [InlineData(2, 1)]
    public void A_bias_gives_one_warning_for_the_line_even_where_receivers_differ_in_its_sign(double bias, int warnings)
    {
        var random = new Random(1);
        var messages = new Messages();
        GprGather[] gathers = Sort(
            Channels((midpoint, offset, time) => Layers(midpoint, offset, time) + (0.1 * random.Gaussian())
                + (offset < 1 ? bias : -bias)));

        AutoVelocity.Of(gathers, messages.Context);

        Assert.Equal(warnings, messages.Warnings.Count(warning => warning.Contains("DC bias")));
    }

    [Fact]
    public void A_bias_too_small_for_a_warning_leaves_the_velocities_right()
    {
        foreach (double bias in new[] { 0.01, 0.02, 0.03, 0.04, 0.06 })
        {
            var random = new Random(1);
            var messages = new Messages();

            GprVelocityModel model = AutoVelocity.Of(
                Sort(
                    Channels(
                        (midpoint, offset, time) => Layers(midpoint, offset, time) + (0.1 * random.Gaussian()) + bias)),
                messages.Context);

            double worst = Math.Max(Math.Abs(model.GetVelocity(2, 15) - 0.12), Math.Abs(model.GetVelocity(2, 30) - 0.1));
            Assert.True(
                worst < 0.003 || messages.Warnings.Exists(warning => warning.Contains("DC bias")),
                $"A bias of {bias} puts a velocity off by {worst} m/ns.");
        }
    }

    [Fact]
    public void Smoothing_trims_an_outlier_away_and_keeps_a_gradient()
    {
        double[] positions = new Sampling(0, 0.1, 61).ToArray(), values = [.. positions.Select(x => 0.1 + (0.002 * x))];
        values[30] = 0.25;
        var model = new GprVelocityModel(
            null, GprVelocityKind.Rms, positions, [10], values, [.. values.Select(_ => 1.0)], Provenance.Empty);

        GprVelocityModel smooth = VelocitySmoothing.Apply(model, StepContext.Silent);

        Assert.All(new[] { 1.5, 3, 4.5 }, x => Assert.Equal(0.1 + (0.002 * x), smooth.GetVelocity(x, 10), 2e-4));
    }

    [Fact]
    public void Moveout_correction_flattens_an_echo_and_mutes_what_it_stretches()
    {
        GprGather gather = Gather((_, offset, time) => Echo(offset, time, 12, 0.1));

        GprGather flat = gather.With(gather.Section.With(NormalMoveout.Correct(gather, Constant(0.1), maximumStretch: 0.5)));

        // The stretch is t / t0 − 1, which at 12 ns passes 50% at an offset of 1.34 m.
        Assert.All(flat.Traces.Take(5), trace => Assert.Equal(12, PeakTime(trace, 0.2), 6));
        Assert.All(flat.Traces.Skip(5), trace => Assert.Equal(0, trace.Samples[60]));
        Assert.Equal(1, CmpStack.Of([gather], Constant(0.1), StepContext.Silent).Data[60], 0.01);
    }

    private static GprVelocityModel Constant(double velocity) =>
        new(null, GprVelocityKind.Rms, [0], [0], [velocity], [1], Provenance.Empty);

    private static GprVelocityModel Pick(GprGather gather, PickerSettings settings)
    {
        GprSpectrum spectrum = Spectrum(gather);
        var picker = new AutoVelocity(spectrum, settings, StepContext.Silent);
        picker.Add(spectrum);
        return picker.Finish();
    }
}
