using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Measures how strong each frequency is in a profile.</summary>
/// <remarks>
/// <para>Gives the RMS amplitude spectrum of all traces, each without its mean, and the peak and centre of the band.
/// <c>Export-GprImage</c> draws it.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Get-GprFrequencySpectrum</code>
/// <para>Shows where the signal lies, for choosing a band-pass.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "GprFrequencySpectrum")]
[OutputType(typeof(GprFrequencySpectrum))]
public sealed class GetGprFrequencySpectrumCommand : PipelineCmdlet
{
    private protected override void Process(object item) => WriteObject(Attributes.SpectrumOf(AsProfile(item), Context));
}
