namespace GprPS.Core.Interpretation;

/// <summary>
/// Where a pipe is and where it heads, after the crossings so far: a Kalman filter on its offset and direction. At each
/// crossing it takes the likeliest of three cases: the pipe runs straight, it bends, or that line is misplaced.
/// </summary>
/// <param name="Place">Of the pipe, at its last crossing.</param>
/// <param name="Direction">A unit vector.</param>
/// <param name="Offset">The variance of the place, sideways, in m².</param>
/// <param name="Both">The covariance of offset and direction.</param>
/// <param name="Turn">The variance of the direction, in radians squared.</param>
internal readonly record struct PipeFilter(
    PlanVector Place, PlanVector Direction, double Offset, double Both, double Turn)
{
    // Radii in wavelengths: of a pipe laid straight, and of a gentle bend, which is 3 m at 400 MHz.
    private const double StraightRadius = 400, BendRadius = 12;

    // In radians: the standard deviation of a bend between two lines, however far apart.
    private const double LargestBend = 0.3;

    // A line that started off its mark is this many times the usual scatter out.
    private const double Misplaced = 3;

    // Beyond this many standard deviations a crossing is not looked at.
    private const double Gate = 3.5;

    private static readonly double StraightOdds = Math.Log(0.8), OtherOdds = Math.Log(0.1);

    public static double LogNormal(double miss, double variance) =>
        -0.5 * ((miss * miss / variance) + Math.Log(2 * Math.PI * variance));

    /// <summary>The pipe after one more crossing, and ln of the density there; null if it is far off.</summary>
    /// <param name="next">The crossing's place.</param>
    /// <param name="scatter">The standard deviation of a crossing's place, in m.</param>
    /// <param name="wavelength">In m.</param>
    public (PipeFilter After, double Density)? Follow(PlanVector next, double scatter, double wavelength)
    {
        double ahead = Direction.Dot(next - Place), aside = Direction.Cross(next - Place), noise = scatter * scatter;
        double turn = Math.Min(Math.Abs(ahead) / (BendRadius * wavelength), LargestBend);
        PipeFilter bent = Ahead(ahead, turn);
        if (aside * aside > Gate * Gate * (bent.Offset + (Misplaced * Misplaced * noise)))
        {
            return null;
        }

        PipeFilter straight = Ahead(ahead, turn * BendRadius / StraightRadius);
        (PipeFilter Filter, double Noise, double Density) Case(PipeFilter filter, double variance, double odds) =>
            (filter, variance, odds + LogNormal(aside, filter.Offset + variance));
        var best = Case(straight, noise, StraightOdds);
        var (bend, slip) = (Case(bent, noise, OtherOdds), Case(straight, Misplaced * Misplaced * noise, OtherOdds));
        best = bend.Density > best.Density ? bend : best;
        best = slip.Density > best.Density ? slip : best;
        return (best.Filter.Measured(aside, best.Noise), best.Density);
    }

    private PipeFilter Ahead(double distance, double turn) => new(
        Place + (distance * Direction),
        Direction,
        Offset + (distance * ((2 * Both) + (distance * (Turn + (turn * turn / 3))))),
        Both + (distance * (Turn + (turn * turn / 2))),
        Turn + (turn * turn));

    private PipeFilter Measured(double aside, double noise)
    {
        double total = Offset + noise;
        return new(
            Place + (Offset / total * aside * Direction.Left),
            (Direction + (Both / total * aside * Direction.Left)).Unit,
            Offset * noise / total,
            Both * noise / total,
            Turn - (Both * Both / total));
    }
}
