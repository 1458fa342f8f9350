using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using GprPS.Rendering;

namespace GprPS.Commands;

/// <summary>Draws a profile, or any other result that has a picture, as PNG, JPEG, SVG or PDF.</summary>
/// <remarks>
/// <para>A profile becomes a radargram with a title, axes, a colour bar and its marks. Weak echoes are brightened
/// by a display gain, and the strongest amplitudes are clipped; the figure states both. Once its time zero is set, a
/// radargram in time also gets a depth scale, and says what that rests on. No installed font is needed.</para>
/// <para>Gathers, semblance and frequency spectra, calibrations, velocity models, receiver layouts and depth slices have
/// figures of their own. All targets in the pipeline make one plan map, where pipes join them and give them their
/// corrected depths. A slice with GPS gets a world file beside its PNG or JPEG. A parameter that does not apply to a
/// figure gets a warning.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\*.DZT | Invoke-GprBandPass | Export-GprImage .\figures</code>
/// <para>Writes a PNG for each line into a folder.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Export-GprImage .\line1.pdf -Title 'Car park, line 1' -ColorMap Diverging -NoGain</code>
/// <para>Writes one PDF in blue and red, with the amplitudes as they are.</para>
/// </example>
/// <example>
/// <code>$line = Import-GprDzt .\Concrete\LATERAL.DZT | Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero
/// $line | Export-GprImage .\bars.png -Target ($line | Find-GprTarget)</code>
/// <para>Marks the bars on the radargram, each with its hyperbola and depth.</para>
/// </example>
/// <example>
/// <code>$line = Import-GprDzt .\Concrete\LATERAL.DZT | Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero
/// $line | Export-GprImage .\check.png -Target ($line | Find-GprTarget) -Velocity 0.1</code>
/// <para>Checks a velocity: where it is right, the blue curves follow the echoes.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero |
///     Export-GprImage .\sheets.pdf -SheetLength 6.096 -Unit Imperial -CropToSignal</code>
/// <para>Writes a page for every 20 feet of the line, down to just below the signal.</para>
/// </example>
[Cmdlet(VerbsData.Export, "GprImage", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed partial class ExportGprImageCommand : WriterCmdlet
{
    private const int SmallestSide = 16;

    private readonly List<IGprObject> mapped = [];
    private readonly List<GprLayoutComparison> layouts = [];
    private readonly HashSet<string> warned = [];
    private GprImageFormat format;
    private VelocityChoice? velocities;
    private GivenMarks marks = null!;

    /// <summary>
    /// The format of the files in a folder. Default: Png. For a single file, the extension of -Path decides.
    /// </summary>
    [Parameter]
    public GprImageFormat? Format { get; set; }

    /// <summary>The width of the whole figure, in pixels; in points for PDF. Default: 1600.</summary>
    [Parameter]
    [ValidateRange(SmallestSide, FigureOptions.LargestSide)]
    public int Width { get; set; } = FigureOptions.DefaultWidth;

    /// <summary>
    /// The height of the whole figure, in pixels; in points for PDF. Default: 800, or with -TrueScale as little as the
    /// section needs.
    /// </summary>
    [Parameter]
    [ValidateRange(SmallestSide, FigureOptions.LargestSide)]
    public int Height { get; set; } = FigureOptions.DefaultHeight;

    /// <summary>The title. Default: the object's name.</summary>
    [Parameter]
    public string? Title { get; set; }

    /// <summary>
    /// Gray, Diverging (blue and red) or Sequential (violet to yellow). Default: Gray for amplitudes, Diverging for
    /// other values with a sign, else Sequential.
    /// </summary>
    [Parameter]
    public GprColorMap? ColorMap { get; set; }

    /// <summary>
    /// The percentage of amplitudes that the colour scale spans. Lower values give more contrast; 100 clips nothing.
    /// Default: 99.
    /// </summary>
    [Parameter]
    [ValidateNumber(Above = 0, Maximum = 100)]
    public double ClipPercentile { get; set; } = FigureOptions.DefaultClipPercentile;

    /// <summary>Switches the display gain off, so that colours show the samples as they are.</summary>
    [Parameter]
    public SwitchParameter NoGain { get; set; }

    /// <summary>Image or Wiggle. Default: Wiggle for gathers of up to 48 traces, else Image.</summary>
    [Parameter]
    public GprTraceStyle? Style { get; set; }

    /// <summary>Draws a depth or elevation section with a metre as long down as along.</summary>
    [Parameter]
    public SwitchParameter TrueScale { get; set; }

    /// <summary>
    /// Draws traces side by side as recorded, against their number, even where they have positions. Stops then show.
    /// </summary>
    [Parameter]
    public SwitchParameter ByTrace { get; set; }

    /// <summary>Fills the image with the data alone: no title, axes or colour bar.</summary>
    [Parameter]
    public SwitchParameter Bare { get; set; }

    /// <summary>Targets from Find-GprTarget, to mark on the radargram of their line.</summary>
    [Parameter]
    public GprTarget[]? Target { get; set; }

    /// <summary>Layers from Find-GprLayer, to draw on the radargram of their line, above a plot of their thickness.</summary>
    [Parameter]
    public GprLayer[]? Layer { get; set; }

    /// <summary>
    /// A number in m/ns, or models, which are matched to lines by name. On a radargram in time it sets the depth scale,
    /// and each -Target gets a hyperbola of this velocity. On a semblance spectrum it is drawn as a curve.
    /// </summary>
    [Parameter]
    public object[]? Velocity { get; set; }

    /// <summary>
    /// Metric, or Imperial for feet and inches on the figure. Parameters stay in metres. Default: Metric.
    /// </summary>
    [Parameter]
    public GprUnit Unit { get; set; }

    /// <summary>
    /// Cuts a line into sheets of this many metres, all with one scale, gain and clip. They are the pages of a PDF, or
    /// else files whose names end in -01, -02 and so on.
    /// </summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? SheetLength { get; set; }

    /// <summary>
    /// Ends a radargram a little below its last echo and its last mark, as a survey's figures do. Default: the whole
    /// record is drawn.
    /// </summary>
    [Parameter]
    public SwitchParameter CropToSignal { get; set; }

    private string Extension => format switch
    {
        GprImageFormat.Jpeg => ".jpg",
        GprImageFormat.Svg => ".svg",
        GprImageFormat.Pdf => ".pdf",
        _ => ".png",
    };

    private protected override void Prepare()
    {
        base.Prepare();
        format = FileExtension switch
        {
            null => Format ?? GprImageFormat.Png,
            ".png" => GprImageFormat.Png,
            ".jpg" or ".jpeg" => GprImageFormat.Jpeg,
            ".svg" => GprImageFormat.Svg,
            ".pdf" => GprImageFormat.Pdf,
            _ => throw new GprException(
                "UnknownImageFormat",
                GprErrorKind.InvalidArgument,
                Path,
                $"Figures cannot be written as {FileExtension}.",
                "Use .png, .jpg, .svg or .pdf; or end the path with a slash to name a folder."),
        };
        if (Format is { } asked && asked != format)
        {
            throw new GprException(
                "FormatConflict",
                GprErrorKind.InvalidArgument,
                Path,
                "The extension and -Format name different formats.",
                "Leave out -Format.");
        }

        velocities = BindVelocity(Velocity);
        marks = new(
            JoinedTargets.Prefer([.. (Target ?? []).OfType<GprTarget>()]), [.. (Layer ?? []).OfType<GprLayer>()]);
        Figures.WarmUpInBackground();
    }

    private protected override void Process(object item)
    {
        if (item is GprTarget target)
        {
            mapped.Add(target);
        }
        else if (item is GprPipe pipe)
        {
            mapped.AddRange([pipe, .. pipe.Targets]);
        }
        else if (item is GprLayoutComparison layout)
        {
            if (layouts.Count > 0 && layouts[0].Layouts != layout.Layouts)
            {
                DrawLayouts();
            }

            layouts.Add(layout);
        }
        else
        {
            Draw(item is IGprObject named && Figures.CanDraw(item)
                ? named
                : throw WrongType(item, "results that have a picture"));
        }
    }

    private protected override void Complete()
    {
        if (layouts.Count > 0)
        {
            DrawLayouts();
        }

        if (mapped.Count > 0)
        {
            Draw(new TargetMap([.. JoinedTargets.Prefer(mapped).OfType<GprTarget>()], [.. mapped.OfType<GprPipe>()]));
        }

        marks.WarnIfUnused(Context);
    }

    private void DrawLayouts()
    {
        var set = new LayoutSet([.. layouts]);
        layouts.Clear();
        Guard(set.Subject, () => Draw(set));
    }
}
