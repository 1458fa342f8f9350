using GprPS.Core.Geometry;

namespace GprPS.Core.Interpretation;

/// <summary>What lines must have in common to share a velocity, and the errors of their times.</summary>
/// <param name="Antenna">Its name, if the file has one.</param>
/// <param name="MHz">Its nominal frequency.</param>
/// <param name="Separation">In m, to the millimetre; null when it is assumed.</param>
/// <param name="Channel">Null for channels that lie side by side, which are all alike.</param>
internal sealed record Instrument(string? Antenna, double? MHz, double? Separation, int? Channel)
{
    public static Instrument Of(GprProfile profile) => new(
        profile.Header.AntennaName,
        profile.Header.AntennaMHz,
        AntennaGap.Of(profile) is { IsAssumed: false } gap ? Math.Round(gap.Metres, 3) : null,
        profile.Header.IsSideBySide ? null : profile.Channel);
}
