using GprPS.Core.Imaging;

namespace GprPS.Commands;

/// <summary>Joins migrations of one line that were made with different velocities, without a seam.</summary>
/// <remarks>
/// <para>The first input fills the image up to the first transition, the second the next zone, and so on. Outside the
/// transitions the samples are the inputs' own. Merged results merge again, which gives transitions in both directions.</para>
/// <para>The result carries the blended velocity, for <c>ConvertTo-GprDepth</c>. Constants count as the velocities of
/// their zones, that is, as interval velocities.</para>
/// </remarks>
/// <example>
/// <code>$line = Import-GprDzt .\Concrete\LATERAL.DZT | Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero | Remove-GprBackground
/// $wet = $line | Invoke-GprMigration -Velocity 0.10 -Aperture 81
/// $dry = $line | Invoke-GprMigration -Velocity 0.13 -Aperture 101
/// $wet, $dry | Merge-GprMigration -Position 0.9, 1.1 | ConvertTo-GprDepth</code>
/// <para>One depth section from a slab that is wet at one end.</para>
/// </example>
[Cmdlet(VerbsData.Merge, "GprMigration", DefaultParameterSetName = nameof(Position))]
[OutputType(typeof(GprProfile))]
public sealed class MergeGprMigrationCommand : PipelineCmdlet
{
    private readonly List<GprProfile> images = [];

    /// <summary>Where each transition starts and ends along the line, in m. The same value twice makes a sharp change.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Position))]
    [ValidateNumber]
    public double[]? Position { get; set; }

    /// <summary>When each transition starts and ends, in ns. The same value twice makes a sharp change.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Time))]
    [ValidateNumber]
    public double[]? Time { get; set; }

    private protected override void Process(object item) => images.Add(AsProfile(item));

    private protected override void Complete()
    {
        if (images.Count > 0)
        {
            Guard(images[0], () => WriteObject(MigrationMerge.Apply(images, Time ?? Position!, Time is not null, Context)));
        }
    }
}
