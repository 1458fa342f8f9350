namespace GprPS.Core.Velocity;

/// <summary>What, besides time and velocity, shapes the diffractions of a line.</summary>
/// <param name="Separation">Distance between the antennas, in m.</param>
/// <param name="Period">Period of the echoes, in ns.</param>
/// <param name="Radius">Radius of the targets, in m; null for a twentieth of a wavelength.</param>
/// <param name="TurnsPhase">Whether the flanks carry the phase of <see cref="AntennaPattern"/>.</param>
internal sealed record DiffractionOptics(double Separation, double Period, double? Radius, bool TurnsPhase);

/// <summary>The echo of a small round target, as a pair of antennas sees it along the line.</summary>
/// <param name="Time">Two-way vertical time to its top, in ns, without the wavelet delay.</param>
/// <param name="Velocity">RMS velocity above it, in m/ns.</param>
/// <param name="Optics">What is the same for the whole line.</param>
internal readonly record struct DiffractionCurve(double Time, double Velocity, DiffractionOptics Optics)
{
    // tan 57°. Little energy leaves a ground-coupled antenna at wider angles.
    private const double WidestTangent = 1.5;

    // Longer flanks need a finer velocity grid, and stop being hyperbolas in layered ground.
    private const double LongestMoveoutInPeriods = 8;

    // Whatever echoes has a size, so a radius of 0 errs always, and always too fast. Bars and pipes measure from a few
    // hundredths to a few tenths of the wavelength that one chooses to see them with; this is the small end.
    private const double RadiusInWavelengths = 0.05;

    private const double TaperStart = 0.6;

    public double Wavelength => Velocity * Optics.Period;

    private double Radius => Optics.Radius ?? (RadiusInWavelengths * Wavelength);

    private double CentreDepth => (Velocity * Time / 2) + Radius;

    /// <summary>The weight of a trace at this share of the reach: 1 about the apex, falling smoothly to 0.</summary>
    public static double Taper(double share)
    {
        double u = Math.Min(Math.Max((Math.Abs(share) - TaperStart) / (1 - TaperStart), 0), 1);
        return 1 - (u * u * (3 - (2 * u)));
    }

    /// <summary>The echo's travel time with the antennas' midpoint this far from the apex.</summary>
    public double TimeAt(double offset)
    {
        double depth = CentreDepth;
        double before = offset - (Optics.Separation / 2);
        double after = offset + (Optics.Separation / 2);
        return (Math.Sqrt((before * before) + (depth * depth)) + Math.Sqrt((after * after) + (depth * depth)) - (2 * Radius)) / Velocity;
    }

    /// <summary>How far to either side of the apex the curve is summed, in m: at least a wavelength, and five traces.</summary>
    public double Reach(double spacing)
    {
        double latest = Time + (LongestMoveoutInPeriods * Optics.Period);
        double widest = Velocity / 2 * Math.Min(Time * WidestTangent, Math.Sqrt((latest * latest) - (Time * Time)));
        return Math.Max(Math.Max(widest, Wavelength) + (Optics.Separation / 2), 5 * spacing);
    }

    /// <summary>The phase lead of both legs together, in radians, against the offset from the apex.</summary>
    public Func<double, double> PhaseLead()
    {
        if (!Optics.TurnsPhase)
        {
            return _ => 0;
        }

        double depth = CentreDepth;
        double half = Optics.Separation / 2;
        float[] pattern = AntennaPattern.For(Velocity, depth / Wavelength);
        return offset => AntennaPattern.At(pattern, offset - half, depth) + AntennaPattern.At(pattern, offset + half, depth);
    }
}
