using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Sorts the channels of a multi-receiver line into common-midpoint gathers, or makes one gather of a sounding.</summary>
/// <remarks>
/// <para>Midpoints have the spacing of the nearest receiver's traces. A channel whose midpoints fall between them is resampled along
/// the line. The gathers at both ends have a low fold. Send all channels of one line, then those of the next.</para>
/// <para>A single CMP or WARR sounding becomes one gather. Its header's origin is unreliable, so give <c>-FirstOffset</c>.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $channels | Get-GprCmpGather | Where-Object Fold -eq 7 | Select-Object -First 1 | Export-GprImage .\gather.png</code>
/// <para>Draws the first gather with all seven receivers.</para>
/// </example>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $channels | Get-GprCmpGather -Receiver 1, 3, 5, 7 -SuperGather 3</code>
/// <para>Gathers of twelve traces: four receivers at three neighbouring midpoints.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "GprCmpGather")]
[OutputType(typeof(GprGather))]
public sealed class GetGprCmpGatherCommand : ChannelSetCmdlet
{
    /// <summary>The receivers to use, from 1; in a sounding, its traces from the nearest. Default: all.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ValidateNumber(Minimum = 1)]
    public int[]? Receiver { get; set; }

    /// <summary>How many neighbouring midpoints each gather takes its traces from, which multiplies the fold. Default: 1.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 1, Maximum = 1000)]
    public int SuperGather { get; set; } = 1;

    /// <summary>The smallest offset, in m; the others move with it, and so does a time zero that was picked on the air wave. After a crop,
    /// it is that of the nearest trace left. Default for a sounding: its header's start where that is plausible, else its antenna
    /// separation, plus what was cropped, with a warning.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0, Maximum = 1000)]
    public double? FirstOffset { get; set; }

    /// <summary>What the traces' positions refer to: the Transmitter, which is the default, or each channel's Midpoint or Receiver.</summary>
    [Parameter]
    public GprArrayReference PositionOf { get; set; }

    /// <summary>The receivers trailed the transmitter. By default they run ahead of it.</summary>
    [Parameter]
    public SwitchParameter ReceiversBehind { get; set; }

    private protected override void Apply(IReadOnlyList<GprProfile> channels)
    {
        var settings = new GatherSettings { Receivers = Receiver, SuperGather = SuperGather, FirstOffset = FirstOffset, PositionOf = PositionOf, ReceiversBehind = ReceiversBehind };
        foreach (GprGather gather in CmpSort.Sort(channels, settings, Context))
        {
            WriteObject(gather);
        }
    }
}
