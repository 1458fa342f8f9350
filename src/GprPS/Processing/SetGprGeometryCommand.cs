using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Sets the trace spacing, the antenna and the direction of a line.</summary>
/// <remarks>
/// <para>Use it for what the file does not say, or says wrongly. A DZT never stores the antenna separation. Nothing is interpolated:
/// to respace traces, use <c>Set-GprTraceSpacing</c>.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprGeometry -AntennaSeparation 0.16 -Reverse</code>
/// <para>Gives the antenna separation, and turns the line around.</para>
/// </example>
[Cmdlet(VerbsCommon.Set, "GprGeometry")]
[OutputType(typeof(GprProfile))]
public sealed class SetGprGeometryCommand : ProfileStepCmdlet
{
    /// <summary>Declares the traces to be this many metres apart, replacing their positions.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Spacing { get; set; }

    /// <summary>The distance from transmitter to receiver, in m.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0)]
    public double? AntennaSeparation { get; set; }

    /// <summary>The antenna's frequency, in MHz.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 1, Maximum = 100_000)]
    public double? AntennaMHz { get; set; }

    /// <summary>Turns the line around: the last trace takes the first position.</summary>
    [Parameter]
    public SwitchParameter Reverse { get; set; }

    private protected override GprProfile Apply(GprProfile profile) => Geometry.Apply(profile, Context, Spacing, AntennaSeparation, AntennaMHz, Reverse);
}
