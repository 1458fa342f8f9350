using MathNet.Numerics.Distributions;

namespace GprPS.Core.Simulation;

/// <summary>Someone who pulls the antenna along a line, unevenly and with pauses, while it records by the clock.</summary>
/// <param name="Positions">How far the antenna has come at each scan, m.</param>
/// <param name="Stops">The scans at which it stood still.</param>
internal sealed record Walk(IReadOnlyList<double> Positions, IReadOnlyList<StopTruth> Stops)
{
    public const int ScansPerSecond = 24;

    private const double Pace = 0.85;
    private const int ScansToHalt = 12;

    public static Walk Along(double length, int stopCount, Random random)
    {
        var positions = new List<double> { 0 };
        var stops = new List<StopTruth>();
        double phase = ContinuousUniform.Sample(random, 0, 2 * Math.PI);

        void Step(double effort)
        {
            double sway = 1 + (0.2 * Math.Sin(phase + (positions.Count / 40.0)));
            positions.Add(Math.Min(length, positions[positions.Count - 1] + (effort * sway * Pace / ScansPerSecond)));
        }

        void WalkTo(double position)
        {
            while (positions[positions.Count - 1] < position)
            {
                Step(1);
            }
        }

        for (int stop = 0; stop < stopCount; stop++)
        {
            WalkTo(length * (stop + ContinuousUniform.Sample(random, 0.3, 0.7)) / stopCount);
            int standing = DiscreteUniform.Sample(random, 2 * ScansPerSecond, 3 * ScansPerSecond);
            int first = positions.Count + ScansToHalt - 1;
            stops.Add(new StopTruth(first, first + standing));
            for (int scan = -ScansToHalt + 1; scan <= standing + ScansToHalt; scan++)
            {
                Step(Math.Max(0, Math.Max(-scan, scan - standing)) / (double)ScansToHalt);
            }
        }

        WalkTo(length);
        return new Walk(positions, stops);
    }
}
