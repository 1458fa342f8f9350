using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Cuts out a part of a profile.</summary>
/// <remarks>
/// <para>Both ends of a range are included, and positions, times and depths keep their values. A range may reach beyond the
/// profile.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero | Select-GprWindow -Position 5,15 -Time 0,30</code>
/// <para>Keeps the first 30 ns below the surface, from 5 to 15 m.</para>
/// </example>
[Cmdlet(VerbsCommon.Select, "GprWindow")]
[OutputType(typeof(GprProfile))]
public sealed class SelectGprWindowCommand : ProfileStepCmdlet
{
    /// <summary>From and to along the line, in m.</summary>
    [Parameter]
    [ValidateCount(2, 2)]
    [ValidateNumber]
    public double[]? Position { get; set; }

    /// <summary>From and to, in ns.</summary>
    [Parameter]
    [ValidateCount(2, 2)]
    [ValidateNumber]
    public double[]? Time { get; set; }

    /// <summary>From and to, in m, on a profile in depth or elevation.</summary>
    [Parameter]
    [ValidateCount(2, 2)]
    [ValidateNumber]
    public double[]? Depth { get; set; }

    private protected override GprProfile Apply(GprProfile profile) => Window.Apply(profile, Context, Position, Time, Depth);
}
