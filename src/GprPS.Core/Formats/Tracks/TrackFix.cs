namespace GprPS.Core.Formats;

/// <summary>One point of a track file. What one point has, all points of its file have, but for the height.</summary>
internal sealed record TrackFix
{
    public (double Latitude, double Longitude)? Degrees { get; init; }

    /// <summary>In the site's plane, in m.</summary>
    public (double X, double Y)? Plane { get; init; }

    public double? Height { get; init; }

    /// <summary>In UTC, from a midnight.</summary>
    public double? Seconds { get; init; }

    /// <summary>The number of the trace that was recorded here.</summary>
    public double? Trace { get; init; }

    /// <summary>The line's position here, in m.</summary>
    public double? Position { get; init; }

    /// <summary>
    /// Whether the receiver said that it had no fixed carrier-phase solution, and so errs by decimetres.
    /// </summary>
    public bool IsCoarse { get; init; }
}
