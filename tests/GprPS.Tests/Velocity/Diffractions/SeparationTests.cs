using GprPS.Core.Velocity;
using static GprPS.Tests.Velocity.Diffractions.Scenes;

namespace GprPS.Tests.Velocity.Diffractions;

public class SeparationTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(-3.5)]
    public void The_slope_of_a_plane_wave_is_measured_and_the_wave_destroyed(double nanosecondsPerMetre)
    {
        GprProfile line = Line((x, t) => Pulse(t - 44 - (nanosecondsPerMetre * (x - 8))));

        float[] slopes = LocalSlopes.Of(line, 5, 0.93f, StepContext.Silent);

        Assert.Equal(nanosecondsPerMetre * Spacing / 0.4, slopes[(80 * line.SampleCount) + 110], 0.01);
        Assert.InRange(Energy(DiffractionSeparation.Apply(line, StepContext.Silent).Data) / Energy(line.Data), 0, 1e-3);
    }

    [Fact]
    public void A_diffraction_comes_through_a_stronger_curved_reflector_with_its_shape_and_polarity()
    {
        GprProfile alone = Line((x, t) => Point(x - 8, t, 25, 0.1));
        GprProfile both = Line((x, t) => Point(x - 8, t, 25, 0.1) + (2 * Pulse(t - 45 - (4 * Math.Sin(x / 8)))));

        GprProfile separated = DiffractionSeparation.Apply(both, StepContext.Silent);

        Assert.InRange(Energy(separated.Data.Zip(alone.Data, (a, b) => a - b)) / Energy(alone.Data), 0, 0.2);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-25)]
    [InlineData(1e30)]
    public void Any_scale_gives_the_same_finite_result(double scale)
    {
        float[] plain = DiffractionSeparation.Apply(Line((x, t) => Pulse(t - 20 - x) + Point(x - 8, t, 25, 0.1)), StepContext.Silent).Data;
        float[] scaled = DiffractionSeparation.Apply(Line((x, t) => scale * (Pulse(t - 20 - x) + Point(x - 8, t, 25, 0.1))), StepContext.Silent).Data;

        Assert.True(plain.Zip(scaled, (a, b) => Math.Abs((a * scale) - b) <= 0.01 * scale).All(close => close));
    }

    [Fact]
    public void A_line_without_distances_is_separated_by_traces()
    {
        GprProfile timed = Profiles.From((trace, t) => Profiles.Ricker(t - 10 - (0.05 * trace)), traces: 80, spacing: null);

        GprProfile result = DiffractionSeparation.Apply(timed, StepContext.Silent);

        Assert.InRange(Energy(result.Data) / Energy(timed.Data), 0, 1e-3);
        Assert.Contains("no distances", result.History[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2, 400, null, "TooFewTraces")]
    [InlineData(20, 9000, null, "FrequencyOutsideRecord")]
    [InlineData(20, 1.5, null, "FrequencyOutsideRecord")]
    [InlineData(20, 400, 0.001, "LengthBelowSpacing")]
    public void What_cannot_be_separated_is_refused(int traces, double megahertz, double? length, string id)
    {
        GprProfile line = Profiles.From((_, t) => Profiles.Ricker(t - 10), traces, megahertz: megahertz);

        Assert.Equal(id, Assert.Throws<GprException>(() => DiffractionSeparation.Apply(line, StepContext.Silent, length)).Id);
    }
}
