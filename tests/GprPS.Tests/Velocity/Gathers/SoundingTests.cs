using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Core.Velocity;
using GprPS.Tests.Formats;
using static GprPS.Tests.Velocity.Gathers.Arrays;

namespace GprPS.Tests.Velocity.Gathers;

/// <summary>
/// Soundings at 100 MHz over ground of 0.1 m/ns, with a reflector 2 m down. The pulse peaks 30 ns into the record.
/// </summary>
public sealed class SoundingTests : FormatTests
{
    private const double Step = 0.2;
    private const int Traces = 40;

    private static StepContext Silent => StepContext.Silent;

    [Theory]
    [InlineData(GprTimeZeroMethod.FirstPeak, 2)]
    [InlineData(GprTimeZeroMethod.FirstPeak, 3)]
    [InlineData(GprTimeZeroMethod.FirstBreak, 2)]
    [InlineData(GprTimeZeroMethod.FirstBreak, 3)]
    public void The_reflector_has_its_true_depth_whatever_offset_the_header_gives(GprTimeZeroMethod method, double first)
    {
        GprGather gather = Gather(TimeZero.Apply(Record(first), Silent, method), first);
        double delay = gather.Section.WaveletDelay ?? 0;

        GprVelocityModel model = AutoVelocity.Of([gather], Silent);
        GprProfile stack = CmpStack.Of([Muted(gather, model)], model, Silent);
        double time = stack.SampleStart + PeakTime(stack.Traces[0], stack.SampleInterval);

        Assert.Equal(
            first / Physics.SpeedOfLight,
            gather.SampleStart + PeakTime(gather.Traces[0], gather.SampleInterval) - delay,
            0.5);
        Assert.Equal(2, model.GetVelocity(0, time) * (time - delay) / 2, 0.1);
    }

    [Fact]
    public void A_given_time_zero_stays_where_it_is() =>
        Assert.Equal(-30, Gather(TimeZero.At(Record(3), Silent, 30), 3).SampleStart);

    [Theory]
    [InlineData(false, "time zero, crop")]
    [InlineData(false, "crop, time zero")]
    [InlineData(false, "traces, time zero")]
    [InlineData(false, "time zero, crop, reverse")]
    [InlineData(false, "time zero, crop, .DT1")]
    [InlineData(true, "time zero, crop")]
    [InlineData(true, "crop, time zero")]
    [InlineData(true, "time zero, agc")]
    [InlineData(true, "time zero, power")]
    [InlineData(true, "time zero, agc, reverse, crop")]
    [InlineData(true, "time zero, agc, crop, .npz")]
    [InlineData(true, "time zero, agc, crop, .DZT")]
    [InlineData(true, "time zero, agc, crop, .sgy")]
    [InlineData(true, "halve, time zero, crop, respace")]
    public void Each_trace_keeps_its_true_offset_and_time(bool inward, string steps)
    {
        GprProfile profile = Record(2, inward, header: 2);
        foreach (string step in steps.Split([", "], StringSplitOptions.None))
        {
            profile = step switch
            {
                "time zero" => TimeZero.Apply(profile, Silent),
                "crop" => Window.Apply(profile, Silent, [profile.Positions[5], profile.Positions[34]]),
                "traces" => TraceRun.ToProfile([.. profile.Traces.Skip(5).Take(30)], Silent),
                "reverse" => LineGeometry.Apply(profile, Silent, reverse: true),
                "halve" => LineGeometry.Apply(profile, Silent, Step / 2),
                "respace" => LineGeometry.Apply(profile, Silent, Step),
                "agc" => Gain.Agc(profile, Silent, 30),
                "power" => Gain.Curve(profile, Silent, power: 3),
                _ => Stored(profile, step),
            };
        }

        GprGather gather = Gather(profile);

        Assert.Equal(steps.Contains("crop") || steps.Contains("traces") ? 3 : 2, gather.Offsets[0], 4);

        // A steep gain drags an early peak late, and a wrong step the pick of time zero.
        double tolerance = steps.Contains("power") || steps.Contains("halve") ? 2 : 1;
        Assert.All(
            gather.Traces,
            trace => Assert.Equal(trace.Offset.Value / Physics.SpeedOfLight, AirWaveTime(trace, gather), tolerance));
    }

    [Fact]
    public void An_inward_sounding_that_the_instrument_evened_out_is_known_by_its_arrival_times()
    {
        GprProfile even = Record(2, inward: true, fading: 0);

        Assert.Equal(Traces - 1, Gather(even, 2).Traces[0].SourceIndex);
    }

    [Fact]
    public void A_first_offset_from_before_the_crop_is_refused_or_questioned()
    {
        GprProfile cropped = Window.Apply(Record(2, header: 2), Silent, [1, 6]);

        Assert.Equal("FirstOffsetBeforeCrop", Assert.Throws<GprException>(() => Gather(cropped, 0.6)).Id);
        Sort([cropped], new() { FirstOffset = 3 }, Files.Messages.Context);
        Assert.Empty(Warnings);
        Sort([cropped], new() { FirstOffset = 2 }, Files.Messages.Context);
        Assert.Contains("give 3", Assert.Single(Warnings));
    }

    [Fact]
    public void A_linear_scan_gives_the_ground_wave_at_all_times_and_says_so()
    {
        GprSpectrum spectrum = Spectrum(
            TraceBalance.Apply(Gather(TimeZero.Apply(Record(1), Silent), 1), Silent),
            new() { Moveout = GprMoveout.Linear });
        var picker = new AutoVelocity(spectrum, new(), Files.Messages.Context);
        picker.Add(spectrum);

        GprVelocityModel model = picker.Finish();

        Assert.All(model.Values, velocity => Assert.Equal(0.1, velocity, 0.003));
        Assert.InRange(model.GetConfidence(0, 80), 0, 0.2);
        Assert.Contains("only the ground wave", Assert.Single(Warnings));
    }

    private static GprProfile Record(double first, bool inward = false, double header = 1, double fading = 2)
    {
        double Amplitude(int trace, double recorded)
        {
            double offset = first + (Step * (inward ? Traces - 1 - trace : trace));
            double Wave(double arrival) => Profiles.Ricker(recorded - 30 - arrival, 100);
            return (Math.Pow(first / offset, fading)
                * (Wave(offset / Physics.SpeedOfLight) + (0.3 * Wave(offset / 0.1)))) + (0.02
                    * Wave(Math.Sqrt(16 + (offset * offset)) / 0.1));
        }

        GprProfile plain = Profiles.From(Amplitude, Traces, 500, 0.4, Step, 100);
        return plain.With(header: plain.Header with { IsSounding = true, HeaderStart = 0, AntennaSeparation = header });
    }

    private static GprGather Gather(GprProfile sounding, double? first = null) =>
        Sort([sounding], new() { FirstOffset = first }).Single();

    private static GprGather Muted(GprGather gather, GprVelocityModel model) =>
        gather.With(Mute.Apply(gather.Section, Silent, model: model));

    /// <summary>The first peak, however weak a gain has left it.</summary>
    private static double AirWaveTime(GprTrace trace, GprGather gather) =>
        gather.Section.Axis[Enumerable.Range(1, gather.SampleCount - 2).First(i => trace.Samples[i] > Math.Max(1e-4f * trace.Samples.Max(), trace.Samples[i + 1]))];
}
