using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Cuts plan views through the lines of a grid, from the top down.</summary>
/// <remarks>
/// <para>Each cell holds the mean envelope between two times, or between two depths when the lines are in depth. Lines are
/// placed by their X and Y, by their GPS, or side by side in the order of arrival with <c>-LineSpacing</c>, with a
/// warning when the numbers in their names are out of step. Cells that no line passes stay empty. All slices share one
/// colour scale.</para>
/// <para>Where lines cross, a cell takes the stronger of the two directions, so both ways of a mesh show. A file that
/// was walked up and down counts as its passes.</para>
/// <para>The channels of an array lie at their offsets from its track, and the lines of a 3-D file at its coordinates.</para>
/// <para>Remove the background first, and migrate for a sharp picture. Draw slices with <c>Export-GprImage</c>, and
/// write them as a volume with <c>Export-GprVolume</c>.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Grid\*.DZT | Set-GprTimeZero | Remove-GprBackground | Get-GprDepthSlice -Thickness 4 | Export-GprImage .\slices</code>
/// <para>Draws a slice for each 4 ns, placed by GPS, each with a world file.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Grid\*.DZT | Set-GprTimeZero | Remove-GprBackground | ConvertTo-GprDepth -Velocity 0.11 |
///     Get-GprDepthSlice -LineSpacing 0.25 -Thickness 0.1</code>
/// <para>Makes slices 10 cm thick from parallel lines 25 cm apart.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "GprDepthSlice")]
[OutputType(typeof(GprDepthSlice))]
public sealed class GetGprDepthSliceCommand : PipelineCmdlet
{
    private DepthSlicer? slicer;

    /// <summary>The distance between parallel lines, or between the passes of an array, in m. Default: the lines are
    /// placed by GPS or by their coordinates; without those a spacing is assumed, with a warning. A line that was
    /// placed by its ends or a grid file stays there.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? LineSpacing { get; set; }

    /// <summary>
    /// The thickness of a slice: in ns for lines in time, in m for lines in depth. Default: about half a period.
    /// </summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Thickness { get; set; }

    /// <summary>
    /// Every second line was walked back, from where the others end. Lines placed by GPS need no such help.
    /// </summary>
    [Parameter]
    public SwitchParameter Zigzag { get; set; }

    /// <summary>The side of a cell, in m. Default: the trace spacing, but at least a tenth of the line spacing.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? CellSize { get; set; }

    private protected override void Prepare() =>
        slicer = new DepthSlicer(new SliceOptions(LineSpacing, Thickness, Zigzag, CellSize), Context);

    private protected override void Process(object item) => slicer!.Add(AsProfile(item));

    private protected override void Complete() => WriteObject(slicer!.Finish(), enumerateCollection: true);
}
