namespace GprPS.Core.Velocity;

/// <summary>
/// Depth against time under one position: z = ½∫v dt from the wavelet delay on, exact for velocities that are linear
/// between knots.
/// </summary>
internal sealed class DepthCurve
{
    private readonly double[] times;
    private readonly double[] velocities;
    private readonly double[] depths;

    public DepthCurve(VelocityColumn interval, double waveletDelay)
    {
        (times, velocities, _) = interval;
        depths = new double[times.Length];
        for (int i = 1; i < times.Length; i++)
        {
            depths[i] = depths[i - 1] + ((times[i] - times[i - 1]) * (velocities[i - 1] + velocities[i]) / 4);
        }

        double surface = Depth(waveletDelay);
        for (int i = 0; i < depths.Length; i++)
        {
            depths[i] -= surface;
        }
    }

    public double Depth(double time)
    {
        var at = Bracket.Find(times, time);
        return depths[at.Lower] + ((time - times[at.Lower]) * (velocities[at.Lower] + at.Of(velocities)) / 4);
    }

    public double Time(double depth)
    {
        // Where v is linear in time, v² is linear in depth.
        var at = Bracket.Find(depths, depth);
        double above = velocities[at.Lower], below = velocities[at.Upper];
        return times[at.Lower]
            + (4 * (depth - depths[at.Lower]) / (above + Math.Sqrt(at.Blend(above * above, below * below))));
    }
}
