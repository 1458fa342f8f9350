using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Resamples the traces to another time step.</summary>
/// <remarks>
/// <para>Interpolation is band-limited, and a coarser step first removes the frequencies that it could not hold. Takes profiles and
/// gathers.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprSampleInterval -Interval 0.05</code>
/// <para>Gives a sample every 0.05 ns.</para>
/// </example>
[Cmdlet(VerbsCommon.Set, "GprSampleInterval")]
[OutputType(typeof(GprProfile), typeof(GprGather))]
public sealed class SetGprSampleIntervalCommand : ProfileStepCmdlet
{
    /// <summary>The new step, in ns. Default: the largest whole fraction of the present step that gives 20 samples a period.</summary>
    [Parameter(Position = 0)]
    [ValidateNumber(Above = 0)]
    public double? Interval { get; set; }

    private protected override bool TakesGathers => true;

    private protected override GprProfile Apply(GprProfile profile) => SampleInterval.Apply(profile, Context, Interval);
}
