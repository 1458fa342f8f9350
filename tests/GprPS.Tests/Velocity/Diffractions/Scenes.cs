namespace GprPS.Tests.Velocity.Diffractions;

/// <summary>Ray-traced lines at 200 MHz: 0.1 m from trace to trace, 0.4 ns from sample to sample, time zero set.</summary>
internal static class Scenes
{
    public const double Spacing = 0.1;

    /// <summary>A line whose samples are amplitude(position, time), plus Gaussian noise.</summary>
    public static GprProfile Line(Func<double, double, double> amplitude, double noise = 0, double separation = 0, int traces = 161, int seed = 1)
    {
        var random = new Random(seed);
        GprProfile line = Profiles.From((trace, time) => amplitude(trace * Spacing, time) + (noise * random.Gaussian()), traces, 220, 0.4, Spacing, 200);
        return line.With(header: line.Header with { AntennaSeparation = separation, TimeZero = GprTimeZeroMethod.FirstPeak });
    }

    public static double Pulse(double time) => Profiles.Ricker(time, 200);

    /// <summary>The echo of a point at a distance along the line and a two-way vertical time.</summary>
    public static double Point(double offset, double time, double apex, double velocity, double separation = 0)
    {
        double depth = velocity * apex / 2;
        double Leg(double along) => Math.Sqrt((along * along) + (depth * depth)) / velocity;
        double arrival = Leg(offset - (separation / 2)) + Leg(offset + (separation / 2));
        return apex / arrival * Pulse(time - arrival);
    }

    public static double Energy(IEnumerable<float> samples) => samples.Sum(sample => (double)sample * sample);
}
