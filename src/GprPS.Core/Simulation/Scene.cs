using System.Numerics;
using GprPS.Core.Hyperbolas;
using MathNet.Numerics;

namespace GprPS.Core.Simulation;

/// <summary>A pipe, bar or stone that crosses the line.</summary>
/// <param name="Position">Of its axis, m.</param>
/// <param name="Depth">Of its top, m.</param>
/// <param name="Radius">m.</param>
/// <param name="Reflectivity">-1 for metal.</param>
internal sealed record Cylinder(double Position, double Depth, double Radius, double Reflectivity = -1)
{
    /// <summary>The angle by which its axis is turned from square to the line, radians.</summary>
    public double Skew { get; init; }
}

/// <summary>A wave at the receiver.</summary>
/// <param name="Time">From the centre of the emitted wavelet, ns.</param>
/// <param name="Amplitude">1 is the air wave between close antennas. A positive phase advances the wavelet.</param>
internal readonly record struct Arrival(double Time, Complex Amplitude);

/// <summary>What lies under one line, and the waves that it returns.</summary>
internal sealed record Scene(Ground Ground, IReadOnlyList<Cylinder> Targets)
{
    // Nepers for each period travelled: a quality factor of about 80.
    private const double Attenuation = 0.04;

    /// <summary>Weak scatterers that are no targets.</summary>
    public IReadOnlyList<Cylinder> Stones { get; init; } = [];

    /// <summary>
    /// Whether the direct waves arrive at their travel times. Otherwise they are held back until their first lobe lies
    /// on the emitted centre, which real antennas do not do. Every new kind of survey sets it.
    /// </summary>
    public bool HasTrueDirectWaves { get; init; }

    /// <summary>Whether the echo of the first floor bounces off the surface and comes back a second time.</summary>
    public bool HasMultiples { get; init; }

    /// <summary>The only wave that antennas held in the air receive.</summary>
    public static Arrival InAir(double separation, double period)
    {
        double time = separation / Physics.SpeedOfLight;
        return new Arrival(time, Math.Min(1, 0.4 * period / time));
    }

    /// <summary>The direct waves and every first-order echo, for antennas on the ground.</summary>
    public IEnumerable<Arrival> Arrivals(double transmitter, double receiver, double period)
    {
        double separation = Math.Abs(receiver - transmitter), midpoint = (transmitter + receiver) / 2;
        double air = separation / Physics.SpeedOfLight, ground = separation / Ground.Layers[0].Velocity(midpoint, 0);

        // Two-dimensional full-wave solutions put the first lobe no earlier than the emitted centre.
        double lag = HasTrueDirectWaves ? 0 : Math.Max(0, (Wavelet.SideLobe * period) - air);

        // Waves along a surface fade faster than those in a volume, and the two have opposite signs.
        yield return new Arrival(air + lag, Math.Min(1, Math.Pow(0.33 * period / air, 1.5)));
        yield return new Arrival(ground + lag, -0.5 * Math.Min(1, Math.Pow(0.85 * period / ground, 1.5)));

        for (int i = 0; i < Ground.Layers.Count - 1; i++)
        {
            yield return Reflection(i, transmitter, receiver, period);
        }

        if (HasMultiples)
        {
            yield return Multiple(midpoint, separation, period);
        }

        // Beyond 80 degrees an antenna sends next to nothing.
        foreach (Cylinder cylinder in Targets.Concat(Stones).Where(c => Math.Abs(c.Position - midpoint) < (6 * c.Depth) + separation))
        {
            yield return Diffraction(cylinder, transmitter, receiver, period);
        }
    }

    private Arrival Reflection(int index, double transmitter, double receiver, double period)
    {
        Layer upper = Ground.Layers[index], lower = Ground.Layers[index + 1];
        Func<double, double> floor = upper.Floor!;
        double midpoint = (transmitter + receiver) / 2, range = floor(midpoint);

        // Fermat's principle: the wave is reflected where its path takes the least time.
        double point = FindMinimum.OfScalarFunctionConstrained(
            x => Ground.Trace(transmitter, x, floor(x)).Time + Ground.Trace(receiver, x, floor(x)).Time,
            midpoint - range,
            midpoint + range,
            tolerance: range / 500);
        double depth = floor(point), above = upper.Velocity(point, depth), below = lower.Velocity(point, depth);
        Ray down = Ground.Trace(transmitter, point, depth), up = Ground.Trace(receiver, point, depth);
        double time = down.Time + up.Time, periods = time / period;
        double strength = Reflectivity(above, below) * Spreading(periods);
        return new Arrival(time, strength * Pattern(transmitter, down) * Pattern(receiver, up));
    }

    // As from a level floor at twice the depth, with a reflection at the floor, the surface and the floor again.
    private Arrival Multiple(double midpoint, double separation, double period)
    {
        double depth = Ground.Layers[0].Floor!(midpoint), velocity = Ground.Layers[0].Velocity(midpoint, depth);
        double time = SpecialFunctions.Hypotenuse(4 * depth, separation) / velocity;
        double floor = Reflectivity(velocity, Ground.Layers[1].Velocity(midpoint, depth));
        return new Arrival(time, floor * floor * Reflectivity(velocity, Physics.SpeedOfLight) * Spreading(time / period));
    }

    private static double Reflectivity(double from, double into) => (into - from) / (into + from);

    private static double Spreading(double periods) => 2.5 / Math.Sqrt(1 + periods) * Math.Exp(-Attenuation * periods);

    private Arrival Diffraction(Cylinder cylinder, double transmitter, double receiver, double period)
    {
        // Rays are traced in the plane square to the axis; the rest of the separation lies along the axis.
        double along = (receiver - transmitter) * Math.Sin(cylinder.Skew);
        double from = (transmitter - cylinder.Position) * Math.Cos(cylinder.Skew), to = (receiver - cylinder.Position) * Math.Cos(cylinder.Skew);

        // The echo leaves the surface where its normal halves the angle between the antennas.
        double axis = cylinder.Depth + cylinder.Radius, angle = (Math.Atan2(from, axis) + Math.Atan2(to, axis)) / 2;
        double position = cylinder.Position + (cylinder.Radius * Math.Sin(angle)), depth = axis - (cylinder.Radius * Math.Cos(angle));
        Ray down = Ground.Trace(cylinder.Position + from, position, depth), up = Ground.Trace(cylinder.Position + to, position, depth);
        double time = SpecialFunctions.Hypotenuse(down.Time + up.Time, along / Ground.Layers[0].Velocity(position, 0)), periods = time / period;
        double strength = cylinder.Reflectivity * 1.1 / (1 + periods) * Math.Exp(-Attenuation * periods);

        // Targets lie a few wavelengths down, where the far field has the right strength but overstates the turn of phase.
        double velocity = Ground.Layers[0].Velocity(position, 0);
        float[] leads = AntennaPattern.Usual.For(velocity, axis / (velocity * period));
        double turn = Lead(down) + Lead(up);
        return new Arrival(time, strength * Complex.FromPolarCoordinates((Pattern(transmitter, down) * Pattern(receiver, up)).Magnitude, turn));

        double Lead(Ray ray) => AntennaPattern.At(leads, ray.Sine, Math.Sqrt(1 - (ray.Sine * ray.Sine)));
    }

    // The far field of a line source on a half-space, 1 straight down. Past the critical angle its phase turns.
    private Complex Pattern(double antenna, Ray ray)
    {
        double critical = Ground.Layers[0].Velocity(antenna, 0) / Physics.SpeedOfLight;
        double cosine = Math.Sqrt(1 - (ray.Sine * ray.Sine)), square = (critical * critical) - (ray.Sine * ray.Sine);
        Complex inAir = square >= 0 ? Math.Sqrt(square) : new Complex(0, -Math.Sqrt(-square));
        return (1 + critical) * cosine / (cosine + inAir);
    }
}
