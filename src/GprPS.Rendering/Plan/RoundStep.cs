namespace GprPS.Rendering;

/// <summary>Lengths of 1, 2 or 5 times a power of ten.</summary>
internal static class RoundStep
{
    /// <summary>The largest that is no more than a length.</summary>
    public static double Below(double most) =>
        PowerOf(most) * (most / PowerOf(most)) switch { >= 5 => 5, >= 2 => 2, _ => 1 };

    /// <summary>The smallest that is no less.</summary>
    public static double Above(double least) =>
        PowerOf(least) * (least / PowerOf(least)) switch { > 5 => 10, > 2 => 5, > 1 => 2, _ => 1 };

    private static double PowerOf(double length) => Math.Pow(10, Math.Floor(Math.Log10(length)));
}
