using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Tests.Processing;

public class TimeZeroTests
{
    private static readonly StepContext Silent = StepContext.Silent;

    [Fact]
    public void The_first_peak_wins_over_a_later_and_stronger_one()
    {
        var messages = new Messages();
        var random = new Random(1);
        var profile = Profiles.From((_, t) => 500 + Profiles.Ricker(t - 6.03) + (3 * Profiles.Ricker(t - 9))
            + (8 * Profiles.Ricker(t - 30)) + (0.01 * random.Gaussian()));

        var result = TimeZero.Apply(profile, messages.Context);

        Assert.Equal(-6.03, result.SampleStart, 0.03);
        Assert.Same(profile.Data, result.Data);
        Assert.Null(result.WaveletDelay);
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void A_clipped_peak_is_picked_in_its_middle() =>
        Assert.Equal(
            -10,
            TimeZero.Apply(Profiles.From((_, t) => Math.Min(0.6, Profiles.Ricker(t - 10))), Silent).SampleStart,
            0.051);

    [Theory]
    [InlineData(0.6, GprTimeZeroMethod.FirstPeak, false)]
    [InlineData(2.5, GprTimeZeroMethod.FirstPeak, true)]
    [InlineData(2.5, GprTimeZeroMethod.FirstBreak, false)]
    public void A_peak_that_is_clipped_for_longer_than_a_lobe_is_doubted(
        double clippedFor, GprTimeZeroMethod method, bool isDoubted)
    {
        var messages = new Messages();
        var overloaded = Profiles.From((_, t) => Profiles.Ricker(t - Math.Clamp(t, 10, 10 + clippedFor)));

        TimeZero.Apply(overloaded, messages.Context, method);

        Assert.Equal(isDoubted, messages.Warnings.Any(warning => warning.Contains("direct wave is clipped")));
    }

    [Fact]
    public void The_first_break_falls_on_the_travel_time_in_air()
    {
        // One and a half periods under a sine window start at 8 ns and have their centre 1.875 ns later.
        static double Pulse(double t) =>
            t is > 0 and < 3.75 ? Math.Sin(Math.PI * t / 3.75) * Math.Sin(2 * Math.PI * 0.4 * t) : 0;
        var profile = LineGeometry.Apply(Profiles.From((_, t) => Pulse(t - 8)), Silent, separation: 0.6);

        var result = TimeZero.Apply(profile, Silent, GprTimeZeroMethod.FirstBreak);

        Assert.Equal(0.6 / Physics.SpeedOfLight, 8 + result.SampleStart, 0.2);
        Assert.Equal((0.6 / Physics.SpeedOfLight) + result.WaveletDelay.Value, 9.875 + result.SampleStart, 0.02);
    }

    [Fact]
    public void Drift_is_reported_and_per_trace_removes_it()
    {
        var messages = new Messages();
        var drifting = Profiles.From((i, t) => Profiles.Ricker(t - 8 - (0.07 * i)), traces: 40);

        TimeZero.Apply(drifting, messages.Context);
        var aligned = TimeZero.Apply(drifting, messages.Context, perTrace: true);

        Assert.Contains("-PerTrace", Assert.Single(messages.Warnings));
        Assert.All(
            Enumerable.Range(0, 40),
            i => Assert.Equal(
                0, aligned.Axis[Peak.Refine(aligned.Trace(i), Peak.IndexOfMaximum(aligned.Trace(i)))], 0.01));
    }

    [Theory]
    [InlineData(0, "not set")]
    [InlineData(1, "Uncertain time zero")]
    public void Silence_and_noise_get_a_warning(double noise, string expected)
    {
        var messages = new Messages();
        var random = new Random(2);

        TimeZero.Apply(Profiles.From((_, _) => noise * random.Gaussian()), messages.Context);

        Assert.Contains(expected, Assert.Single(messages.Warnings));
    }

    [Fact]
    public void An_unlabelled_sounding_takes_its_time_from_the_nearest_air_wave()
    {
        var sounding = Profiles.From(
            (i, t) => Profiles.Ricker(t - 5 - (i * 0.2 / Physics.SpeedOfLight)) / (1 + i), traces: 40, spacing: 0.2);

        Assert.Equal(-5, TimeZero.Apply(sounding, Silent).SampleStart, 0.02);
    }

    [Theory]
    [InlineData(0.4, 0.1, 0)]
    [InlineData(-0.8, 0.1, 0)]
    [InlineData(3, 0.05, 0)]
    [InlineData(0.6, 0.4, 0)]
    [InlineData(0.5, 0.1, 0.2)]
    [InlineData(0.5, 0.1, 0.6)]
    [InlineData(-0.8, 0.15, 1.5)]
    [InlineData(0.5, 0.1, 3)]
    public void A_settling_spike_moves_no_pick(double height, double decayNs, double heldNs)
    {
        GprProfile Line(double spike)
        {
            var random = new Random(1);
            double Spike(int trace, double t) => spike * (1 + (0.03 * trace)) * Math.Exp(-Math.Max(0, t - heldNs) / decayNs);
            var line = Profiles.From((i, t) => Spike(i, t) + Profiles.Ricker(t - 7) + (0.003 * random.Gaussian()));
            return LineGeometry.Apply(line, Silent, separation: 0);
        }

        var messages = new Messages();
        Assert.Equal(-7, TimeZero.Apply(Line(height), messages.Context).SampleStart, 0.02);
        Assert.Equal(-7, TimeZero.Apply(Line(height), messages.Context, perTrace: true).SampleStart, 0.02);

        // A Ricker wavelet of 400 MHz reaches 5% of its peak 1.82 ns before it.
        Assert.Equal(-5.18, TimeZero.Apply(Line(height), messages.Context, GprTimeZeroMethod.FirstBreak).SampleStart, 0.05);
        Assert.Equal(0, Mute.Apply(Line(height), Silent).Trace(0)[90]);
        Assert.Empty(messages.Warnings);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.05)]
    [InlineData(0.3)]
    public void A_spike_is_passed_over_at_any_sampling(double interval)
    {
        var line = Profiles.From((_, t) => (0.5 * Math.Exp(-t / 0.17)) + Profiles.Ricker(t - 7), interval: 0.18);
        Assert.Equal(-7, TimeZero.Apply(SampleInterval.Apply(line, Silent, interval), Silent).SampleStart, 0.05);
    }

    [Theory]
    [InlineData(0.3, 8, 2, true)]
    [InlineData(1.5, 9, 2, true)]
    [InlineData(1.5, 9, 0.6, false)]
    [InlineData(1.5, 25, 2, false)]
    [InlineData(5, 12, 2, false)]
    public void A_pick_that_opens_the_record_is_doubted_when_calm_and_a_stronger_wave_soon_follow(
        double firstNs, double secondNs, double strength, bool warns)
    {
        var messages = new Messages();
        var line = Profiles.From((_, t) => Profiles.Ricker(t - firstNs) + (strength * Profiles.Ricker(t - secondNs)));
        Assert.Equal(-firstNs, TimeZero.Apply(line, messages.Context).SampleStart, 0.03);
        Assert.Equal(warns ? 1 : 0, messages.Warnings.Count);
        Assert.All(messages.Warnings, warning => Assert.Contains($"stronger arrival peaks near {secondNs} ns", warning));
    }

    [SkippableFact]
    public void The_ringing_line_keeps_its_direct_wave_when_its_spike_is_held_resampled_or_filtered()
    {
        var line = ProfileReader.Read(TestData.PathOf("field/ringing/Profile_0006.rd3"), Silent)[0];
        Assert.All([3, 5, 20], held =>
        {
            float[] data = [.. line.Traces.SelectMany(trace => Enumerable.Repeat(trace.Samples[0], held)
                .Concat(trace.Samples).Take(line.SampleCount))];
            Assert.Equal(-5.0 - (held * line.SampleInterval), TimeZero.Apply(line.With(data), Silent).SampleStart, 0.1);
        });
        Assert.Equal(-5.0, TimeZero.Apply(SampleInterval.Apply(line, Silent, 0.05), Silent).SampleStart, 0.1);

        var messages = new Messages();
        TimeZero.Apply(BandPass.Apply(line, Silent), messages.Context);
        Assert.Matches(@"stronger arrival peaks near (4\.[89]|5\.[01])", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void A_spike_is_passed_over_even_when_the_wave_follows_at_once() =>
        Assert.Equal(-2.4, TimeZero.Apply(Profiles.From((_, t) => (0.5 * Math.Exp(-t / 0.07)) + Profiles.Ricker(t - 2.4)),
            Silent).SampleStart, 0.02);

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.1)]
    [InlineData(0.25)]
    [InlineData(0.4)]
    public void No_cut_that_leaves_the_main_lobe_passes_for_a_spike(double interval) =>
        Assert.All(Enumerable.Range(-8, 49), k =>
    {
        var cut = Profiles.From(
            (_, t) => Profiles.Ricker(t - (0.05 * k)) + (3 * Profiles.Ricker(t - 8)), 1, interval: interval);
        Assert.Null(SettlingSpike.Remove(cut.Data, 2.5 / interval, 0));
    });

    [Theory]
    [InlineData(0.1, 0.3)]
    [InlineData(0.1, 0)]
    [InlineData(0.4, -0.2)]
    public void A_record_that_opens_on_its_direct_wave_keeps_it(double interval, double peakNs)
    {
        var cropped = Profiles.From(
            (_, t) => Profiles.Ricker(t - peakNs) + (3 * Profiles.Ricker(t - 20)), interval: interval);

        Assert.Equal(-Math.Max(0, peakNs), TimeZero.Apply(cropped, Silent).SampleStart, 0.03);
    }

    [SkippableFact]
    public void The_direct_wave_of_the_ringing_line_follows_its_spike()
    {
        var line = ProfileReader.Read(TestData.PathOf("field/ringing/Profile_0006.rd3"), Silent)[0];

        // On NumPy's median trace it passes 5% at sample 22.5, and peaks at 28.3.
        Assert.Equal(-5.0, TimeZero.Apply(line, Silent).SampleStart, 0.1);
        Assert.Equal(-4.0,
            TimeZero.Apply(line, Silent, GprTimeZeroMethod.FirstBreak).SampleStart - (0.18 / Physics.SpeedOfLight), 0.15);
        var aligned = TimeZero.Apply(line, Silent, perTrace: true);
        Assert.All(aligned.Traces, trace => Assert.InRange(trace.Samples[28], 10000, 40000));
    }

    [SkippableTheory]
    [InlineData(-3)]
    [InlineData(-2)]
    [InlineData(-0.5)]
    [InlineData(0)]
    [InlineData(0.5)]
    public void A_clipped_direct_wave_that_opens_the_record_is_no_spike(double from)
    {
        var line = TimeZero.Apply(ProfileReader.Read(TestData.PathOf("field/gps-faults/YLINEA0.DT1"), Silent)[0], Silent);
        var cut = Window.Apply(line, Silent, time: [from, 1000]);

        // Cutting moves no echo. A period is 10 ns, and the clipped top that is left has its middle a little later.
        Assert.Equal(cut.SampleStart, TimeZero.Apply(cut, Silent).SampleStart, from < 0 ? 0.2 : 1);
    }

    [SkippableTheory]
    [InlineData("diffraction/gradient")]
    [InlineData("diffraction/layered")]
    [InlineData("concrete/lateral")]
    [InlineData("concrete/vertical")]
    public void The_first_peak_of_a_simulated_line_is_the_centre_of_its_wavelet(string line)
    {
        var profile = ProfileReader.Read(TestData.PathOf($"truth/{line}.DZT"), Silent)[0];
        double centre = TestData.Json($"truth/{line}.json").GetProperty("waveletCentreNs").GetDouble();

        Assert.Equal(-centre, TimeZero.Apply(profile, Silent).SampleStart, 0.1 * Physics.Period(profile.AntennaMHz.Value));
    }

    [SkippableFact]
    public void Deep_echoes_that_outshine_the_direct_wave_on_the_dune_do_not_move_time_zero()
    {
        var dune = ProfileReader.Read(TestData.PathOf("field/dune/FILE____032.DZT"), Silent)[0];
        var outshone = dune.SelectTraces(
            [.. Enumerable.Range(0, dune.TraceCount).Where(i => dune.Axis[Peak.IndexOfMaximum(dune.Trace(i))] > 10)]);

        // NumPy finds the first positive peak of the mean trace at 5.52 ns.
        Assert.Equal(-5.52, TimeZero.Apply(dune, Silent).SampleStart, 0.1);
        Assert.Equal(-5.52, TimeZero.Apply(outshone, Silent).SampleStart, 0.1);
    }
}
