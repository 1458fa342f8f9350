using GprPS.Core.Velocity;
using static GprPS.Tests.Velocity.Gathers.Arrays;

namespace GprPS.Tests.Velocity.Gathers;

public class SemblanceKernelTests
{
    private const int HalfWindow = 6;

    [Theory]
    [InlineData(GprMoveout.Hyperbolic, GprSemblanceMethod.Semblance)]
    [InlineData(GprMoveout.Hyperbolic, GprSemblanceMethod.AB)]
    [InlineData(GprMoveout.Linear, GprSemblanceMethod.Semblance)]
    public void The_scan_matches_the_plain_formula(GprMoveout moveout, GprSemblanceMethod method)
    {
        var random = new Random(3);
        GprGather gather = Gather((midpoint, offset, time) => Layers(midpoint, offset, time) + (0.3 * random.Gaussian()));
        var settings = new SemblanceSettings { MinimumVelocity = 0.09, VelocityCount = 15, Window = 2 * HalfWindow * 0.2, Moveout = moveout, Method = method, KeepDirectWaves = true };

        GprSpectrum spectrum = Spectrum(gather, settings);

        // From 5 to 24 ns every trace is live at every velocity.
        foreach (double velocity in spectrum.Velocities)
        {
            var sums = Enumerable.Range(0, 135).Select(i => Sums(gather, 0.2 * i, velocity, moveout, method)).ToArray();
            double Window(int centre, Func<(double Shared, double Total), double> of) => sums.Skip(centre - HalfWindow).Take((2 * HalfWindow) + 1).Sum(of);
            for (int i = 25; i < 120; i++)
            {
                double strongest = new[] { i - HalfWindow, i, i + HalfWindow }.Max(centre => Window(centre, sum => sum.Total));
                Assert.Equal(Window(i, sum => sum.Shared) / strongest, spectrum.GetValue(0.2 * i, velocity), 1e-4);
            }
        }
    }

    /// <summary>The energy of the least-squares constant, or straight line, through the samples on a curve; and all their energy.</summary>
    private static (double Shared, double Total) Sums(GprGather gather, double time, double velocity, GprMoveout moveout, GprSemblanceMethod method)
    {
        double[] samples = [.. gather.Traces.Select(trace =>
        {
            double delay = trace.Offset.Value / velocity;
            double at = (moveout == GprMoveout.Linear ? time + delay : Math.Sqrt((time * time) + (delay * delay))) / gather.SampleInterval;
            return trace.Samples[(int)at] + (at % 1 * (trace.Samples[(int)at + 1] - trace.Samples[(int)at]));
        })];
        var (intercept, slope) = method == GprSemblanceMethod.AB ? MathNet.Numerics.Fit.Line(Offsets, samples) : (samples.Average(), 0);
        return (Offsets.Sum(offset => Math.Pow(intercept + (slope * offset), 2)), samples.Sum(sample => sample * sample));
    }
}
