namespace GprPS.Core.Signal;

internal static class Polyline
{
    /// <summary>
    /// A value for each index below the count, straight from knot to knot; the outer pieces carry on. Needs two knots,
    /// rising.
    /// </summary>
    public static double[] Sample(int[] knots, double[] values, int count)
    {
        double[] result = new double[count];
        for (int i = 0, k = 0; i < count; i++)
        {
            while (k < knots.Length - 2 && i >= knots[k + 1])
            {
                k++;
            }

            result[i] = values[k] + ((values[k + 1] - values[k]) * (i - knots[k]) / (knots[k + 1] - knots[k]));
        }

        return result;
    }

    /// <summary>Each point's distance from the first, along the straight legs between them.</summary>
    public static double[] Distances((double East, double North)[] points)
    {
        double[] along = new double[points.Length];
        for (int i = 1; i < along.Length; i++)
        {
            along[i] = along[i - 1] + GpsTrack.Length(points[i - 1], points[i]);
        }

        return along;
    }
}
