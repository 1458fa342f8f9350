namespace GprPS.Core.Velocity;

/// <summary>All that a scan's moveout depends on, but for the trial velocity.</summary>
/// <param name="Offsets">In m, nearest first.</param>
/// <param name="Samples">The gather's time axis.</param>
/// <param name="Times">The zero-offset times to scan, at the same interval.</param>
/// <param name="IsLinear">Straight lines, or else hyperbolas.</param>
/// <param name="FitsTrend">AB semblance, or else the ordinary kind.</param>
/// <param name="Mute">How long a direct wave lasts, in ns; null mutes nothing.</param>
internal sealed record ScanGeometry(double[] Offsets, Sampling Samples, Sampling Times, bool IsLinear, bool FitsTrend, double? Mute)
{
    public int BlockCount { get; } = (Times.Count + MoveoutTable.Lanes - 1) / MoveoutTable.Lanes;

    /// <summary>From trace to trace in a packed gather, which leaves room to load a block past the last sample.</summary>
    public int Stride { get; } = Samples.Count + MoveoutTable.Lanes + 1;

    /// <summary>The offsets scaled from −1 to 1, to keep the trend's sums well within a float's precision.</summary>
    public float[] TrendOffsets { get; } = [.. Offsets.Select(offset => (float)((2 * (offset - Offsets[0]) / (Offsets[^1] - Offsets[0])) - 1))];

    /// <summary>The time before which a trace is left out.</summary>
    /// <remarks>
    /// A hyperbola can follow a direct wave only where it has closed in on its own asymptote, offset / velocity. Muting there
    /// removes the air and ground waves without knowing the ground's velocity. A line can be the ground wave, so only air is muted.
    /// </remarks>
    public double MuteEnd(double offset, double velocity) =>
        (Mute + (offset / (IsLinear ? Physics.SpeedOfLight : Math.Min(velocity, Physics.SpeedOfLight)))) ?? double.NegativeInfinity;
}
