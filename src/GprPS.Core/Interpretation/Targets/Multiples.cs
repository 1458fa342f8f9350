namespace GprPS.Core.Interpretation;

/// <summary>Tells the later echoes of a target from targets of their own. They are perfect hyperbolas, so only their place gives them away.</summary>
internal static class Multiples
{
    // What is left of the confidence of an echo that may be a multiple: below the default limit, but there to be asked for.
    private const double Doubt = 0.4;

    /// <summary>Lowers the confidence of every echo that shallower targets explain.</summary>
    public static void Discount(EchoIndex found, double period)
    {
        var shadowed = new HashSet<FoundEcho>(found.All.Where(echo => found.Near(echo.Curve.Position, echo.Curve.Velocity * period / 2)
            .Any(other => other.Confidence >= FoundEcho.Believed && other.Curve.ApexTime < echo.Curve.ApexTime && other.Amplitude > 2 * echo.Amplitude)));
        foreach (FoundEcho echo in found.All.OrderBy(echo => echo.Curve.ApexTime))
        {
            Hyperbola curve = echo.Curve;
            double wavelength = curve.Velocity * period;
            FoundEcho[] near = [.. found.Near(curve.Position, Math.Max(12 * wavelength, curve.AxisDepth)).Where(other => other != echo && other.Confidence >= FoundEcho.Believed)];
            FoundEcho[] inLine = [.. near.Where(other => Math.Abs(other.Curve.Position - curve.Position) < other.Curve.Velocity * period / 2)];
            FoundEcho[] above = [.. inLine.Where(other => other.Curve.ApexTime < curve.ApexTime && other.Amplitude > echo.Amplitude / 3)];
            if (above.Any(source => Rings(source.Curve, curve)) || inLine.Any(source => IsSideLobe(source, echo, period)))
            {
                echo.Confidence = 0;
            }
            else if ((shadowed.Contains(echo) && !near.Any(other => !shadowed.Contains(other) && IsPeer(other, echo))) || BouncesBetweenTwo(echo, near, period))
            {
                echo.Confidence *= Doubt;
            }
        }
    }

    // A delayed copy keeps its source's curvature, 1 / (v²·t), and so reads slower. Halfway to that velocity decides.
    private static bool Rings(Hyperbola source, Hyperbola later) =>
        later.Velocity < source.Velocity * (1 + Math.Sqrt(source.ApexTime / later.ApexTime)) / 2;

    private static bool IsSideLobe(FoundEcho source, FoundEcho echo, double period) =>
        Math.Abs(source.Curve.ApexTime - echo.Curve.ApexTime) < 2.5 * period && echo.Amplitude < source.Amplitude / 4;

    // A weak echo under a strong one may have come by way of a layer. It is believed if its own layer holds targets no stronger.
    private static bool IsPeer(FoundEcho other, FoundEcho echo) =>
        other.Confidence >= 0.7 && Math.Abs(Math.Log(other.Curve.ApexTime / echo.Curve.ApexTime)) < 0.15 && echo.Amplitude > other.Amplitude / 3;

    // Down to one target, across to another and up: the apex lies between the two, and the flanks are as steep as theirs.
    private static bool BouncesBetweenTwo(FoundEcho echo, FoundEcho[] near, double period)
    {
        Hyperbola curve = echo.Curve;
        Hyperbola[] sources = [.. near.Where(other => other.Curve.ApexTime < curve.ApexTime && other.Amplitude > 1.5 * echo.Amplitude).Select(other => other.Curve)];
        foreach (Hyperbola left in sources.Where(source => source.Position < curve.Position))
        {
            foreach (Hyperbola right in sources.Where(source => source.Position > curve.Position))
            {
                double velocity = (left.Velocity + right.Velocity) / 2;
                (double dx, double dz) = (right.Position - left.Position, right.AxisDepth - left.AxisDepth);
                double apex = left.Position + (dx * left.AxisDepth / (left.AxisDepth + right.AxisDepth));
                double time = ((left.TimeAt(apex) + right.TimeAt(apex)) / 2) + (Math.Sqrt((dx * dx) + (dz * dz)) / velocity);
                if (Math.Abs(apex - curve.Position) < velocity * period && Math.Abs(time - curve.ApexTime) < (0.5 * period) + (0.04 * time) && curve.Velocity < 0.92 * velocity)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
