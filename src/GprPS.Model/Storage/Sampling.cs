namespace GprPS;

/// <summary>An evenly sampled axis.</summary>
internal readonly record struct Sampling(double Start, double Interval, int Count)
{
    public double Last => this[Count - 1];

    public double this[double index] => Start + (index * Interval);

    /// <summary>The fractional index of a value, which may lie outside the axis.</summary>
    public double IndexOf(double value) => (value - Start) / Interval;

    public int NearestIndex(double value) => (int)Math.Round(Math.Clamp(IndexOf(value), 0, Count - 1));

    /// <summary>The samples from one value to another, both included. The count is 0 when there are none.</summary>
    public (int First, int Count) Between(double from, double to)
    {
        const double RoundingSlack = 1e-6;
        double a = IndexOf(from), b = IndexOf(to);
        int first = (int)Math.Clamp(Math.Ceiling(Math.Min(a, b) - RoundingSlack), 0, Count);
        int last = (int)Math.Clamp(Math.Floor(Math.Max(a, b) + RoundingSlack), -1, Count - 1);
        return (first, Math.Max(0, last - first + 1));
    }

    /// <summary>Whether both have the same samples, to a thousandth of an interval.</summary>
    public bool Matches(Sampling other) =>
        Count == other.Count && Math.Max(Math.Abs(Start - other.Start), Math.Abs(Last - other.Last)) <= Math.Abs(Interval) * 1e-3;

    public double[] ToArray()
    {
        double[] values = new double[Count];
        for (int i = 0; i < Count; i++)
        {
            values[i] = this[i];
        }

        return values;
    }
}
