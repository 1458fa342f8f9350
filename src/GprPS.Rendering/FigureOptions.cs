using GprPS.Core.Interpretation;

namespace GprPS.Rendering;

/// <summary>How a figure looks. Each kind of figure uses the options that apply to it.</summary>
internal sealed record FigureOptions
{
    /// <summary>The longest side of a figure, in pixels.</summary>
    public const int LargestSide = 16000;

    public const int DefaultWidth = 1600;
    public const int DefaultHeight = 800;
    public const double DefaultClipPercentile = 99;

    /// <summary>In pixels; in points for PDF.</summary>
    public int Width { get; init; } = DefaultWidth;

    /// <summary>In pixels; in points for PDF.</summary>
    public int Height { get; init; } = DefaultHeight;

    /// <summary>Replaces the title that the figure would have.</summary>
    public string? Title { get; init; }

    /// <summary>How lengths are shown.</summary>
    public GprUnit Unit { get; init; }

    /// <summary>Replaces the colours that suit the quantity.</summary>
    public GprColorMap? ColorMap { get; init; }

    /// <summary>The share of amplitudes, in percent, that the colour scale spans.</summary>
    public double ClipPercentile { get; init; } = DefaultClipPercentile;

    /// <summary>Whether weak late echoes are brightened. The figure says so.</summary>
    public bool DisplayGain { get; init; } = true;

    /// <summary>Whether a metre is as long down the section as along it.</summary>
    public bool TrueScale { get; init; }

    /// <summary>Whether a figure at true scale may be lower than <see cref="Height"/>, and not end in blank paper.</summary>
    public bool TrimsHeight { get; init; }

    /// <summary>Replaces the style that suits the number of traces.</summary>
    public GprTraceStyle? Style { get; init; }

    /// <summary>Whether traces stand side by side as recorded, whatever their positions.</summary>
    public bool ByTrace { get; init; }

    /// <summary>Whether the data fills the image, with no axes or text.</summary>
    public bool Bare { get; init; }

    /// <summary>Findings to mark on the radargram of their line and channel.</summary>
    public IReadOnlyList<IOverlay> Overlays { get; init; } = [];

    /// <summary>
    /// The user's velocities: a curve over a semblance spectrum, and a radargram's depth scale and hyperbolas.
    /// </summary>
    public GprVelocityModel? Velocity { get; init; }

    /// <summary>For the depth scale of a radargram that has neither marks nor a velocity of its own.</summary>
    public GprVelocityModel? KnownVelocity { get; init; }

    /// <summary>The time or depth at which a radargram ends, from <see cref="SignalEnd"/>. Null shows all.</summary>
    public double? End { get; init; }

    /// <summary>Text that a PNG file carries unseen. Keys are 1 to 79 ASCII characters.</summary>
    public IReadOnlyDictionary<string, string>? Metadata { get; init; }

    /// <summary>The depth scale that a radargram of a line gets; null for none.</summary>
    public DepthScale? DepthScaleOf(GprProfile profile) => DepthScale.Of(
        profile,
        Overlays.OfType<TargetOverlay>().SelectMany(overlay => overlay.Targets),
        Overlays.OfType<LayerOverlay>().SelectMany(overlay => overlay.Layers),
        Velocity,
        KnownVelocity);

    /// <summary>The same, but a radargram ends a little below its signal and its marks.</summary>
    public FigureOptions CutToSignal(object item) =>
        item is GprProfile profile ? this with { End = SignalEnd.Of(profile, Overlays) } : this;
}
