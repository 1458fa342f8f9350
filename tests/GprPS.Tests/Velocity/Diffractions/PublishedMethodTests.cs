using GprPS.Core.Hyperbolas;
#if NET
using GprPS.Core.Processing;
#endif
using GprPS.Core.Velocity;
using static GprPS.Tests.Velocity.Diffractions.Scenes;

namespace GprPS.Tests.Velocity.Diffractions;

public class PublishedMethodTests
{
    private static readonly StepContext Silent = StepContext.Silent;
    private static readonly DiffractionSettings Published = new() { Method = GprDiffractionMethod.Published };
    private readonly Messages messages = new();

#if NET
    // Twenty searches, which take minutes under Mono.
    public static TheoryData<string, bool> LinesWithNoDiffraction()
    {
        TheoryData<string, bool> cases = [];
        string[] kinds =
        [
            "silence", "noise", "stacked noise", "flat layers", "noisy flat layers", "dipping layers",
            "crossing layers", "rolling layers", "a bad trace", "a tree",
        ];
        foreach (string kind in kinds)
        {
            cases.Add(kind, false);
            cases.Add(kind, true);
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(LinesWithNoDiffraction))]
    public void A_line_with_no_diffraction_in_the_ground_gets_a_warning_and_no_model(string kind, bool separated)
    {
        GprProfile line = kind switch
        {
            "silence" => Line((_, _) => 0),
            "noise" => Line((_, _) => 0, noise: 1, traces: 400),
            "stacked noise" => TraceStack.Apply(Line((_, _) => 0, noise: 1, traces: 400), Silent),
            "flat layers" => Line((_, t) => Pulse(t - 10) + Pulse(t - 30) + Pulse(t - 55)),
            "noisy flat layers" => Line((_, t) => Pulse(t - 5) + Pulse(t - 14) + Pulse(t - 55), noise: 0.1),
            "dipping layers" => Line((x, t) => Pulse(t - 5 - (3 * x)) + Pulse(t - 10 - (10 * x)), noise: 0.02),
            "crossing layers" => Line((x, t) => Pulse(t - 10 - (5 * x)) + Pulse(t - 80 + (5 * x)), noise: 0.02),
            "rolling layers" => Line(
                (x, t) => Pulse(t - 25 - (3 * Math.Sin(x))) + Pulse(t - 55 - (5 * Math.Sin(x / 1.5))), noise: 0.02),
            "a bad trace" => Line((x, t) => Math.Abs(x - 8) < 0.01 ? 50 * Math.Sin(1.3 * t) : 0, noise: 0.02),
            _ => Line((x, t) => Point(x - 8, t, 20, Physics.SpeedOfLight), noise: 0.02),
        };

        Assert.Null(Pick(separated ? DiffractionSeparation.Apply(line, Silent) : line, Published));
        Assert.Contains("No diffractions", messages.Warnings[^1], StringComparison.Ordinal);
    }
#endif

    [Theory]
    [InlineData(2.9)]
    [InlineData(3.0)]
    [InlineData(3.1)]
    [InlineData(3.2)]
    public void A_point_where_two_blocks_meet_is_found_once(double position)
    {
        GprPeak peak = Assert.Single(Peaks(Line((x, t) => Point(x - position, t, 25, 0.1), noise: 0.02), Published));

        Assert.Equal(position, peak.Position, 0.02);
        Assert.Equal(1, peak.Velocity / 0.1, 0.01);
    }

    [Fact]
    public void More_weight_on_the_flanks_brings_a_thick_pipe_nearer_to_the_true_velocity()
    {
        // A pipe's apex is flatter than a point's and reads too fast, but its flanks tend to the true slope.
        GprProfile line = ThickPipe();

        double plain = VelocityOfPipe(line, Published with { Balance = 0 });
        double weighted = VelocityOfPipe(line, Published with { Balance = 0.5 });
        double heavy = VelocityOfPipe(line, Published with { Balance = 0.9 });

        Assert.True(plain > weighted && weighted > heavy && heavy > 0.1, $"{plain}, {weighted}, {heavy}");
    }

    [Fact]
    public void A_coherence_threshold_that_nothing_passes_gives_the_picks_of_plain_semblance()
    {
        GprProfile line = ThickPipe();

        double masked = VelocityOfPipe(line, Published with { Balance = 0.9, CoherenceThreshold = 1 });

        Assert.Equal(VelocityOfPipe(line, Published with { Balance = 0 }), masked, 1e-6);
        Assert.True(VelocityOfPipe(line, Published with { Balance = 0.9 }) < masked - 1e-5);
    }

    [Fact]
    public void Weights_that_leave_most_of_a_curve_out_get_a_warning()
    {
        Peaks(ThickPipe(), Published);
        Assert.Empty(messages.Warnings);

        Peaks(ThickPipe(), Published with { Balance = 1 });
        Assert.Contains("only touches a flank", messages.Warnings[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_sum_is_worth_as_many_traces_as_carry_weight()
    {
        AnalyticSection section = AnalyticSection.Of(ThickPipe(), Silent.Begin("test", "test"));
        var table = new CurveTable(
            section, new(0, section.Period, 0, Optics.Rays), new(30, 1, 1), [0.1], 1, true,
            Silent.Begin("test", "test"));
        float[] weights = [.. section.Real.Select((_, k) => k / section.Times.Count is 77 or 82 or 84 ? 1f : 0)];

        Assert.Equal(3, new CurveScan(section, table, weights).EffectiveTraces(80, 0), 1e-6);
    }

    [Fact]
    public void A_maximum_that_the_range_cuts_off_is_left_out_with_a_warning()
    {
        GprProfile line = Line((x, t) => Point(x - 4, t, 30, 0.08) + Point(x - 11, t, 25, 0.13), noise: 0.02);

        GprPeak peak = Assert.Single(Peaks(line, Published with { MaximumVelocity = 0.125 }));

        Assert.Equal(1, peak.Velocity / 0.08, 0.01);
        Assert.Contains("at an end of the range", Assert.Single(messages.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_default_method_keeps_its_peaks_whatever_the_weights_and_says_so()
    {
        GprProfile line = Line((x, t) => Point(x - 8, t, 30, 0.1), noise: 0.02);
        DiffractionSettings other = new() { Balance = 0.9, CoherenceThreshold = 0.8, Window = 10 };
        string Record(DiffractionSettings settings) =>
            DiffractionSemblance.Scan(line, Silent, settings).First().History[^1];

        GprPeak usual = Assert.Single(Peaks(line, new())), changed = Assert.Single(Peaks(line, other));

        Assert.Equal((usual.Position, usual.Time, usual.Velocity), (changed.Position, changed.Time, changed.Velocity));
        Assert.NotEqual(usual.Value, changed.Value);
        Assert.Contains("shape only the spectra", Record(other), StringComparison.Ordinal);
        Assert.DoesNotContain("shape only the spectra", Record(new()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_coherence_threshold_with_no_weights_to_mask_is_reported()
    {
        Peaks(ThickPipe(), Published with { Balance = 0, CoherenceThreshold = 0.7 });

        Assert.Contains("has no effect", Assert.Single(messages.Warnings), StringComparison.Ordinal);
    }

    /// <summary>A radius of 0.4 m in ground of 0.1 m/ns: the echo of its centre, 8 ns early.</summary>
    private static GprProfile ThickPipe() => Line((x, t) => Point(x - 8, t + 8, 28, 0.1), noise: 0.02);

    private double VelocityOfPipe(GprProfile line, DiffractionSettings settings) =>
        Pick(line, settings)!.GetVelocity(8, 20);

    private GprPeak[] Peaks(GprProfile line, DiffractionSettings settings) =>
        [.. DiffractionSemblance.Scan(line, messages.Context, settings).SelectMany(
            spectrum => spectrum.Peaks.Where(peak => Math.Abs(peak.Position - spectrum.Position) < Spacing / 2))];

    private GprVelocityModel? Pick(GprProfile line, DiffractionSettings settings)
    {
        var picker = new DiffractionPicker(new());
        foreach (GprSpectrum spectrum in DiffractionSemblance.Scan(line, Silent, settings))
        {
            picker.Add(spectrum);
        }

        return picker.Finish(messages.Context.Begin("Get-GprAutoVelocity", line));
    }
}
