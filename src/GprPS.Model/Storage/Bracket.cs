namespace GprPS;

/// <summary>The two knots around a value, and how far it lies from the lower to the upper.</summary>
internal readonly record struct Bracket(int Lower, int Upper, double Fraction)
{
    public int Nearest => Fraction < 0.5 ? Lower : Upper;

    /// <summary>Knots must never fall. Beyond them both indexes are the edge's; on a repeated knot the last one counts.</summary>
    public static Bracket Find(double[] knots, double value)
    {
        int lower = 0, upper = knots.Length - 1;
        if (value >= knots[upper])
        {
            return new(upper, upper, 0);
        }

        if (!(value >= knots[0]))
        {
            return new(0, 0, 0);
        }

        while (upper - lower > 1)
        {
            int middle = (lower + upper) / 2;
            (lower, upper) = knots[middle] <= value ? (middle, upper) : (lower, middle);
        }

        return new(lower, upper, (value - knots[lower]) / (knots[upper] - knots[lower]));
    }

    public double Blend(double atLower, double atUpper) => Fraction == 0 ? atLower : atLower + (Fraction * (atUpper - atLower));

    public double Of(double[] values) => Blend(values[Lower], values[Upper]);
}
