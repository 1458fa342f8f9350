using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using GprPS.Rendering;

namespace GprPS.Commands;

/// <summary>Draws a profile, or any other result that has a picture, as PNG, JPEG, SVG or PDF.</summary>
/// <remarks>
/// <para>A profile becomes a radargram with a title, axes, a colour bar and its marks. Weak late echoes are brightened
/// by a display gain, and the strongest amplitudes are clipped; the figure states both. No installed font is needed.</para>
/// <para>Gathers, semblance and frequency spectra, calibrations, velocity models, receiver layouts and depth slices have
/// figures of their own. All targets in the pipeline make one plan map, where pipes join them and give them their
/// corrected depths. A slice with GPS gets a world file beside its PNG or JPEG. A parameter that does not apply to a
/// figure is ignored.</para>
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
[Cmdlet(VerbsData.Export, "GprImage", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGprImageCommand : WriterCmdlet
{
    private const int SmallestSide = 16;

    private readonly List<IGprObject> mapped = [];
    private readonly List<GprLayoutComparison> layouts = [];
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
    /// Picked velocities, to draw as a curve over semblance spectra: models, which are matched to lines by name, or a
    /// number in m/ns.
    /// </summary>
    [Parameter]
    public object[]? Velocity { get; set; }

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

    private void Draw(IGprObject item)
    {
        FigureOptions options = new()
        {
            Width = Width,
            Height = Height,
            Title = Title,
            ColorMap = ColorMap,
            ClipPercentile = ClipPercentile,
            DisplayGain = !NoGain,
            Style = Style,
            TrueScale = TrueScale,
            TrimsHeight = !MyInvocation.BoundParameters.ContainsKey(nameof(Height)),
            ByTrace = ByTrace,
            Bare = Bare,
            Overlays = marks.Overlays,
            Velocity = item is GprSpectrum spectrum ? velocities?.For(spectrum.Line) : null,
        };
        marks.Check(item, Context);
        Sheet sheet = Figures.Draw(item, options);
        string path = PathFor(item, Extension);
        bool mayWrite = MayWrite(path, item);
        (string Path, byte[] Content)[] companions = [.. (sheet.Georeference?.CompanionsOf(path, format) ?? [])
            .Where(file => MayWrite(file.Path, item))];
        if (mayWrite)
        {
            AtomicFile.Write(path, stream => SheetWriter.Write(sheet, stream, format));
            foreach ((string companion, byte[] content) in companions)
            {
                AtomicFile.Write(companion, stream => stream.Write(content, 0, content.Length));
            }

            WriteFile(path);
        }
    }
}
