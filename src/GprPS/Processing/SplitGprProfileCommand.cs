using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Cuts a line into parts of one length, or into its passes where it turns.</summary>
/// <remarks>
/// <para>The parts are lines of their own, named <c>Name-1</c>, <c>Name-2</c> and so on. Slices and surveys find the
/// passes of a line by themselves, so split it only to draw, process or save them one by one.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Diffraction\GRADIENT.DZT | Split-GprProfile -Length 5 | Export-GprImage .\parts</code>
/// <para>Draws a long line as figures of 5 m each.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Grid\LINE001.DZT | Split-GprProfile -AtTurn</code>
/// <para>Gives each pass of a file that was walked up and down. A straight line is passed on whole.</para>
/// </example>
[Cmdlet(VerbsCommon.Split, "GprProfile", DefaultParameterSetName = nameof(AtTurn))]
[OutputType(typeof(GprProfile))]
public sealed class SplitGprProfileCommand : PipelineCmdlet
{
    /// <summary>The length of each part, in m. Positions keep their values.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Length))]
    [ValidateNumber(Above = 0)]
    public double? Length { get; set; }

    /// <summary>
    /// Cuts where the line's coordinates show a turn, which is the default. The traces of a U-turn are left out, and
    /// each pass counts its positions from 0.
    /// </summary>
    [Parameter(ParameterSetName = nameof(AtTurn))]
    public SwitchParameter AtTurn { get; set; }

    private protected override void Process(object item) => WriteObject(
        Length is { } length
            ? ProfileSplit.ByLength(AsProfile(item), Context, length)
            : ProfileSplit.AtTurns(AsProfile(item), Context),
        enumerateCollection: true);
}
