namespace GprPS.Survey.Quality;

/// <summary>A kind of doubt about a line, with advice for someone who is no specialist.</summary>
/// <param name="Id">The stored name.</param>
/// <param name="Title">The name in the report.</param>
/// <param name="Advice">What it means for the result, and what to do.</param>
internal sealed record FlagKind(string Id, string Title, string Advice)
{
    public static FlagKind AssumedVelocity { get; } = new(
        "assumedVelocity",
        "Assumed velocity",
        "Depths rest on a velocity that was not measured, and may be far off. Do not dig or drill by them. Check one against something of known depth, and give the velocity that fits: -RecipeParameter @{ Velocity = 0.1 }, in m/ns.");

    public static FlagKind UncertainTimeZero { get; } = new(
        "uncertainTimeZero",
        "Uncertain time zero",
        "The ground surface could not be placed with confidence, so every time and depth may be shifted. In the After picture, the first strong band should lie flat along 0 ns. If it does not, give Set-GprTimeZero -PerTrace or -Time in a copy of the recipe.");

    public static FlagKind AssumedSeparation { get; } = new(
        "assumedSeparation",
        "Assumed antenna separation",
        "The file does not say how far the transmitter is from the receiver. Shallow depths suffer most. Look it up in the antenna's data sheet, and give it: -RecipeParameter @{ AntennaSeparation = 0.06 }, in metres.");

    public static FlagKind Clipping { get; } = new(
        "clipping",
        "Clipping",
        "The signal went past the recorder's range, so the strongest echoes are cut off. Their places hold, but their strength does not, and weak echoes beside them may be hidden. If that part matters, record again with less gain.");

    public static FlagKind DeadTraces { get; } = new(
        "deadTraces",
        "Dead traces",
        "Some traces hold no signal, and anything beneath them is missed. Check the antenna's cable and battery, and walk that stretch again more slowly.");

    public static FlagKind GpsGaps { get; } = new(
        "gpsGaps",
        "GPS gaps",
        "The GPS log is missing, damaged or without a fix for part of the line, so places there are estimated or unknown. Measure from a known point before you mark anything on the ground.");

    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<FlagKind> All { get; } = [AssumedVelocity, UncertainTimeZero, AssumedSeparation, DeadTraces, GpsGaps, Clipping];
}

/// <summary>A doubt about one line, with what was seen.</summary>
internal sealed record QualityFlag(FlagKind Kind, string Detail);
