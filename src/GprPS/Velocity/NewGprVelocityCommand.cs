using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Makes a velocity model from values or from picks.</summary>
/// <remarks>
/// <para>Several values make zones, with a linear transition between each and the next. Give a start and an end for
/// each transition, the same value twice for a sharp change; or give one place for each value.</para>
/// <para>Picks are objects or hashtables with <c>Position</c>, <c>Time</c> and <c>Velocity</c>, and perhaps
/// <c>Confidence</c> and <c>Line</c>, such as the output of <c>Find-GprTarget</c>. Each line gets a model that passes
/// through its picks.</para>
/// </remarks>
/// <example>
/// <code>New-GprVelocity -Velocity 0.10, 0.13 -Position 0.9, 1.1</code>
/// <para>0.10 m/ns up to 0.9 m, and 0.13 m/ns from 1.1 m on.</para>
/// </example>
/// <example>
/// <code>New-GprVelocity -Permittivity 5, 9 -Depth 0.12, 0.12</code>
/// <para>A layer 12 cm thick over wetter material.</para>
/// </example>
/// <example>
/// <code>@{ Position = 2; Time = 10; Velocity = 0.12 }, @{ Position = 2; Time = 30; Velocity = 0.10 } | New-GprVelocity</code>
/// <para>RMS velocities from two picks.</para>
/// </example>
[Cmdlet(VerbsCommon.New, "GprVelocity", DefaultParameterSetName = nameof(Velocity))]
[OutputType(typeof(GprVelocityModel))]
public sealed class NewGprVelocityCommand : GprCmdlet
{
    private const string PickSet = "Picks";
    private readonly List<VelocityPick> picks = [];

    /// <summary>The velocity of each zone, in m/ns.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Velocity))]
    public double[]? Velocity { get; set; }

    /// <summary>The relative permittivity of each zone.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(Permittivity))]
    [ValidateNumber(Minimum = 1, Maximum = 100)]
    public double[]? Permittivity { get; set; }

    /// <summary>Transitions along the line, in m.</summary>
    [Parameter(ParameterSetName = nameof(Velocity))]
    [Parameter(ParameterSetName = nameof(Permittivity))]
    [ValidateNumber]
    public double[]? Position { get; set; }

    /// <summary>Transitions in time, in ns, as a figure of the line shows them.</summary>
    [Parameter(ParameterSetName = nameof(Velocity))]
    [Parameter(ParameterSetName = nameof(Permittivity))]
    [ValidateNumber]
    public double[]? Time { get; set; }

    /// <summary>Transitions in depth, in m.</summary>
    [Parameter(ParameterSetName = nameof(Velocity))]
    [Parameter(ParameterSetName = nameof(Permittivity))]
    [ValidateNumber(Minimum = 0)]
    public double[]? Depth { get; set; }

    /// <summary>The picks, usually from the pipeline.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = PickSet)]
    public object[]? InputObject { get; set; }

    /// <summary>What the velocities are. Default: Interval for values, Rms for picks.</summary>
    [Parameter]
    public GprVelocityKind? Kind { get; set; }

    /// <summary>The line that the model belongs to. Default: that of the picks, else any line.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Line { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (object item in InputObject ?? [])
        {
            Guard(item, () => picks.Add(PickReader.Read(item)));
        }
    }

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if ((Velocity ?? Permittivity?.Select(Physics.VelocityOf).ToArray()) is { } values)
        {
            Require(
                null,
                () => WriteObject(
                    VelocityModels.FromValues(
                        values, Position, Time, Depth, Kind ?? GprVelocityKind.Interval, Line, Context)));
        }
        else if (picks.Count == 0)
        {
            Context.Warn(NoticeKinds.NoVelocity, null, "No picks arrived, so there is no velocity model.");
        }

        foreach (var line in picks.GroupBy(pick => Line ?? pick.Line))
        {
            Guard(
                line.Key,
                () => WriteObject(VelocityModels.FromPicks([.. line], Kind ?? GprVelocityKind.Rms, line.Key, Context)));
        }
    }
}
