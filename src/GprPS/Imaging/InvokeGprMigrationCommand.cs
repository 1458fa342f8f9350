using GprPS.Core.Imaging;
using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Collapses hyperbolas into points, and moves dipping reflectors to where they are.</summary>
/// <remarks>
/// <para>Set time zero and the antenna separation first. The result is still in time, and carries its velocity for
/// <c>ConvertTo-GprDepth</c>. A flat reflector keeps its amplitude, polarity and wavelet.</para>
/// <para>Given the gathers of a line, it migrates before the stack, by Kirchhoff's method, and returns one profile.
/// Without <c>-Velocity</c> it then picks velocities from the gathers.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Diffraction\GRADIENT.DZT | Set-GprGeometry -AntennaSeparation 0.5 | Set-GprTimeZero |
///     Remove-GprBackground | Invoke-GprMigration -Velocity 0.11</code>
/// <para>Migrates with one velocity.</para>
/// </example>
/// <example>
/// <code>$velocity = New-GprVelocity -Velocity 0.12, 0.07 -Depth 0, 5
/// Import-GprDzt .\Diffraction\GRADIENT.DZT | Set-GprGeometry -AntennaSeparation 0.5 | Set-GprTimeZero |
///     Remove-GprBackground | Invoke-GprMigration -Velocity $velocity -Aperture 61</code>
/// <para>Migrates ground that gets slower with depth, summing 61 traces for each.</para>
/// </example>
/// <example>
/// <code>$calibration = Import-GprProfile .\MultiReceiver\AIR-CH*.DT1 | Measure-GprTimeZero
/// Import-GprProfile .\MultiReceiver\LINE-CH*.DT1 | Set-GprTimeZero -Calibration $calibration | Remove-GprWow |
///     Get-GprCmpGather | Invoke-GprMigration</code>
/// <para>A prestack image from seven receivers.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprMigration")]
[OutputType(typeof(GprProfile))]
public sealed class InvokeGprMigrationCommand : PipelineCmdlet
{
    private readonly List<GprGather> line = [];
    private VelocityChoice? velocity;

    /// <summary>A number in m/ns, the path of a velocity table, or models, which are matched to lines by name.
    /// Default: the velocity that the profile was stacked with; else, with a warning, that of the permittivity in its
    /// header.</summary>
    [Parameter(Position = 0)]
    [ValidateNotNull]
    public object[]? Velocity { get; set; }

    /// <summary>
    /// Kirchhoff, the default, takes any velocity field and spacing. Stolt is faster, for one velocity and even
    /// spacing.
    /// </summary>
    [Parameter]
    public GprMigrationMethod Method { get; set; }

    /// <summary>
    /// For Kirchhoff, how many traces are summed for each, in all. The outer quarter is tapered. Default: enough for
    /// every hyperbola that the record can hold.
    /// </summary>
    [Parameter]
    [ValidateNumber(Minimum = 3)]
    public int? Aperture { get; set; }

    private protected override void Prepare()
    {
        velocity = BindVelocity(Velocity);
        if (Method == GprMigrationMethod.Stolt && Aperture is not null)
        {
            throw new GprException(
                "StoltHasNoAperture",
                GprErrorKind.InvalidArgument,
                "-Aperture",
                "Stolt migration has no aperture.",
                "Leave it out, or use -Method Kirchhoff.");
        }
    }

    private protected override void Process(object item)
    {
        if (line.Count > 0 && !(item is GprGather next && next.IsOnLineOf(line[0])))
        {
            Complete();
        }

        if (item is GprGather gather)
        {
            line.Add(gather);
            return;
        }

        GprProfile profile = item as GprProfile ?? throw WrongType(item, "profiles, traces or gathers");
        WriteObject(Migration.Apply(profile, Context, velocity?.For(profile.Line), Method, Aperture));
    }

    private protected override void Complete()
    {
        GprGather[] gathers = [.. line];
        line.Clear();
        if (gathers is [var first, ..])
        {
            Guard(first, () => WriteObject(Method == GprMigrationMethod.Kirchhoff
                ? PrestackMigration.Apply(gathers, Context, velocity?.For(first.Line), Aperture)
                : throw new GprException(
                    "StoltNeedsSection",
                    GprErrorKind.InvalidArgument,
                    first.Line,
                    "Stolt migration does not take gathers.",
                    "Run Invoke-GprCmpStack first, or use -Method Kirchhoff.")));
        }
    }
}
