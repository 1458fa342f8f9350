using GprPS.Core.Geometry;

namespace GprPS.Commands;

/// <summary>Removes the traces that were recorded while the antenna stood still.</summary>
/// <remarks>
/// <para>A line that was recorded against time repeats one trace for as long as the operator waits. By default the GPS
/// speed finds those stops. A mark that was set during a stop moves to the next trace that is kept.</para>
/// <para>Where a stop in the GPS log may be a pause of the radar, that stop and later ones are kept, with a
/// warning.</para>
/// <para>A line that was recorded with a wheel has no stops, and passes on unchanged. So does one without GPS, unless
/// you choose <c>-Method Similarity</c>.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Remove-GprStatic -Verbose</code>
/// <para>Removes the stops, and says how many traces went.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Remove-GprStatic -Method Similarity</code>
/// <para>Finds the stops from the traces alone, as for a line without GPS.</para>
/// </example>
[Cmdlet(VerbsCommon.Remove, "GprStatic")]
[OutputType(typeof(GprProfile))]
public sealed class RemoveGprStaticCommand : ProfileStepCmdlet
{
    /// <summary>Speed, the default, uses the GPS speed. Similarity finds where the traces stop changing, and takes
    /// featureless ground for a stop too. Slope is the rule of Cook et al. (2022), which also removes the slowest part
    /// of a line that has no stop.</summary>
    [Parameter]
    public GprStaticMethod Method { get; set; }

    /// <summary>The speed below which the antenna counts as standing, in m/s. Default: a third of the line's pace, and
    /// at most 0.2.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? MinimumSpeed { get; set; }

    private protected override GprProfile Apply(GprProfile profile) =>
        StaticRemoval.Apply(profile, Context, Method, MinimumSpeed);
}
