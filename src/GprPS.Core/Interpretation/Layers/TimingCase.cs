using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>
/// The errors that all echoes of an instrument share, in standard deviations. A core takes most of them up, so depths
/// are worked out again with each, cores and all, to see what is left.
/// </summary>
internal readonly record struct TimingCase(int LateSurface, int WideSeparation)
{
    public static TimingCase Best => default;

    /// <summary>The best case comes first.</summary>
    public static IReadOnlyList<TimingCase> All { get; } = [Best, new(1, 0), new(0, 1)];

    /// <summary>What is added to every time, in ns.</summary>
    public double Delay(LayerEvidence line) => -LateSurface * Reading.SurfaceError * line.Period;

    /// <summary>In m.</summary>
    public double Separation(LayerEvidence line) =>
        line.Separation * (1 + (WideSeparation * Reading.SeparationErrorOf(line.Instrument.Separation is null)));
}
