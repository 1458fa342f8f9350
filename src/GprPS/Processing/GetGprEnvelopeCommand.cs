using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Gives the strength of the echoes, without their oscillation.</summary>
/// <remarks>
/// <para>The envelope is the magnitude of the analytic signal. Remove the wow first. Takes profiles and gathers.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Remove-GprWow | Get-GprEnvelope</code>
/// <para>Gives a profile with one hump for each echo.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "GprEnvelope")]
[OutputType(typeof(GprProfile), typeof(GprGather))]
public sealed class GetGprEnvelopeCommand : ProfileStepCmdlet
{
    private protected override bool TakesGathers => true;

    private protected override GprProfile Apply(GprProfile profile) => Attributes.EnvelopeOf(profile, Context);
}
