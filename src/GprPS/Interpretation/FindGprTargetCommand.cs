using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Finds the bars and pipes that a line crosses, with the position and depth of each.</summary>
/// <remarks>
/// <para>A small neural network finds the hyperbolas, and a fit to each then gives the velocity above it. Neighbours
/// share their velocity as far as they agree. The line needs its time zero set, and should have its antenna separation;
/// an unknown one is taken from the antenna's model or its wavelength, and widens the ranges. The line may be raw
/// otherwise, or filtered and gained, but not migrated.</para>
/// <para>Nine true depths in ten lie between <c>MinimumDepth</c> and <c>MaximumDepth</c>. Dig or drill by the minimum.
/// Each line stands alone here; a survey also shares velocity and known depths between its lines.</para>
/// <para>Flat layers, crossing flanks, ringing and multiples are not reported. Nor is what makes no hyperbola, such as a pipe
/// that runs along the line: an empty result does not prove that the ground is clear.</para>
/// <para><c>-Verbose</c> says how deep the line's signal reaches. Below that, finding no target proves nothing.</para>
/// <para>A pipe that the line crosses at an angle fits too fast a velocity, and so reads too deep: by 15% at 30 degrees off
/// square. <c>-Velocity</c> removes that error, and so does <c>Join-GprTarget</c>.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Concrete\LATERAL.DZT | Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero | Find-GprTarget -Radius 0.005</code>
/// <para>Lists the bars of a slab, known to be 10 mm thick.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Diffraction\*.DZT | Set-GprGeometry -AntennaSeparation 0.5 | Set-GprTimeZero |
///     Find-GprTarget | Export-Csv .\pipes.csv -NoTypeInformation</code>
/// <para>Writes the pipes of two lines to one table.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Concrete\LATERAL.DZT | Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero |
///     Find-GprTarget -KnownDepth @{ Position = 0.21; Depth = 0.12 }</code>
/// <para>Calibrates the depths by one bar, whose cover was measured in a drilled hole.</para>
/// </example>
[Cmdlet(VerbsCommon.Find, "GprTarget")]
[OutputType(typeof(GprTarget))]
public sealed class FindGprTargetCommand : PipelineCmdlet
{
    private readonly KnownDepthReport report = new();
    private TargetOptions options = null!;

    /// <summary>
    /// The radius of the targets, in m. Default, and with 0: a usual one, about a tenth of a wavelength
    /// and more at depth. A thicker target then reads too deep.
    /// </summary>
    [Parameter]
    [ValidateNumber(Minimum = 0, Maximum = 5)]
    public double Radius { get; set; }

    /// <summary>The least confidence to report, from 0 to 1. Default: 0.5. Lower it to see doubtful echoes too.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0, Maximum = 1)]
    public double? MinimumConfidence { get; set; }

    /// <summary>A known velocity in m/ns, the path of a velocity table, or models matched by line, to take depths from.
    /// Default: the fits of the hyperbolas. One that they contradict is used, with a warning.</summary>
    [Parameter]
    public object[]? Velocity { get; set; }

    /// <summary>
    /// Depths to the top of targets, measured in a core or a trench: objects or hash tables with Position and Depth
    /// in m and optionally Line, which takes wildcards; or the path of such a table, as CSV or .xlsx. They calibrate
    /// the other depths and narrow the ranges. One that matches no echo, or is contradicted, is a warning and is not
    /// used. With <c>-Velocity</c> they are only checked.
    /// </summary>
    [Parameter]
    public object[]? KnownDepth { get; set; }

    private protected override void Prepare() => options = new TargetOptions(
        Radius, MinimumConfidence, BindVelocity(Velocity), KnownDepthArgument.Bind(KnownDepth, ResolveLiteral));

    private protected override void Process(object item)
    {
        TargetSearch search = TargetFinder.Search(AsProfile(item), Context, options);

        // In a survey the site stage speaks of the known depths, since only it sees all lines.
        if (!SearchLog.Keep(search))
        {
            report.Add(search.Evidence.Title, search.Depths.Uses);
        }

        WriteObject(SearchLog.Record(search.Depths.Targets), enumerateCollection: true);
    }

    private protected override void Complete()
    {
        foreach (var (_, notice) in report.Warnings())
        {
            Context.Warn(notice.Kind, null, notice.Text);
        }
    }
}
