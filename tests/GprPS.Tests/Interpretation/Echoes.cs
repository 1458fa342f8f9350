namespace GprPS.Tests.Interpretation;

/// <summary>Lines drawn from travel times alone: 400 MHz, a trace every 4 cm, 40 ns, time zero at the first sample.</summary>
internal static class Echoes
{
    public const double Spacing = 0.04;
    public const double Separation = 0.16;

    /// <summary>The echo of a cylinder, at a position and a time. Its apex has amplitude 1.</summary>
    public static Func<double, double, double> Pipe(double position, double depth, double velocity = 0.1, double radius = 0) => (x, time) =>
    {
        double axis = depth + radius, along = x - position;
        double path = Math.Sqrt(Math.Pow(along - (Separation / 2), 2) + (axis * axis)) + Math.Sqrt(Math.Pow(along + (Separation / 2), 2) + (axis * axis));
        return Profiles.Ricker(time - ((path - (2 * radius)) / velocity)) * axis * axis / ((axis * axis) + (along * along));
    };

    /// <summary>A plane whose echo comes at a time at position 0, and later by a slope in ns/m.</summary>
    public static Func<double, double, double> Layer(double atStart, double slope = 0) => (x, time) => Profiles.Ricker(time - atStart - (slope * x));

    public static Func<double, double, double> Sum(params Func<double, double, double>[] echoes) => (x, time) => echoes.Sum(echo => echo(x, time));

    public static GprProfile Line(Func<double, double, double> echoes, double noise = 0, int seed = 1, int traces = 200)
    {
        var random = new Random(seed);
        GprProfile line = Profiles.From((trace, time) => echoes(trace * Spacing, time) + (noise * random.Gaussian()), traces, 200, 0.2, Spacing);
        return line.With(header: line.Header with { AntennaSeparation = Separation, TimeZero = GprTimeZeroMethod.FirstPeak });
    }
}
