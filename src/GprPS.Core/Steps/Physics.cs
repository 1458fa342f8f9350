namespace GprPS.Core.Steps;

internal static class Physics
{
    /// <summary>In m/ns.</summary>
    public const double SpeedOfLight = 0.299792458;

    /// <summary>In m/ns: that of moist soil and of concrete. It sizes windows and cells, and never gives a depth.</summary>
    public const double UsualVelocity = 0.1;

    /// <summary>The period in ns of a frequency in MHz.</summary>
    public static double Period(double megahertz) => 1000 / megahertz;

    public static double VelocityOf(double relativePermittivity) => SpeedOfLight / Math.Sqrt(relativePermittivity);
}
