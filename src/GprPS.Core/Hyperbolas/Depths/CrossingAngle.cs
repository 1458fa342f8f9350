namespace GprPS.Core.Hyperbolas;

/// <summary>
/// How far off square a line crosses a pipe. The antennas then near it more slowly by the cosine, so its hyperbola is
/// exactly that of a square crossing in faster ground: the same apex, and the velocity and radius over the cosine.
/// </summary>
/// <param name="Radians">From 0 for square.</param>
/// <param name="Error">Its standard deviation.</param>
internal sealed record CrossingAngle(double Radians, double Error)
{
    // In radians. Lines on a marked grid give less than 2°.
    private const double SureError = 0.035;

    // The standard deviations that one angle in twenty is steeper by, and 80°, beyond which nothing is seen.
    private const double Reach = 1.645, Steepest = 1.4;

    /// <summary>Whether the lines are placed well enough to give it.</summary>
    public bool IsSure => Error <= SureError;

    /// <summary>The share of its velocity that is left at the steepest angle that it may well be.</summary>
    public double LeastShare => Math.Cos(Math.Min(Radians + (Reach * Error), Steepest)) / Cosine;

    /// <summary>Any error makes a square crossing look a little slanted, so that much is taken off.</summary>
    public double Cosine => Math.Cos(Math.Sqrt(Math.Max(0, (Radians * Radians) - (Error * Error))));

    /// <summary>What the echo would have said, had it been crossed square.</summary>
    public Echo Square(Echo echo, bool isRadiusGiven) => echo with
    {
        Curve = echo.Curve with
        {
            Velocity = Cosine * echo.Curve.Velocity,
            Radius = (isRadiusGiven ? 1 : Cosine) * echo.Curve.Radius,
        },
        AngleError = -Math.Log(LeastShare) / Reach,
        Squareness = Cosine,
    };
}
