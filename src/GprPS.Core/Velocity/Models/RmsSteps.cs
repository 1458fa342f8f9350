namespace GprPS.Core.Velocity;

/// <summary>
/// No ground makes an RMS velocity jump. A step from one zone to the next is therefore spread over the thinnest layer
/// that explains it, of water or of air. Above and below that layer the model holds as given, wherever its other knots lie.
/// </summary>
internal static class RmsSteps
{
    // A fall to the velocity of water is never complete.
    private const double LatestEndRatio = 100;
    private const int Bisections = 50;

    /// <summary>The column with each step spread, and the times at which those layers end.</summary>
    /// <param name="rms">RMS velocities against time.</param>
    /// <param name="delay">The time at which the wave leaves.</param>
    /// <param name="thinnest">Knots this close, in ns, make a jump.</param>
    /// <param name="withRamps">Whether too steep a ramp to a value that is then held counts as a step too.</param>
    public static (VelocityColumn Column, HashSet<double> Ends) Spread(
        VelocityColumn rms, double delay, double thinnest, bool withRamps)
    {
        (double[] times, double[] v, double[] confidences) = rms;
        double slowest = Math.Min(VelocityLimits.Water, v.Min());
        List<(double Time, double Velocity, double Confidence)> knots = [(times[0], v[0], confidences[0])];
        HashSet<double> ends = [];
        for (int i = 1; i < times.Length;)
        {
            (double top, double above, _) = knots[^1];
            bool falls = v[i] < above;
            double bound = falls ? slowest : Physics.SpeedOfLight;
            double Reached(double time) =>
                Math.Sqrt(((above * above * (top - delay)) + (bound * bound * (time - top))) / (time - delay));
            bool Lags(double time, double velocity) =>
                falls ? Reached(time) > velocity * (1 + 1e-9) : Reached(time) < velocity * (1 - 1e-9);

            bool isStep = times[i] - times[i - 1] <= thinnest || (withRamps && (i == times.Length - 1 || v[i + 1] == v[i]));
            if (!isStep || top <= delay || !Lags(times[i], v[i]))
            {
                knots.Add((times[i], v[i], confidences[i]));
                i++;
                continue;
            }

            while (i < times.Length && Lags(times[i], v[i]))
            {
                i++;
            }

            double early = times[i - 1], end = i < times.Length ? times[i] : delay + (LatestEndRatio * (early - delay));
            for (int round = 0; round < Bisections; round++)
            {
                double middle = (early + end) / 2;
                (early, end) = Lags(middle, rms.ValueAt(middle)) ? (middle, end) : (early, middle);
            }

            knots.Add((end, Reached(end), confidences[i - 1]));
            ends.Add(end);
        }

        return (new(
            [.. knots.Select(knot => knot.Time)], [.. knots.Select(knot => knot.Velocity)],
            [.. knots.Select(knot => knot.Confidence)]), ends);
    }
}
