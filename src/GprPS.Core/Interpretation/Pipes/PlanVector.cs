namespace GprPS.Core.Interpretation;

/// <summary>A place on the plan, or the way from one to another, in m.</summary>
internal readonly record struct PlanVector(double X, double Y)
{
    public double Length => PlanTrack.Length(X, Y);

    public PlanVector Unit => (1 / Length) * this;

    /// <summary>Turned by a right angle, anticlockwise.</summary>
    public PlanVector Left => new(-Y, X);

    public static PlanVector operator +(PlanVector one, PlanVector other) => new(one.X + other.X, one.Y + other.Y);

    public static PlanVector operator -(PlanVector one, PlanVector other) => new(one.X - other.X, one.Y - other.Y);

    public static PlanVector operator *(double factor, PlanVector vector) => new(factor * vector.X, factor * vector.Y);

    public double Dot(PlanVector other) => (X * other.X) + (Y * other.Y);

    /// <summary>For a unit vector: how far the other reaches to its left.</summary>
    public double Cross(PlanVector other) => (X * other.Y) - (Y * other.X);
}
