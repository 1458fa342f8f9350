using GprPS.Core.Simulation;

namespace GprPS.Commands;

/// <summary>Writes a simulated survey as real instrument files, with its true answer.</summary>
/// <remarks>
/// <para>Use it to learn the commands, or to check a recipe before it meets field data. The traces come from ray tracing,
/// with direct waves, the antenna's pattern and noise. The true positions, depths and velocities are in <c>truth.json</c>,
/// which no processing command reads.</para>
/// </remarks>
/// <example>
/// <code>New-GprSyntheticSurvey .\Practice</code>
/// <para>Writes four GSSI lines with GPS.</para>
/// </example>
/// <example>
/// <code>
/// $null = New-GprSyntheticSurvey .\Deck -Kind Concrete -Seed 7
/// (Get-Content .\Deck\truth.json -Raw | ConvertFrom-Json).lines[0].targets | Format-Table
/// </code>
/// <para>Writes two lines over bars, and lists where the bars of the first one really are.</para>
/// </example>
[Cmdlet(VerbsCommon.New, "GprSyntheticSurvey", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class NewGprSyntheticSurveyCommand : GprCmdlet
{
    /// <summary>The folder to write into, which is made if needed. Taken literally.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    /// <summary>
    /// Standard, the default: timed lines with GPS, stops and marks, over layers and pipes. MultiReceiver: seven channels and an
    /// air shot. Diffraction: deep pipes. Concrete: bars in a changing velocity. Grid: parallel lines over bars and pipes.
    /// Slab: parallel lines over two mats and a conduit; as with a real antenna, time zero is not on the first peak.
    /// Road: three lanes over asphalt on a base, whose floors lie 0.14 and 0.39 m deep at 10 m along the first.
    /// </summary>
    [Parameter(Position = 1)]
    public GprSurveyKind Kind { get; set; }

    /// <summary>Chooses the targets' places, the stops, the receivers' delays and the noise. The same seed gives the same files. Default: 1.</summary>
    [Parameter]
    public int Seed { get; set; } = 1;

    /// <summary>Replaces the files of an earlier synthetic survey. Other files of the same names are never replaced.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => Guard(Path, () =>
    {
        string folder = ResolveLiteral(Path);
        var survey = new SyntheticSurvey(Kind, Seed);
        survey.RequireRoom(folder, Force);
        if (ShouldProcess(folder, $"Write a synthetic survey of the kind {Kind}"))
        {
            foreach (string file in survey.Write(folder, Context))
            {
                WriteObject(WriterCmdlet.FileItem(file));
            }
        }
    });
}
