using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Removes the DC bias and the slow drift from each trace.</summary>
/// <remarks>
/// <para>Subtracts the running mean of each trace. Takes profiles and gathers.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Remove-GprWow</code>
/// <para>Uses a window of two periods of the antenna frequency.</para>
/// </example>
[Cmdlet(VerbsCommon.Remove, "GprWow")]
[OutputType(typeof(GprProfile), typeof(GprGather))]
public sealed class RemoveGprWowCommand : ProfileStepCmdlet
{
    /// <summary>The length of the running mean, in ns. Default: two periods of the antenna frequency.</summary>
    [Parameter(Position = 0)]
    [ValidateNumber(Above = 0)]
    public double? Window { get; set; }

    private protected override bool TakesGathers => true;

    private protected override GprProfile Apply(GprProfile profile) => Wow.Apply(profile, Context, Window);
}
