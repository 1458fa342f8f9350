namespace GprPS.Core.Signal;

/// <summary>Order statistics. MathNet has them too, but loading it would slow the start of every survey.</summary>
internal static class Quantile
{
    public static double Median(IEnumerable<double> values) => Of(values, 0.5);

    /// <summary>Linear between the sorted values. There must be at least one.</summary>
    public static double Of(IEnumerable<double> values, double fraction)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        double place = fraction * (sorted.Length - 1);
        return new Bracket((int)place, (int)Math.Ceiling(place), place - (int)place).Of(sorted);
    }
}
