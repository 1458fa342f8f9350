using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Measures the delay of each receiver of a multi-receiver system, on a recording made in the air.</summary>
/// <remarks>
/// <para>Each channel's traces are averaged. The shifts put the air wave's onset at offset / c: the receivers are aligned by its
/// first peak, to a fraction of a sample, and all together by its onset on the nearest one. Each line gives one calibration.</para>
/// <para>A line recorded on the ground will do when there is no air shot. The result is then an estimate, and a warning says so.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration</code>
/// <para>Measures the shifts, and applies them to a line.</para>
/// </example>
[Cmdlet(VerbsDiagnostic.Measure, "GprTimeZero")]
[OutputType(typeof(GprCalibration))]
public sealed class MeasureGprTimeZeroCommand : ChannelSetCmdlet
{
    private protected override void Apply(IReadOnlyList<GprProfile> channels) => WriteObject(ReceiverCalibration.Measure(channels, Context));
}
