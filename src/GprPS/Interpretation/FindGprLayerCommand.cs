using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>
/// Traces the layers under a line, such as asphalt, a slab or ice, and gives their depth and thickness.
/// </summary>
/// <remarks>
/// <para>A layer's floor is a reflector that stands out along a quarter of the line or more. It is followed over steps,
/// and has a gap where its echo is lost. The direct wave, ringing, multiples and rows of bars are left out. The line
/// needs its time zero set, and should have its antenna separation. Do not remove its background, which would take a
/// level layer with it.</para>
/// <para>The velocity in each layer comes from a core, else from <c>-Velocity</c>, else from the hyperbolas. Otherwise
/// it is assumed, with a warning. Nine true values in ten lie within their range: judge ice by the minimum. Where a
/// layer is too thin to part from the direct wave it has a range from 0 and no depth, and a warning says so.</para>
/// <para>The layers come after the last line. Lines of one instrument from one folder number them alike, from the top,
/// and share their cores and hyperbolas.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Road\LINE001.DZT | Set-GprGeometry -AntennaSeparation 0.06 | Set-GprTimeZero |
///     Find-GprLayer -Velocity asphalt, 0.1</code>
/// <para>Lists the asphalt and the base of a road, at the usual velocity of the one and a known one of the
/// other.</para>
/// </example>
/// <example>
/// <code>$core = @{ Line = 'LINE001'; Position = 10; Depth = 0.14 }, @{ Line = 'LINE001'; Position = 10; Depth = 0.39 }
/// $layers = Import-GprDzt .\Road\*.DZT | Set-GprGeometry -AntennaSeparation 0.06 | Set-GprTimeZero |
///     Find-GprLayer -KnownDepth $core
/// $layers[0].GetDepth(25)</code>
/// <para>Calibrates all lines by one core, and reads the depth of the asphalt 25 m along the first.</para>
/// </example>
[Cmdlet(VerbsCommon.Find, "GprLayer")]
[OutputType(typeof(GprLayer))]
public sealed class FindGprLayerCommand : PipelineCmdlet
{
#if NET
    // Tracing leaves twice a line's size in garbage, which the next step would add to. From 100 MB on it is given back.
    private const int LongLineSamples = 25_000_000;
#endif

    private readonly List<(string Folder, LayerEvidence Evidence)> lines = [];
    private LayerOptions options = null!;

    /// <summary>
    /// The velocity in each layer from the top: a number in m/ns, or ice, snow, asphalt or concrete. The last number
    /// also serves the layers below it. Or the path of a velocity table, or models matched by line. Default: that of
    /// the hyperbolas, else 0.1 with a warning.
    /// </summary>
    [Parameter]
    public object[]? Velocity { get; set; }

    /// <summary>
    /// Depths from the surface to the floors of layers: objects or hash tables with Position and Depth in m and
    /// optionally Line, which takes wildcards; or the path of such a table, as CSV or .xlsx. Several at one position
    /// are a core. It names the layers from the top, and gives each its velocity, before <c>-Velocity</c>.
    /// </summary>
    [Parameter]
    public object[]? KnownDepth { get; set; }

    /// <summary>
    /// Echoes that you chose on the radargram: objects or hash tables with Position in m, Time in ns and optionally
    /// Line. Those at one position name the layers from the top, and reflectors between them are left out.
    /// </summary>
    [Parameter]
    public object[]? Pick { get; set; }

    private protected override void Prepare()
    {
        LayerVelocity[]? velocities = LayerArguments.Velocities(Velocity, ResolveLiteral);
        options = new()
        {
            Velocities = velocities ?? [],
            Models = velocities is null ? BindVelocity(Velocity) : null,
            KnownDepths = KnownDepthArgument.Bind(KnownDepth, ResolveLiteral),
            Picks = LayerArguments.Picks(Pick),
        };
    }

    private protected override void Process(object item)
    {
        GprProfile profile = AsProfile(item);
        lines.Add((Path.GetDirectoryName(profile.SourcePath) ?? "", LayerFinder.Trace(profile, Context, options)));
#if NET
        if (profile.Data.Length > LongLineSamples)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
#endif
    }

    private protected override void Complete()
    {
        var sites = LayerSite.Of(lines, Context.Cancellation);
        LineLayers[] found = [.. sites.Select(line => line.Site.On(line.Index, Context))];
        GprLayer[] layers = [.. found.SelectMany(line => line.Layers)];

        // In a survey the site stage speaks of the cores, since only it sees all lines.
        bool isInSurvey = SearchLog.Keep(new LayerSearch([.. lines.Select(line => line.Evidence)], layers));
        for (int k = 0; k < found.Length; k++)
        {
            bool awaitsCores =
                isInSurvey && options.KnownDepths.Count > 0 && sites[k].Site.Matches[sites[k].Index].Length == 0;
            foreach (Notice notice in found[k]
                .Notices.Where(notice => !awaitsCores || notice.Kind != NoticeKinds.AssumedLayerVelocity))
            {
                bool mayChange = isInSurvey
                    && (notice.Kind == NoticeKinds.AssumedLayerVelocity || notice.Kind == NoticeKinds.NoLayer);
                Context.Warn(
                    notice.Kind,
                    lines[k].Evidence.Title,
                    notice.Text + (mayChange
                        ? " The other lines of its folder may yet change that: see the report." : ""));
            }
        }

        foreach (var (_, notice) in isInSurvey ? [] : AnchorReport.Of(sites, isComplete: true))
        {
            Context.Warn(notice.Kind, null, notice.Text);
        }

        WriteObject(SearchLog.Record(layers), enumerateCollection: true);
    }
}
