namespace GprPS.Core.Signal;

internal static class Polyline
{
    /// <summary>A value for each index below the count, straight from knot to knot; the outer pieces carry on. Needs two knots, rising.</summary>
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
}
