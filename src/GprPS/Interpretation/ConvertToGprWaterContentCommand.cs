using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Turns velocities into water content, or into porosity below the water table.</summary>
/// <remarks>
/// <para>Takes velocity models, or numbers in m/ns. RMS velocities become interval velocities first. The result is a row
/// for each knot of the model, with its position, time and depth, ready for <c>Export-Csv</c>.</para>
/// </remarks>
/// <example>
/// <code>0.06, 0.10, 0.14 | ConvertTo-GprWaterContent</code>
/// <para>The water content of three soils.</para>
/// </example>
/// <example>
/// <code>New-GprVelocity -Velocity 0.09, 0.07 -Depth 3, 8 | ConvertTo-GprWaterContent -Method Crim -MatrixPermittivity 5</code>
/// <para>The porosity of a saturated gravel.</para>
/// </example>
[Cmdlet(VerbsData.ConvertTo, "GprWaterContent")]
[OutputType(typeof(GprWaterContent))]
public sealed class ConvertToGprWaterContentCommand : PipelineCmdlet
{
    /// <summary>Topp, the default, is for mineral soils at any saturation. Crim and Linear are for saturated ground.</summary>
    [Parameter(Position = 0)]
    public GprWaterContentMethod Method { get; set; }

    /// <summary>For Crim and Linear, the relative permittivity of the grains. Default: 4.6.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 1)]
    public double? MatrixPermittivity { get; set; }

    /// <summary>For Crim and Linear, the relative permittivity of the water. Default: 80.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 1)]
    public double? WaterPermittivity { get; set; }

    private protected override void Prepare()
    {
        if (Method == GprWaterContentMethod.Topp && (MatrixPermittivity ?? WaterPermittivity) is not null)
        {
            throw new GprException("ToppHasNoParameters", GprErrorKind.InvalidArgument, "-Method", "Topp's relation takes no permittivities.", "Add -Method Crim, or leave them out.");
        }
    }

    private protected override void Process(object item)
    {
        GprVelocityModel model = item as GprVelocityModel
            ?? VelocityModels.Constant(VelocityLimits.Require(PickReader.AsNumber(item) ?? throw WrongType(item, "velocity models or numbers"), MyInvocation.MyCommand.Name));
        WriteObject(WaterContent.Of(model, Context, Method, MatrixPermittivity, WaterPermittivity), enumerateCollection: true);
    }
}
