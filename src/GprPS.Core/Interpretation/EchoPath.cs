using GprPS.Core.Geometry;
using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>The straight rays from a line's transmitter down to an echo, and up to its receiver.</summary>
/// <param name="Surface">When the wave enters the ground, in ns on the line's axis.</param>
/// <param name="Separation">Of the antennas, in m; 0 where times are vertical already.</param>
internal readonly record struct EchoPath(double Surface, double Separation)
{
    public static EchoPath Of(GprProfile profile) => new(
        Processing.Surface.Of(profile).Time, profile.Header.IsZeroOffset ? 0 : AntennaGap.Of(profile).Metres);

    /// <summary>On the line's axis, of the echo from a depth at a mean velocity.</summary>
    public double Time(double depth, double velocity) => Slanted(Surface + (2 * depth / velocity), velocity);

    /// <summary>The mean velocity that takes an echo from a depth to a time on the line's axis.</summary>
    public double Velocity(double time, double depth) => (Time(depth, 1) - Surface) / (time - Surface);

    /// <summary>The time of the echo whose vertical time is given, both on the line's axis.</summary>
    public double Slanted(double vertical, double velocity) =>
        Surface + Hyperbola.Below(Math.Max(0, vertical - Surface), velocity, Separation, 0).ApexTime;

    /// <summary>Where the top of a target's echo lies on the line's axis.</summary>
    public double ApexTime(GprTarget target)
    {
        if (Separation == 0 || target.AntennaSeparation > 0)
        {
            return Separation == 0 ? target.Time : target.GetEchoTime(target.Position);
        }

        // A table does not say whether a time is vertical, as a search lists it, or the echo's, as a person picks it.
        double vertical = Surface + (2 * target.Depth / target.Velocity);
        bool isVertical =
            Math.Abs(target.Time - vertical) < Math.Abs(target.Time - Slanted(vertical, target.Velocity));
        return isVertical ? Slanted(target.Time, target.Velocity) : target.Time;
    }
}
