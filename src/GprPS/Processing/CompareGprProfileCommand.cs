using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Subtracts a reference from a profile, to show what changed.</summary>
/// <remarks>
/// <para>The two must have the same traces and samples. The result is a profile, the input less the reference, and its <c>History</c>
/// gives the RMS difference.</para>
/// </remarks>
/// <example>
/// <code>$line = Import-GprDzt .\Site12\LINE001.DZT | Invoke-GprBandPass
/// $line | Invoke-GprTraceStack | Compare-GprProfile -Reference $line</code>
/// <para>Shows what the stack took away, with the opposite sign.</para>
/// </example>
[Cmdlet(VerbsData.Compare, "GprProfile")]
[OutputType(typeof(GprProfile))]
public sealed class CompareGprProfileCommand : ProfileStepCmdlet
{
    /// <summary>The profile to subtract.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public GprProfile? Reference { get; set; }

    private protected override GprProfile Apply(GprProfile profile) => ProfileDifference.Apply(profile, Reference!, Context);
}
