namespace GprPS.Core.Signal;

/// <summary>Holds the length that a line measured itself against that of the course that it is laid on.</summary>
internal static class LineLength
{
    // A calibrated wheel errs by about 2% on rough ground. More than this is a start, an end or a unit that is wrong.
    private const double Tolerance = 0.05;

    /// <summary>
    /// How far each trace is from the first to the last, from 0 to 1; evenly where it has no distances.
    /// </summary>
    public static double[] Shares(double[]? positions, int count) =>
        Of(positions) > 0
            ? Array.ConvertAll(positions!, position => (position - positions![0]) / (positions[^1] - positions[0]))
            : new Sampling(0, 1.0 / Math.Max(1, count - 1), count).ToArray();

    /// <summary>From the first trace to the last, in m; 0 without distances.</summary>
    public static double Of(double[]? positions) => positions is null ? 0 : Math.Abs(positions[^1] - positions[0]);

    /// <summary>
    /// Whether they differ by more than a wheel errs, and than the step that a line may stop short by.
    /// </summary>
    public static bool Contradicts(double[]? positions, double course) =>
        Of(positions) is > 0 and var own
            && Math.Abs(course - own) > (Tolerance * own) + (own / (positions!.Length - 1));
}
