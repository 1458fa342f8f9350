using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Turns RMS velocities into the velocities of the layers, by Dix's equation.</summary>
/// <remarks>
/// <para>Every result lies between the velocities of water and of light. Where the RMS velocities ask for more, the
/// nearest possible fit is taken, its confidence is 0, and a warning says so. Other commands make this conversion
/// themselves; use this one to see the result or to choose the smoothing.</para>
/// </remarks>
/// <example>
/// <code>$rms = @{ Time = 10; Velocity = 0.12 }, @{ Time = 30; Velocity = 0.10 } | New-GprVelocity
/// ($rms | ConvertTo-GprIntervalVelocity).GetVelocity(0, 20)</code>
/// <para>The velocity between two reflections.</para>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "GprIntervalVelocity")]
[OutputType(typeof(GprVelocityModel))]
public sealed class ConvertToGprIntervalVelocityCommand : PipelineCmdlet
{
    /// <summary>The time over which the result is smoothed, in ns. Default: 0 for a model of up to 32 times, else 2% of its time span.</summary>
    [Parameter(Position = 0)]
    [ValidateNumber(Minimum = 0, Maximum = 1e4)]
    public double? Smoothing { get; set; }

    private protected override void Process(object item) =>
        WriteObject(VelocityKinds.ConvertToInterval(item as GprVelocityModel ?? throw WrongType(item, "velocity models"), Context, Smoothing));
}
