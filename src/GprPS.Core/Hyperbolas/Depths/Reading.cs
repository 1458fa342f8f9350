namespace GprPS.Core.Hyperbolas;

/// <summary>Where a <see cref="Reading"/> comes from.</summary>
internal enum ReadingSource
{
    /// <summary>The flanks, fitted.</summary>
    Fit,

    /// <summary>The flanks, as the detector saw them.</summary>
    Detector,

    /// <summary>The echo's path over its time. A known depth gives that, and any other depth follows from it.</summary>
    Path,
}

/// <summary>
/// The logarithm of a velocity at one echo, and how the errors that all echoes of an instrument share would move it.
/// </summary>
/// <param name="Source">What was read.</param>
/// <param name="Line">The index of the echo's line.</param>
/// <param name="Echo">The echo.</param>
/// <param name="Value">ln(velocity in m/ns).</param>
internal sealed record Reading(ReadingSource Source, int Line, Echo Echo, double Value)
{
    /// <summary>Standard deviations in periods: the surface's time, which ringing shifts, and an echo's own.</summary>
    public const double SurfaceError = 0.1, TimingError = 0.04;

    // As shares of the antenna separation: that of a data sheet, whose antennas are no points, and a usual one.
    private const double SeparationError = 0.04, AssumedSeparationError = 0.4;

    // As shares of the velocity. What no fit knows: a crossing a little off square, and layers above.
    private const double FitBias = 0.025;

    // As shares of what the usual radius does to a fit: the antennas' height, which does about as much, and the radius.
    private const double HeightBias = 0.45, RadiusBias = 0.55;

    // The detector's own estimate: on one ground, and from echo to echo.
    private const double DetectorBias = 0.12, DetectorScatter = 0.12;

    // A known depth, as a share of itself.
    private const double KnownError = 0.01;

    // Where on the flanks a fit is mostly decided, as a share of its aperture.
    private const double DecisiveShare = 0.7;

    /// <summary>In wavelengths along the line.</summary>
    public double Along { get; private init; }

    /// <summary>ln(time in periods), and no less than about 0: the first period is all one ground.</summary>
    public double Down { get; private init; }

    /// <summary>How it moves with one standard deviation of the surface's time.</summary>
    public double BySurface { get; private init; }

    /// <summary>The same for the antenna separation.</summary>
    public double BySeparation { get; private init; }

    /// <summary>The same for the bias of its source.</summary>
    public double Bias { get; private init; }

    /// <summary>The same for its echo's own time.</summary>
    public double ByTiming { get; private init; }

    /// <summary>The standard deviation of what is its own.</summary>
    public double Error { get; init; }

    /// <summary>What an echo's flanks say.</summary>
    public static Reading OfFlanks(int index, LineEchoes line, Echo echo)
    {
        Hyperbola curve = echo.Curve;
        if (echo.VelocityError is not { } error)
        {
            return Placed(new(ReadingSource.Detector, index, echo, Math.Log(curve.Velocity)), line)
                with
            { Bias = DetectorBias, Error = DetectorScatter };
        }

        // A fit keeps the moveout, so what changes that is made up for by the velocity.
        const double Nudge = 1e-3;
        double offset = curve.Position + (DecisiveShare * curve.Aperture(line.Period, HyperbolaFit.NearPeriods));
        double Change(Hyperbola other) =>
            (other.TimeAt(offset) - other.ApexTime - curve.TimeAt(offset) + curve.ApexTime) / Nudge;
        double byVelocity = Math.Min(Change(curve with { Velocity = curve.Velocity * (1 + Nudge) }), -line.Period / 10);
        double radius = Optics.Usual.RadiusAt(curve.ApexTime, curve.Velocity, line.Period);
        double byRadius = Change(curve with { Radius = curve.Radius + (Nudge * radius) }) / byVelocity;
        double byPeriod = Change(curve with { ApexTime = curve.ApexTime + (Nudge * line.Period) }) / byVelocity;
        double bySeparation = Change(curve with { Separation = curve.Separation * (1 - Nudge) }) / -byVelocity;
        return Placed(new(ReadingSource.Fit, index, echo, Math.Log(curve.Velocity)), line) with
        {
            BySurface = SurfaceError * byPeriod,
            ByTiming = TimingError * byPeriod,
            BySeparation = SeparationErrorOf(line.IsSeparationAssumed) * bySeparation,
            Bias = Length(
                Length(FitBias, echo.AngleError), byRadius * Length(HeightBias, line.IsRadiusGiven ? 0 : RadiusBias)),
            Error = Length(error, echo.AngleError),
        };
    }

    /// <summary>The velocity that takes an echo along its path in time, if its target's top is at a depth.</summary>
    public static Reading OfPath(int index, LineEchoes line, Echo echo, double depth)
    {
        Hyperbola curve = echo.Curve;
        double time = Math.Max(curve.ApexTime, SurfaceError * line.Period), half = curve.Separation / 2;
        double leg = Length(Math.Max(depth, 0) + curve.Radius, half), path = Math.Max(2 * (leg - curve.Radius), 1e-6);
        return Placed(new(ReadingSource.Path, index, echo, Math.Log(path / time)), line) with
        {
            BySurface = SurfaceError * line.Period / time,
            ByTiming = TimingError * line.Period / time,
            BySeparation = -SeparationErrorOf(line.IsSeparationAssumed) * 2 * half * half / Math.Max(leg * path, 1e-12),
            Error = KnownError,
        };
    }

    /// <summary>A standard deviation, as a share of the antenna separation.</summary>
    public static double SeparationErrorOf(bool isAssumed) => isAssumed ? AssumedSeparationError : SeparationError;

    private static Reading Placed(Reading reading, LineEchoes line) => reading with
    {
        Along = reading.Echo.Curve.Position / (Physics.UsualVelocity * line.Period),
        Down = Math.Log(1 + (Math.Max(reading.Echo.Curve.ApexTime, 0) / line.Period)),
    };

    private static double Length(double x, double y) => Math.Sqrt((x * x) + (y * y));
}
