using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Links the targets of a grid's lines into pipes and bars.</summary>
/// <remarks>
/// <para>Lines may run in any direction. They are placed by their GPS, by their X and Y, or side by side with
/// <c>-LineSpacing</c>. A pipe may bend gently, and lines may miss it. It needs four crossings, or three where no other
/// line could have seen it. Targets on no pipe, such as stones, are not passed on: they are still in the ground.</para>
/// <para>Targets straight from <c>Find-GprTarget</c> get their depths again, as in a survey: the lines share their
/// velocity, and the angle at which each crosses its pipe is taken out. A given velocity stays as it is. So do the
/// depths from <c>Import-GprTarget</c>.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Grid\LINE00[1-6].DZT | Set-GprGeometry -AntennaSeparation 0.1 | Set-GprTimeZero |
///     Find-GprTarget | Join-GprTarget</code>
/// <para>Lists the bars and pipes under six lines that have GPS.</para>
/// </example>
[Cmdlet(VerbsCommon.Join, "GprTarget")]
[OutputType(typeof(GprPipe))]
public sealed class JoinGprTargetCommand : PipelineCmdlet
{
    private readonly List<GprTarget> targets = [];

    /// <summary>
    /// The distance between parallel lines, in m. They lie in the order of their arrival, so each needs a target to
    /// keep its place. Default: the lines are placed by GPS, or by X and Y.
    /// </summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? LineSpacing { get; set; }

    /// <summary>With <c>-LineSpacing</c>: every second line was walked back, from where the others end.</summary>
    [Parameter]
    public SwitchParameter Zigzag { get; set; }

    private protected override void Process(object item) =>
        targets.Add(item as GprTarget ?? throw WrongType(item, "targets"));

    private protected override void Complete() => WriteObject(
        PipeJoiner.Join(targets, new SliceOptions(LineSpacing, Zigzag: Zigzag), Context), enumerateCollection: true);
}
