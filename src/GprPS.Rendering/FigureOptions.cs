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

    /// <summary>The picked velocities, to draw over a semblance spectrum.</summary>
    public GprVelocityModel? Velocity { get; init; }

    /// <summary>Text that a PNG file carries unseen. Keys are 1 to 79 ASCII characters.</summary>
    public IReadOnlyDictionary<string, string>? Metadata { get; init; }
}
