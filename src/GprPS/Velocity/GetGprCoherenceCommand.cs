using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Measures how coherent a profile is at every sample, and along which slope.</summary>
/// <remarks>
/// <para>This is C2 coherence: the highest semblance along a short straight line through the sample. Each profile gives two.
/// The first, <c>Name.coherence</c>, runs from 0 to 1; noise reads about 0.3. The second, <c>Name.slope</c>, is in ns/m, from -40 to 40,
/// and is positive where an event comes later as the position grows. The traces must be evenly spaced.</para>
/// </remarks>
/// <example>
/// <code>$coherence, $slope = Import-GprDzt .\Diffraction\GRADIENT.DZT | Set-GprTimeZero | Remove-GprBackground | Get-GprCoherence
/// $coherence, $slope | Export-GprImage .\figures</code>
/// <para>Draws both attributes of a line.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "GprCoherence")]
[OutputType(typeof(GprProfile))]
public sealed class GetGprCoherenceCommand : PipelineCmdlet
{
    /// <summary>The length of the sums in time, in ns. Default: one period of the antenna.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Window { get; set; }

    /// <summary>The width of the sums along the line, in m. Default: a wavelength at 0.1 m/ns, and at least seven traces.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Width { get; set; }

    private protected override void Process(object item) => WriteObject(CoherenceSections.Of(AsProfile(item), Context, Window, Width), enumerateCollection: true);
}
