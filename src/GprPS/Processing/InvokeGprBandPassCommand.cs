using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Removes the frequencies outside a band, without moving any echo.</summary>
/// <remarks>
/// <para>The default band is 0.5 to 1.5 times the antenna frequency. Where the file does not give that, or gives one
/// that the traces contradict, it is estimated from the spectrum. The amplitude is halved at <c>-Low</c> and <c>-High</c>.
/// A default band that keeps under half of what one at the centre of the spectrum would gives a warning.
/// Takes profiles and gathers.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Invoke-GprBandPass -Verbose</code>
/// <para>Filters with the default band, and says what it was.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Invoke-GprBandPass -Low 150 -High 800 -Method Butterworth</code>
/// <para>Keeps a wider band, with gentler flanks.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprBandPass")]
[OutputType(typeof(GprProfile), typeof(GprGather))]
public sealed class InvokeGprBandPassCommand : ProfileStepCmdlet
{
    /// <summary>The low cut, in MHz; 0 for none. Default: half the antenna frequency.</summary>
    [Parameter(Position = 0)]
    [ValidateNumber(Minimum = 0)]
    public double? Low { get; set; }

    /// <summary>The high cut, in MHz. Default: 1.5 times the antenna frequency.</summary>
    [Parameter(Position = 1)]
    [ValidateNumber(Above = 0)]
    public double? High { get; set; }

    /// <summary>
    /// Fft, the default, has a flat pass band with cosine flanks. Butterworth is of fifth order, applied each way.
    /// </summary>
    [Parameter]
    public GprFilterMethod Method { get; set; }

    /// <summary>
    /// Raises the default high cut to twice the antenna frequency, where the file gives that. Echoes stay shorter, and
    /// noisier.
    /// </summary>
    [Parameter]
    public SwitchParameter Wide { get; set; }

    private protected override bool TakesGathers => true;

    private protected override void Prepare()
    {
        if (Wide && High is not null)
        {
            throw new GprException(
                "TwoHighCuts", GprErrorKind.InvalidArgument, "-Wide", "It chooses -High itself.",
                "Leave out one of the two.");
        }
    }

    private protected override GprProfile Apply(GprProfile profile) =>
        BandPass.Apply(profile, Context, Low, High, Method, Wide);
}
