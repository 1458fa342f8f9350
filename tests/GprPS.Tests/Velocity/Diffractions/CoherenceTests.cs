using GprPS.Core.Velocity;
using static GprPS.Tests.Velocity.Diffractions.Scenes;

namespace GprPS.Tests.Velocity.Diffractions;

public class CoherenceTests
{
    [Theory]
    [InlineData(-2)]
    [InlineData(0)]
    [InlineData(1)]
    public void On_a_diffraction_the_slope_is_the_derivative_of_its_travel_time(double offset)
    {
        GprProfile line = Line((x, t) => Point(x - 8, t, 30, 0.1), noise: 0.02);
        double time = Math.Sqrt(900 + (400 * offset * offset));
        int at = ((int)Math.Round((8 + offset) / Spacing) * line.SampleCount) + line.Axis.NearestIndex(time);

        GprProfile[] result = CoherenceSections.Of(line, StepContext.Silent);

        // Over seven traces the curve bends by a tenth of a period, so even a clean echo stays below 1.
        Assert.InRange(result[0].Data[at], 0.85, 1);
        Assert.Equal(400 * offset / time, result[1].Data[at], 0.4);
    }

    [Fact]
    public void The_slope_is_against_position_on_a_line_read_backwards()
    {
        GprProfile line = Line((x, t) => Pulse(t - 20 - (3 * x)));
        GprProfile backwards = line.SelectTraces([.. Enumerable.Range(0, line.TraceCount).Reverse()]);

        Assert.Equal(3, CoherenceSections.Of(backwards, StepContext.Silent)[1].Data[(80 * line.SampleCount) + 110], 0.2);
    }

    [Fact]
    public void Noise_is_incoherent_and_silence_reads_zero()
    {
        Assert.InRange(CoherenceSections.Of(Line((_, _) => 0, noise: 1), StepContext.Silent)[0].Data.Average(), 1.0 / 7, 0.35);
        Assert.All(CoherenceSections.Of(Line((_, _) => 0), StepContext.Silent), section => Assert.Equal(0, Energy(section.Data)));
    }
}
