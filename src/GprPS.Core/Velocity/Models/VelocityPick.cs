namespace GprPS.Core.Velocity;

/// <summary>
/// A velocity at one place. Without a position it holds along the whole line; without a time, at all times.
/// </summary>
internal sealed record VelocityPick(
    double? Position, double? Time, double Velocity, double Confidence = 1, string? Line = null);
