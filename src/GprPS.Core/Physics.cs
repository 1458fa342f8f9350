namespace GprPS.Core;

internal static class Physics
{
    /// <summary>In m/ns.</summary>
    public const double SpeedOfLight = 0.299792458;

    /// <summary>The period in ns of a frequency in MHz.</summary>
    public static double Period(double megahertz) => 1000 / megahertz;

    public static double VelocityOf(double relativePermittivity) => SpeedOfLight / Math.Sqrt(relativePermittivity);
}
