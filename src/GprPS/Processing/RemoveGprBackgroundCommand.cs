using GprPS.Core.Processing;

namespace GprPS.Commands;

/// <summary>Removes level bands, such as the direct wave and antenna ringing.</summary>
/// <remarks>
/// <para>Subtracts the mean trace. A flat layer, or a pipe that runs along the line, is level too and goes with it:
/// <c>-Time</c> limits the step to where the bands are. Set time zero first. Dead traces and gaps stay out of the mean,
/// and become zero.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero | Remove-GprBackground</code>
/// <para>Subtracts the mean of the whole line.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Set-GprTimeZero | Remove-GprBackground -Count 101 -Time -3,5</code>
/// <para>Subtracts a sliding mean of 101 traces, down to 5 ns only.</para>
/// </example>
[Cmdlet(VerbsCommon.Remove, "GprBackground")]
[OutputType(typeof(GprProfile))]
public sealed class RemoveGprBackgroundCommand : ProfileStepCmdlet
{
    /// <summary>The number of traces in a sliding mean. Default: the whole line.</summary>
    [Parameter(Position = 0)]
    [ValidateNumber(Minimum = 2)]
    public int? Count { get; set; }

    /// <summary>Pairs of from and to, in ns. Samples outside them stay as they are. Default: all samples.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateNumber]
    public double[]? Time { get; set; }

    /// <summary>Fades the removal out over this many ns beyond each range of <c>-Time</c>. A sharp edge can leave a
    /// level line that looks like a layer; one period avoids it. Default: 0.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0)]
    public double? Taper { get; set; }

    /// <summary>
    /// Chooses <c>-Time</c> and <c>-Taper</c> so that only the direct wave goes, and level layers below it stay.
    /// </summary>
    [Parameter]
    public SwitchParameter DirectWave { get; set; }

    private protected override void Prepare()
    {
        if (DirectWave && (Time is not null || Taper is not null))
        {
            throw new GprException(
                "TwoWindows", GprErrorKind.InvalidArgument, "-DirectWave", "It chooses -Time and -Taper itself.",
                "Leave out it or them.");
        }
    }

    private protected override GprProfile Apply(GprProfile profile) =>
        DirectWave
            ? Background.OfDirectWave(profile, Context, Count)
            : Background.Apply(profile, Context, Count, Time, Taper);
}
