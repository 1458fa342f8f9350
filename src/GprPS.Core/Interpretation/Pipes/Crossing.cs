namespace GprPS.Core.Interpretation;

/// <summary>A target on the plan: a place where a line may cross a pipe.</summary>
/// <param name="Place">In m.</param>
/// <param name="Heading">The unit vector along its line there; null if that is unknown.</param>
/// <param name="Pass">The same for the targets of one line, until the line turns back.</param>
/// <param name="Time">Of its echo, in ns from the surface. Unlike the depth, it is the same at any angle.</param>
/// <param name="Velocity">In m/ns.</param>
internal sealed record Crossing(PlanVector Place, PlanVector? Heading, int Pass, double Time, double Velocity)
{
    /// <summary>The cosine of 70° off square. A pipe that runs more nearly along a line shows no hyperbola.</summary>
    public const double LeastSquareness = 0.34;

    /// <summary>The cosine of the angle off square at which its line crosses a pipe of this direction.</summary>
    public double Squareness(PlanVector direction) => Heading is { } line ? Math.Abs(line.Cross(direction)) : 1;
}
