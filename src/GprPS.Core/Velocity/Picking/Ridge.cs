using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>A maximum of semblance across velocity, at one time: a candidate pick.</summary>
/// <param name="Velocity">In m/ns, finer than the grid.</param>
/// <param name="Semblance">Its height.</param>
/// <param name="Quality">From 0 to 1: how far it clears the threshold, and how far it falls on its higher side.</param>
internal sealed record Ridge(double Velocity, double Semblance, double Quality)
{
    public static List<Ridge> Find(ReadOnlySpan<float> row, Sampling velocities, double threshold, double fastest)
    {
        List<Ridge> ridges = [];
        for (int v = 1; v < row.Length - 1 && velocities[v] <= fastest; v++)
        {
            // Beside a zero, a maximum is only the edge of a mute.
            float top = row[v];
            if (top > threshold && top >= row[v - 1] && top > row[v + 1] && row[v - 1] > 0 && row[v + 1] > 0)
            {
                // Ringing and bias agree at every velocity. They make a high ridge that never falls.
                double fall = 1 - (Math.Max(Lowest(row[..v]), Lowest(row[v..])) / top);
                ridges.Add(new(Math.Min(velocities[Peak.Refine(row, v)], fastest), top, fall * (top - threshold) / (1 - threshold)));
            }
        }

        return ridges;
    }

    private static float Lowest(ReadOnlySpan<float> values)
    {
        float lowest = float.MaxValue;
        foreach (float value in values)
        {
            lowest = value < lowest ? value : lowest;
        }

        return lowest;
    }
}
