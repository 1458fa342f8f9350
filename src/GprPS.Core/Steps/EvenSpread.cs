namespace GprPS.Core.Steps;

/// <summary>A sample of a long list, for measures that need not see all of it.</summary>
internal static class EvenSpread
{
    /// <summary>At most so many of the indexes below a count, rising, each from the middle of an equal part.</summary>
    public static int[] Of(int count, int limit)
    {
        int[] indexes = new int[Math.Min(limit, count)];
        for (int k = 0; k < indexes.Length; k++)
        {
            indexes[k] = (int)((k + 0.5) * count / indexes.Length);
        }

        return indexes;
    }
}
