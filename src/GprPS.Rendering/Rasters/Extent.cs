namespace GprPS.Rendering;

/// <summary>The values at the left and right, or at the top and bottom, of something drawn. They may fall.</summary>
internal readonly record struct Extent(double From, double To)
{
    public double Low => Math.Min(From, To);

    public double High => Math.Max(From, To);

    public double Length => High - Low;

    public Extent Reversed => new(To, From);

    /// <summary>From the least to the greatest finite value, and never of length zero.</summary>
    public static Extent Of(IEnumerable<double> values)
    {
        double low = double.MaxValue, high = double.MinValue;
        foreach (double value in values)
        {
            if (double.IsFinite(value))
            {
                low = Math.Min(low, value);
                high = Math.Max(high, value);
            }
        }

        if (low > high)
        {
            return new Extent(0, 1);
        }

        double slack = high - low > 1e-9 * Math.Abs(high) ? 0 : high == 0 ? 0.5 : 0.05 * Math.Abs(high);
        return new Extent(low - slack, high + slack);
    }

    public double ShareOf(double value) => (value - From) / (To - From);

    public double At(double share) => From + (share * (To - From));

    public bool Contains(double value) => value >= Low && value <= High;

    /// <summary>Moves both ends outward by a share of the length.</summary>
    public Extent Padded(double share) => new(At(-share), At(1 + share));
}
