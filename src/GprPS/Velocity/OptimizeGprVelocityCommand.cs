using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Removes the outliers of a picked velocity field, and smooths it.</summary>
/// <remarks>
/// <para>Each value becomes the mean of its neighbours along the line, without their lowest and highest quarter. A Gaussian then
/// smooths along the line and in time.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $channels | Get-GprCmpGather | Invoke-GprTraceBalance | Invoke-GprSemblance | Get-GprAutoVelocity |
///     Optimize-GprVelocity | Export-GprImage .\velocity.png</code>
/// <para>Draws the smoothed field of a line.</para>
/// </example>
[Cmdlet(VerbsCommon.Optimize, "GprVelocity")]
[OutputType(typeof(GprVelocityModel))]
public sealed class OptimizeGprVelocityCommand : PipelineCmdlet
{
    /// <summary>How many neighbouring positions the trimmed mean spans; 0 or 1 for none. Default: 7.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0, Maximum = 1000)]
    public int TrimCount { get; set; } = 7;

    /// <summary>The Gaussian's standard deviation, in steps of the model's grid; 0 for none. A step counts as at most a thirtieth of
    /// the model's extent. Default: 2.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0, Maximum = 1000)]
    public double Sigma { get; set; } = 2;

    private protected override void Process(object item) =>
        WriteObject(VelocitySmoothing.Apply(item as GprVelocityModel ?? throw WrongType(item, "velocity models"), Context, Math.Max(1, TrimCount), Sigma));
}
