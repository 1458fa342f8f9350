using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Brings the traces of each gather to one strength, so that far offsets count in the semblance.</summary>
/// <remarks>
/// <para>The nearest trace stays as it is. Each further one is scaled to its nearer neighbour, in a tapered window that slides down
/// both after the air wave's delay is taken off. Amplitude against offset is lost, so stack the unbalanced gathers.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $channels | Get-GprCmpGather | Select-Object -Index 50 | Invoke-GprTraceBalance | Export-GprImage .\balanced.png</code>
/// <para>Draws one balanced gather.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprTraceBalance")]
[OutputType(typeof(GprGather))]
public sealed class InvokeGprTraceBalanceCommand : PipelineCmdlet
{
    /// <summary>Sliding, the default, or Single: one factor for each trace.</summary>
    [Parameter]
    public GprBalanceMethod Method { get; set; }

    /// <summary>The length of the sliding window, in ns. Default: five periods of the antenna frequency.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Window { get; set; }

    private protected override void Process(object item) =>
        WriteObject(TraceBalance.Apply(item as GprGather ?? throw WrongType(item, "gathers from Get-GprCmpGather"), Context, Method, Window));
}
