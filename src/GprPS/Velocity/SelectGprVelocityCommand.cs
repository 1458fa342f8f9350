using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Gives each line the best velocity that it has, and warns when that was not measured.</summary>
/// <remarks>
/// <para>A measured model comes first, then <c>-Velocity</c>, then the permittivity that was entered on the instrument.
/// A line with none of these gives a warning and no model.</para>
/// </remarks>
/// <example>
/// <code>$line = Import-GprDzt .\Concrete\LATERAL.DZT | Set-GprGeometry -AntennaSeparation 0.04 | Set-GprTimeZero
/// $measured = $line | Remove-GprBackground | Invoke-GprDiffractionSemblance | Get-GprAutoVelocity
/// $line | Select-GprVelocity -Measured $measured -Velocity 0.1</code>
/// <para>The velocities of the line's bars; or 0.1 m/ns, had it none.</para>
/// </example>
[Cmdlet(VerbsCommon.Select, "GprVelocity")]
[OutputType(typeof(GprVelocityModel))]
public sealed class SelectGprVelocityCommand : PipelineCmdlet
{
    private VelocityChoice? given;

    /// <summary>
    /// The models that were measured on the lines' diffractions, which may be none. They are matched to lines by name.
    /// </summary>
    [Parameter]
    public GprVelocityModel[]? Measured { get; set; }

    /// <summary>For a line with no measured model: a number in m/ns, the path of a velocity table, or models.</summary>
    [Parameter]
    public object[]? Velocity { get; set; }

    private protected override void Prepare() => given = BindVelocity(Velocity);

    private protected override void Process(object item)
    {
        GprProfile line = AsProfile(item);
        bool wasTried = MyInvocation.BoundParameters.ContainsKey(nameof(Measured));
        if (VelocitySelection.Select(
            line, Context, wasTried, VelocityChoice.Of((Measured ?? []).OfType<GprVelocityModel>()),
            given) is { } model)
        {
            WriteObject(model);
        }
    }
}
