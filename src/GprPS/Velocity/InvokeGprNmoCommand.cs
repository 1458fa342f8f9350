using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Removes the delay with offset from each gather, so that its reflections lie flat.</summary>
/// <remarks>
/// <para>Use it to check velocities: a reflection that still bends down needs a lower one. Invoke-GprCmpStack makes this correction
/// itself, and also takes the corrected gathers.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $channels | Get-GprCmpGather | Select-Object -Index 50 | Invoke-GprNmo -Velocity 0.12 | Export-GprImage .\corrected.png</code>
/// <para>Shows which reflection 0.12 m/ns flattens.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprNmo")]
[OutputType(typeof(GprGather))]
public sealed class InvokeGprNmoCommand : MoveoutCmdlet
{
    private GprVelocityModel? model;

    private protected override void Open(GprGather first, GprVelocityModel? rms)
    {
        Context.Begin(MyInvocation.MyCommand.Name, first.Line).RequireMoveout(first);
        model = rms;
    }

    private protected override void Correct(GprGather gather) => WriteObject(NormalMoveout.Apply(gather, model!, Stretch, Context));
}
