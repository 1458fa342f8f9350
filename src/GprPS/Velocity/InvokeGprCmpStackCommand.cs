using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Corrects each gather for moveout and averages it, which gives a zero-offset section for each line.</summary>
/// <remarks>
/// <para>Muted samples do not count in the mean. The section keeps its velocities, so ConvertTo-GprDepth and
/// Invoke-GprMigration need none. Gathers from Invoke-GprNmo are averaged as they are.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $gathers = $channels | Get-GprCmpGather
/// $velocity = $gathers | Invoke-GprTraceBalance | Invoke-GprSemblance | Get-GprAutoVelocity | Optimize-GprVelocity
/// $gathers | Invoke-GprCmpStack -Velocity $velocity | Export-GprImage .\stack.png</code>
/// <para>From seven raw channels to a stacked section.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprCmpStack")]
[OutputType(typeof(GprProfile))]
public sealed class InvokeGprCmpStackCommand : MoveoutCmdlet
{
    private CmpStack? stack;

    private protected override void Open(GprGather first, GprVelocityModel? rms)
    {
        if (rms is null && (Velocity is not null || MaximumStretch is not null))
        {
            Context.Warn(
                NoticeKinds.NoEffect,
                first.Line,
                "The gathers are corrected already, so -Velocity and -MaximumStretch are not used.");
        }

        stack = new(first, rms, Stretch, Context);
    }

    private protected override void Correct(GprGather gather) => stack!.Add(gather);

    private protected override void Close() => WriteObject(stack!.Finish());
}
