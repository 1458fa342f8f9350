using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>The phase by which two antennas on the ground turn one target's echo, along its flanks.</summary>
internal sealed class GroundCoupling
{
    // The curve was fitted without the turn, and so is about this much too fast.
    private const double Bias = 1.045;

    private readonly Hyperbola curve;
    private readonly float[] leads;

    public GroundCoupling(Hyperbola plain, double period)
    {
        curve = plain with { Velocity = plain.Velocity / Bias };
        leads = AntennaPattern.For(curve.Velocity, curve.AxisDepth / (curve.Velocity * period));
    }

    /// <summary>The lead in radians, at a distance from the apex.</summary>
    public double TurnAt(double distance) =>
        AntennaPattern.At(leads, distance - (curve.Separation / 2), curve.AxisDepth) + AntennaPattern.At(leads, distance + (curve.Separation / 2), curve.AxisDepth);
}
