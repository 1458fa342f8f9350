using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>All that a search saw on one channel of a line. Its targets follow from this and their depths.</summary>
internal sealed record TargetEvidence
{
    public required string Line { get; init; }

    public required int Channel { get; init; }

    /// <summary>What a known depth may call it.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    public required Instrument Instrument { get; init; }

    public required LineEchoes Echoes { get; init; }

    /// <summary>The place of each echo, in degrees.</summary>
    public required IReadOnlyList<(double? Latitude, double? Longitude)> Places { get; init; }

    /// <summary>The time of the surface on the profile's axis, in ns.</summary>
    public required double Surface { get; init; }

    public required double MinimumConfidence { get; init; }

    /// <summary>All that were given, those of other lines too.</summary>
    public required IReadOnlyList<KnownDepth> KnownDepths { get; init; }

    /// <summary>How messages name it. Channels that lie side by side are lines of their own.</summary>
    public string Title => Instrument.Channel is null ? InvariantText.Of($"{Line} channel {Channel}") : Line;

    /// <summary>The echoes that are sure enough, at these depths.</summary>
    public GprTarget[] Targets(IReadOnlyList<EchoDepth> depths, GivenVelocity? given = null) =>
        [.. depths.Select((depth, k) => Target(k, depth, given))
            .Where(target => target.Confidence >= MinimumConfidence)];

    public GprTarget Target(int index, EchoDepth depth, GivenVelocity? given)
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
            HalfWidth = echo.Curve.Aperture(Echoes.Period, HyperbolaFit.NearPeriods),
            Radius = curve.Radius,
            AntennaSeparation = curve.Separation,
            WaveletDelay = Surface,
        };
    }
}
