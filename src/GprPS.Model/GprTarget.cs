using System.Globalization;

namespace GprPS;

/// <summary>A bar, pipe or other small object that a line crosses.</summary>
public sealed class GprTarget : IGprObject
{
    internal GprTarget(string line) => Line = line;

    /// <summary>A copy, for an initializer to change.</summary>
    internal GprTarget(GprTarget other)
    {
        (Line, Channel, Position, Time) = (other.Line, other.Channel, other.Position, other.Time);
        (Depth, MinimumDepth, MaximumDepth) = (other.Depth, other.MinimumDepth, other.MaximumDepth);
        (Velocity, Amplitude, Confidence) = (other.Velocity, other.Amplitude, other.Confidence);
        (Latitude, Longitude, X, Y) = (other.Latitude, other.Longitude, other.X, other.Y);
        (Label, Pipe, HalfWidth, Radius) = (other.Label, other.Pipe, other.HalfWidth, other.Radius);
        (AntennaSeparation, WaveletDelay) = (other.AntennaSeparation, other.WaveletDelay);
        (Squareness, Source, IsEstimated) = (other.Squareness, other.Source, other.IsEstimated);
    }

    /// <summary>The line that crosses it.</summary>
    public string Line { get; }

    /// <summary>The channel that it was found in, from 1.</summary>
    public int Channel { get; internal init; } = 1;

    /// <summary>Distance along the line, in m.</summary>
    public double Position { get; internal init; }

    /// <summary>Two-way vertical time to its top, in ns on the profile's axis.</summary>
    public double Time { get; internal init; }

    /// <summary>Depth of its top below the surface, in m.</summary>
    public double Depth { get; internal init; }

    /// <summary>The RMS velocity above it, in m/ns.</summary>
    public double Velocity { get; internal init; }

    /// <summary>The envelope of its echo around the apex, in the profile's units.</summary>
    public double Amplitude { get; internal init; }

    /// <summary>How clearly the echo is that of a target, from 0 to 1. It is a score, not a probability.</summary>
    public double Confidence { get; internal init; }

    /// <summary>Degrees north.</summary>
    public double? Latitude { get; internal init; }

    /// <summary>Degrees east.</summary>
    public double? Longitude { get; internal init; }

    /// <summary>
    /// The shallow end of the range that holds the true depth nine times in ten, in m. Dig or drill by this one.
    /// </summary>
    public double? MinimumDepth { get; internal init; }

    /// <summary>The deep end of that range, in m.</summary>
    public double? MaximumDepth { get; internal init; }

    /// <summary>Its place in the site's own plane, in m, where its line was placed in one.</summary>
    public double? X { get; internal init; }

    /// <summary>The other coordinate of that place, in m.</summary>
    public double? Y { get; internal init; }

    /// <summary>What a person called it, in a table of corrections or of targets.</summary>
    public string? Label { get; internal init; }

    /// <summary>The number of the pipe or bar that it is a crossing of, once targets were joined.</summary>
    public int? Pipe { get; internal init; }

    string IGprObject.FileStem => $"{Line}.targets";

    string IGprObject.Subject => ToString();

    /// <summary>How far on each side of the apex the flanks were judged, in m.</summary>
    internal double HalfWidth { get; init; }

    /// <summary>Whether its depth rests on a velocity that nothing on its line measured, and nobody gave.</summary>
    internal bool IsEstimated { get; init; }

    internal double Radius { get; init; }

    internal double AntennaSeparation { get; init; }

    internal double WaveletDelay { get; init; }

    /// <summary>The cosine of the angle off square at which it is crossed, where its depth allows for that.</summary>
    internal double Squareness { get; init; } = 1;

    /// <summary>What the search that found it saw, in a type that this project does not know.</summary>
    internal object? Source { get; init; }

    /// <inheritdoc/>
    public override string ToString() => string.Format(CultureInfo.InvariantCulture, "{0} at {1:0.###} m, {2:0.###} m deep", Line, Position, Depth);

    /// <summary>The time of its echo on the profile's axis, with the antennas centred on a position.</summary>
    internal double GetEchoTime(double position)
    {
        double axis = (Velocity * (Time - WaveletDelay) / 2) + Radius, aside = Squareness * (position - Position);
        return WaveletDelay + ((Leg(-AntennaSeparation / 2) + Leg(AntennaSeparation / 2)) / Velocity);

        double Leg(double antenna) => Math.Sqrt(Math.Pow(aside + antenna, 2) + (axis * axis)) - Radius;
    }
}
