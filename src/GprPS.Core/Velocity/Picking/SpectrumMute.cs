namespace GprPS.Core.Velocity;

/// <summary>A box of time and velocity in which nothing may be picked.</summary>
internal sealed record SpectrumMute(double FromTime, double ToTime, double FromVelocity, double ToVelocity)
{
    public bool Contains(double time, double velocity) =>
        time >= FromTime && time <= ToTime && velocity >= FromVelocity && velocity <= ToVelocity;
}
