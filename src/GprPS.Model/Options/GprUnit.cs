namespace GprPS;

/// <summary>
/// How lengths are shown in figures, reports and drawings. Objects and CSV files are always in metres.
/// </summary>
public enum GprUnit
{
    /// <summary>Metres.</summary>
    Metric,

    /// <summary>Feet along the ground, and inches or feet down into it.</summary>
    Imperial,
}
