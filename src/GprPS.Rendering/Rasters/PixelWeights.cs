namespace GprPS.Rendering;

/// <summary>
/// What each pixel along one axis takes from the grid. Where the grid is finer than the pixels, a tent two pixels wide
/// averages it, so nothing aliases; where it is coarser, pixels interpolate. Pixels in a gap take nothing.
/// </summary>
internal sealed class PixelWeights
{
    // A step this many times the usual one is missing data, not a faster walk.
    private const double GapInSteps = 8;

    private readonly int[] firstIndexes;
    private readonly int[] nearestIndexes;
    private readonly int[] offsets;
    private readonly float[] allWeights;

    public PixelWeights(double[] coordinates, Extent extent, int pixels, bool isBlocky)
    {
        if (coordinates[0] > coordinates[coordinates.Length - 1])
        {
            coordinates = Array.ConvertAll(coordinates, value => -value);
            extent = new Extent(-extent.From, -extent.To);
        }

        firstIndexes = new int[pixels];
        nearestIndexes = new int[pixels];
        offsets = new int[pixels + 1];
        allWeights = new float[(2 * coordinates.Length) + (3 * pixels)];
        double pixel = extent.Length / pixels;
        double step = coordinates.Length > 1 ? UsualStep(coordinates) : extent.Length;
        for (int p = 0; p < pixels; p++)
        {
            offsets[p + 1] = offsets[p] + Weigh(p, coordinates, extent.At((p + 0.5) / pixels), pixel, step, isBlocky);
        }
    }

    /// <summary>The grid index that the pixel's first weight belongs to.</summary>
    public int First(int pixel) => firstIndexes[pixel];

    public int Nearest(int pixel) => nearestIndexes[pixel];

    public ReadOnlySpan<float> Of(int pixel) => new(allWeights, offsets[pixel], offsets[pixel + 1] - offsets[pixel]);

    // The median over a few places, of the steps that move at all.
    private static double UsualStep(double[] coordinates)
    {
        var steps = new List<double>();
        for (int i = 1; i < coordinates.Length; i += 1 + (coordinates.Length / 64))
        {
            steps.Add(coordinates[i] - coordinates[i - 1]);
        }

        steps.Sort();
        double mean = (coordinates[coordinates.Length - 1] - coordinates[0]) / (coordinates.Length - 1);
        double median = steps[steps.Count / 2];
        return median > mean / 100 ? Math.Max(median, Math.Min(mean, steps[steps.Count * 9 / 10])) : mean;
    }

    private static int FirstAbove(double[] coordinates, double value)
    {
        int low = 0, high = coordinates.Length;
        while (low < high)
        {
            int middle = (low + high) >> 1;
            (low, high) = coordinates[middle] > value ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    private int Weigh(int p, double[] coordinates, double centre, double pixel, double step, bool isBlocky)
    {
        int above = FirstAbove(coordinates, centre);
        double before = above > 0 ? centre - coordinates[above - 1] : double.PositiveInfinity;
        double after = above < coordinates.Length ? coordinates[above] - centre : double.PositiveInfinity;
        bool isInGap = before + after > GapInSteps * step;
        if (isInGap && Math.Min(before, after) > 0.501 * Math.Max(step, pixel))
        {
            return 0;
        }

        Span<float> weights = allWeights.AsSpan(offsets[p]);
        nearestIndexes[p] = before <= after ? above - 1 : above;
        if ((isInGap ? step : before + after) >= pixel)
        {
            bool interpolates = !isInGap && !isBlocky;
            firstIndexes[p] = interpolates ? above - 1 : nearestIndexes[p];
            weights[0] = interpolates ? (float)(after / (before + after)) : 1;
            weights[1] = 1 - weights[0];
            return interpolates ? 2 : 1;
        }

        int first = firstIndexes[p] = FirstAbove(coordinates, centre - pixel);
        int count = 0;
        float sum = 0;
        for (; first + count < coordinates.Length && coordinates[first + count] < centre + pixel; count++)
        {
            sum += weights[count] = (float)(1 - (Math.Abs(coordinates[first + count] - centre) / pixel));
        }

        for (int i = 0; i < count; i++)
        {
            weights[i] /= sum;
        }

        return count;
    }
}
