using GprPS.Core.Geometry;

namespace GprPS.Commands;

/// <summary>Interpolates a line onto evenly spaced traces.</summary>
/// <remarks>
/// <para>Distances come from the wheel, from the GPS track as it was walked, or from marks. Traces are interpolated with
/// shape-preserving cubics (PCHIP), and by default their number stays the same. Remove stops first.</para>
/// <para>A gap in the line is not interpolated: it is filled with empty traces, with a warning.</para>
/// <para>A line that is evenly spaced already passes on unchanged. So does one with no distances, with a warning.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Remove-GprStatic | Set-GprTraceSpacing -Spacing 0.05</code>
/// <para>Gives a trace every 5 cm along the GPS track.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Remove-GprStatic -Method Similarity | Set-GprTraceSpacing -MarkSpacing 2</code>
/// <para>Takes distances from marks that were set every 2 m.</para>
/// </example>
[Cmdlet(VerbsCommon.Set, "GprTraceSpacing", DefaultParameterSetName = "Spacing")]
[OutputType(typeof(GprProfile))]
public sealed class SetGprTraceSpacingCommand : ProfileStepCmdlet
{
    /// <summary>The distance between the new traces, in m. Default: the mean spacing, gaps aside.</summary>
    [Parameter(Position = 0, ParameterSetName = "Spacing")]
    [ValidateNumber(Above = 0)]
    public double? Spacing { get; set; }

    /// <summary>Evens out the spacing within each stretch of this many metres only, as Cook et al. (2022) do with 2 m.
    /// Traces move less, but the spacing still differs from stretch to stretch.</summary>
    [Parameter(Mandatory = true, ParameterSetName = "UnitDistance")]
    [ValidateNumber(Above = 0)]
    public double? UnitDistance { get; set; }

    /// <summary>The distance between the operator's marks, in m. The marks then replace the wheel or GPS.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? MarkSpacing { get; set; }

    private protected override GprProfile Apply(GprProfile profile) =>
        TraceSpacing.Apply(profile, Context, Spacing, UnitDistance, MarkSpacing);
}
