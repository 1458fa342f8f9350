using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Removes the reflections of layers from a profile, and leaves the diffractions.</summary>
/// <remarks>
/// <para>Plane-wave destruction (Fomel 2002) measures the smooth slope of the layers at every sample. What can be predicted
/// along those slopes from the traces on both sides is then subtracted. Flat, dipping and gently curved layers go; the
/// hyperbolas of pipes, bars and stones keep their shape and polarity, ready for <c>Invoke-GprDiffractionSemblance</c>.
/// Noise outside 0.15 to 2.6 times the antenna frequency goes too.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Diffraction\LAYERED.DZT | Set-GprTimeZero | Remove-GprWow | Remove-GprBackground | Add-GprGain |
///     Get-GprDiffraction | Export-GprImage .\diffractions.png</code>
/// <para>Draws the six pipes of a line without the dipping boundary that crosses them.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "GprDiffraction")]
[OutputType(typeof(GprProfile))]
public sealed class GetGprDiffractionCommand : ProfileStepCmdlet
{
    /// <summary>
    /// How far, in m, an event must run on to either side to count as a reflection. Shorter follows more curved layers, and takes more
    /// off the top of each hyperbola. Default: a wavelength at 0.1 m/ns, and at least five traces.
    /// </summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Length { get; set; }

    private protected override GprProfile Apply(GprProfile profile) => DiffractionSeparation.Apply(profile, Context, Length);
}
