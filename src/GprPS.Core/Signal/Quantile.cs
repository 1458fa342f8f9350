namespace GprPS.Core.Signal;

/// <summary>Order statistics. MathNet has them too, but loading it would slow the start of every survey.</summary>
internal static class Quantile
{
    public static double Median(IEnumerable<double> values) => Of(values, 0.5);

    /// <summary>The value at which half the weight is reached. There must be at least one.</summary>
    public static double WeightedMedian(IEnumerable<(double Value, double Weight)> items)
    {
        (double Value, double Weight)[] sorted = [.. items.OrderBy(item => item.Value)];
        double remaining = sorted.Sum(item => item.Weight) / 2;
        int middle = 0;
        while (middle < sorted.Length - 1 && (remaining -= sorted[middle].Weight) > 0)
        {
            middle++;
        }

        return sorted[middle].Value;
    }

    /// <summary>Linear between the sorted values. There must be at least one.</summary>
    public static double Of(IEnumerable<double> values, double fraction)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        double place = fraction * (sorted.Length - 1);
        return new Bracket((int)place, (int)Math.Ceiling(place), place - (int)place).Of(sorted);
    }
}
