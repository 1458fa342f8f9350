using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Turns each gather into a velocity spectrum.</summary>
/// <remarks>
/// <para>For each time and trial velocity, the spectrum says how well the traces agree along that moveout curve, from 0 to 1. Spectra
/// stream: pipe them on to Get-GprAutoVelocity rather than keeping a long line's. A gather with a single offset, as at the very ends
/// of a line, gives a spectrum of zeros.</para>
/// </remarks>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $spectrum = $channels | Get-GprCmpGather | Select-Object -Index 50 | Invoke-GprTraceBalance | Invoke-GprSemblance
/// $spectrum.Peaks | Select-Object -First 5 | Sort-Object Time</code>
/// <para>The five clearest reflections of one gather, with their velocities.</para>
/// </example>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// $channels = Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow
/// $channels | Get-GprCmpGather | Select-Object -Index 50 | Invoke-GprTraceBalance |
///     Invoke-GprSemblance -Moveout Linear | Export-GprImage .\direct-waves.png</code>
/// <para>Shows the velocities of the air and ground waves.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprSemblance")]
[OutputType(typeof(GprSpectrum))]
public sealed class InvokeGprSemblanceCommand : GatherLineCmdlet
{
    private SemblanceSettings? settings;
    private LineSemblance? line;

    /// <summary>The lowest trial velocity, in m/ns. Default: 0.03.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0.001, Maximum = 1)]
    public double? MinimumVelocity { get; set; }

    /// <summary>The highest trial velocity, in m/ns. Default: 0.3, or 0.35 for linear moveout.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0.001, Maximum = 1)]
    public double? MaximumVelocity { get; set; }

    /// <summary>The number of trial velocities, evenly spaced. Default: 200.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 2, Maximum = 10000)]
    public int? VelocityCount { get; set; }

    /// <summary>The length of the time window, in ns. Default: one period of the antenna frequency.</summary>
    [Parameter]
    [ValidateNumber(Above = 0)]
    public double? Window { get; set; }

    /// <summary>Semblance, the default, or AB, which allows amplitude to change with offset but has wider peaks.</summary>
    [Parameter]
    public GprSemblanceMethod Method { get; set; }

    /// <summary>Hyperbolic, the default, finds reflections. Linear finds the air and ground waves. Combined has the ground wave at
    /// the top and reflections below.</summary>
    [Parameter]
    [ValidateSet("Hyperbolic", "Linear", "Combined")]
    public GprMoveout Moveout { get; set; }

    /// <summary>How many neighbouring gathers each spectrum is the mean of. Default: 1.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 1, Maximum = 1000)]
    public int Average { get; set; } = 1;

    /// <summary>Leaves the air and ground waves in. By default they are muted, except for linear moveout.</summary>
    [Parameter]
    public SwitchParameter KeepDirectWaves { get; set; }

    private protected override void Prepare()
    {
        settings = new()
        {
            MinimumVelocity = MinimumVelocity,
            MaximumVelocity = MaximumVelocity,
            VelocityCount = VelocityCount,
            Window = Window,
            Method = Method,
            Moveout = Moveout,
            Average = Average,
            KeepDirectWaves = KeepDirectWaves,
        };
        settings.TrialVelocities(MyInvocation.MyCommand.Name);
    }

    private protected override void StartLine(GprGather first) => line = new(first, settings!, Context);

    private protected override void Add(GprGather item) => line!.Add(item).ForEach(WriteObject);

    private protected override void EndLine() => line!.Finish().ForEach(WriteObject);
}
