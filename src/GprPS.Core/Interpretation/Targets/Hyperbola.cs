namespace GprPS.Core.Interpretation;

/// <summary>The travel-time curve of a cylinder that lies across the line.</summary>
/// <param name="Position">Position of the apex, m.</param>
/// <param name="ApexTime">Time of the echo at the apex, ns. Unlike the vertical time, it does not move with the velocity.</param>
/// <param name="Velocity">RMS velocity above the cylinder, m/ns.</param>
/// <param name="Separation">Distance between the antennas, m.</param>
/// <param name="Radius">Radius of the cylinder, m.</param>
internal readonly record struct Hyperbola(double Position, double ApexTime, double Velocity, double Separation, double Radius)
{
    /// <summary>The flanks that count. The top always does.</summary>
    public Flanks Flanks { get; init; }

    /// <summary>Depth of the top, m; zero or less when the echo comes too early to be from below the ground.</summary>
    public double Depth => AxisDepth - Radius;

    /// <summary>Depth of the axis, m.</summary>
    public double AxisDepth => Math.Sqrt(Math.Max(0, Square((Velocity * ApexTime / 2) + Radius) - Square(Separation / 2)));

    /// <summary>Time of the echo with the antennas centred on a position.</summary>
    public double TimeAt(double position)
    {
        double x = position - Position;
        double depthSquared = Square(AxisDepth);
        double path = Math.Sqrt(Square(x - (Separation / 2)) + depthSquared) + Math.Sqrt(Square(x + (Separation / 2)) + depthSquared);
        return (path - (2 * Radius)) / Velocity;
    }

    /// <summary>Distance from the apex at which the echo is later by <paramref name="moveout"/> ns.</summary>
    public double ReachOf(double moveout)
    {
        // The axis lies on the ellipse whose foci are the antennas.
        double major = (Velocity * (ApexTime + moveout) / 2) + Radius;
        double minorSquared = Square(major) - Square(Separation / 2);
        return minorSquared > 0 ? major * Math.Sqrt(Math.Max(0, 1 - (Square(AxisDepth) / minorSquared))) : 0;
    }

    /// <summary>
    /// The distance over which the flanks are judged: out to 45°, where antennas fade, but at least one period of
    /// moveout, without which nothing tells a hyperbola from a layer.
    /// </summary>
    public double Aperture(double period, double mostPeriods) =>
        ReachOf(Math.Min(Math.Max((Math.Sqrt(2) - 1) * ApexTime, period), mostPeriods * period));

    private static double Square(double value) => value * value;
}
