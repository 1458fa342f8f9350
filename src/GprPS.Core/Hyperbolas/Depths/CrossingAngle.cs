namespace GprPS.Core.Hyperbolas;

/// <summary>
/// How far off square a line crosses a pipe. The antennas then near it more slowly by the cosine, so its hyperbola is
/// exactly that of a square crossing in faster ground: the same apex, and the velocity and radius over the cosine.
/// </summary>
/// <param name="Radians">From 0 for square.</param>
/// <param name="Error">Its standard deviation.</param>
internal sealed record CrossingAngle(double Radians, double Error)
{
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
        AngleError = Math.Tan(Radians) * Error,
    };
}
