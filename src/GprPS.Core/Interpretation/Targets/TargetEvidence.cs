using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>All that a search saw on one channel of a line. Its targets follow from this and their depths.</summary>
internal sealed class TargetEvidence
{
    public required string Line { get; init; }

    public required int Channel { get; init; }

    /// <summary>What a known depth may call it.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    public required Instrument Instrument { get; init; }

    public required LineEchoes Echoes { get; init; }

    /// <summary>That of each echo.</summary>
    public required IReadOnlyList<TargetPlace> Places { get; init; }

    public required LineCourse Course { get; init; }

    /// <summary>Of the antennas, in m, assumed or not.</summary>
    public required double Separation { get; init; }

    /// <summary>Whether the depths come from the user's velocity. No line or angle then changes them.</summary>
    public bool IsVelocityGiven { get; init; }

    /// <summary>The time of the surface on the profile's axis, in ns.</summary>
    public required double Surface { get; init; }

    /// <summary>The time of the last sample on that axis, in ns.</summary>
    public double? RecordEnd { get; init; }

    public required double MinimumConfidence { get; init; }

    /// <summary>All that were given, those of other lines too.</summary>
    public required IReadOnlyList<KnownDepth> KnownDepths { get; init; }

    public string Title => TitleAs(Line);

    /// <summary>How messages name it. Channels that lie side by side are lines of their own.</summary>
    public string TitleAs(string name) =>
        Instrument.Channel is null ? InvariantText.Of($"{name} channel {Channel}") : name;

    public GprTarget Target(int index, EchoDepth depth, GivenVelocity? given, CrossingAngle? angle = null)
    {
        var (echo, curve) = (Echoes.Echoes[index], depth.Curve);
        double time = Surface + Math.Max(0, curve.VerticalTime);

        // Through layers the depth differs a little from that at the RMS velocity, and its range moves with it.
        double top = given?.Depth(curve.Position, time) ?? curve.Depth, shift = top - curve.Depth;
        return new GprTarget(Line)
        {
            Channel = Channel,
            Position = curve.Position,
            Time = time,
            Depth = top,
            MinimumDepth = Math.Max(0, depth.Minimum + shift),
            MaximumDepth = depth.Maximum + shift,
            Velocity = curve.Velocity,
            Amplitude = echo.Amplitude,
            Confidence = echo.Confidence,
            Latitude = Places[index].Latitude,
            Longitude = Places[index].Longitude,
            X = Places[index].X,
            Y = Places[index].Y,
            HalfWidth = echo.Curve.Aperture(Echoes.Period, HyperbolaFit.NearPeriods),
            Radius = curve.Radius,
            AntennaSeparation = curve.Separation,
            WaveletDelay = Surface,
            Squareness = angle?.Cosine ?? 1,
            Source = new TargetSource(this, index),
        };
    }
}
