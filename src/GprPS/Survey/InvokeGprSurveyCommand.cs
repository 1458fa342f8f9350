using System.Collections;
using System.Management.Automation.Runspaces;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;
using GprPS.Survey.Lines;
using GprPS.Survey.Site;

namespace GprPS.Commands;

/// <summary>Processes every radar line in a folder, and writes figures, data, a summary and a report.</summary>
/// <remarks>
/// <para>Each line goes through a recipe, and gets <c>Name.png</c> and <c>Name.npz</c> in an output folder that mirrors the
/// input folder. The survey gets <c>summary.csv</c>, <c>index.html</c> and, with GPS, <c>lines.geojson</c>.</para>
/// <para>Running again processes only the lines whose files, recipe, parameters or module version changed, so an interrupted
/// run is finished by the next. A file that is locked or still being copied is deferred.</para>
/// <para>There is one result for each line. A line that fails is also an error, which is written once the other lines and
/// the report are done, so <c>-ErrorAction Stop</c> loses no work.</para>
/// </remarks>
/// <example>
/// <code>Invoke-GprSurvey .\Site12 -OutputPath .\Site12-results</code>
/// <para>Runs the Standard recipe. Open index.html in the output folder to see the report.</para>
/// </example>
/// <example>
/// <code>Invoke-GprSurvey .\Site12 -OutputPath .\Site12-shallow -RecipeParameter @{ EndTime = 25 } -Recipe {
///     param($EndTime)
///     $input | Set-GprTimeZero | Remove-GprBackground | Select-GprWindow -Time 0, $EndTime
/// }</code>
/// <para>Runs a recipe of your own, with a parameter.</para>
/// </example>
/// <example>
/// <code>'Line,Skip,Velocity', '*,,0.1', 'LINE002,,0.12', 'LINE003,yes,' | Set-Content lines.csv
/// Invoke-GprSurvey .\Site12 -OutputPath .\Site12-targets -Recipe Targets -LineTable lines.csv</code>
/// <para>Gives one line its own velocity, and skips another.</para>
/// </example>
/// <example>
/// <code>Invoke-GprSurvey .\Site12 -OutputPath .\Site12-results -Shard 1 -ShardCount 3</code>
/// <para>Processes a third of the lines. Other machines run shards 2 and 3 into the same folder.</para>
/// </example>
/// <example runs="false">
/// <code>Invoke-GprSurvey \\files\radar\Site12 -OutputPath \\files\radar\Site12-results -Session (New-PSSession node1, node2)</code>
/// <para>Shares the survey between two machines that see the same folders.</para>
/// </example>
[Cmdlet(VerbsLifecycle.Invoke, "GprSurvey", DefaultParameterSetName = nameof(Path), SupportsShouldProcess = true)]
[OutputType(typeof(GprSurveyResult))]
public sealed partial class InvokeGprSurveyCommand : GprCmdlet
{
    private readonly List<string> paths = [];
    private readonly List<ErrorRecord> errors = [];
    private SiteRequest site = new();

    /// <summary>The survey folder; or files in it, to process only their lines. Takes wildcards.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>Like -Path, but taken exactly as typed. Binds the output of Get-ChildItem.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>
    /// The folder for the results, which is made if need be. Default: beside the survey folder, with -results added to
    /// its name.
    /// </summary>
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string? OutputPath { get; set; }

    /// <summary>
    /// What to do to each line: the name of a built-in recipe, the path of a script, or a script block. Default:
    /// Standard.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(RecipeCompleter))]
    public object Recipe { get; set; } = "Standard";

    /// <summary>
    /// Values for the recipe's parameters. One that names a line of the survey arrives as that line's channels.
    /// </summary>
    [Parameter]
    public IDictionary? RecipeParameter { get; set; }

    /// <summary>
    /// A table, CSV or .xlsx, with settings for single lines. Its columns are Line, which takes wildcards; Skip;
    /// StartX, StartY, EndX and EndY; and any parameter of the recipe. Later rows win, and editing one redoes only its
    /// lines.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? LineTable { get; set; }

    /// <summary>
    /// A table, CSV or .xlsx, that adds, removes and labels targets: Line, Action, Position, Depth or Time, and Label.
    /// Changing it processes no line again.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Correction { get; set; }

    /// <summary>
    /// The coordinate system of site.dxf: a UTM zone's EPSG code, or a .prj file. Default: the UTM zone of the survey,
    /// or without GPS the site's own plane.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Projection { get; set; }

    /// <summary>
    /// Metric, or Imperial for feet and inches in the figures, the report, the PDF and the drawing. CSV files,
    /// parameters and the tables that you write stay in metres. Changing it processes the lines again.
    /// </summary>
    [Parameter]
    public GprUnit Unit { get; set; }

    /// <summary>Also writes report.pdf, to send to a client. Adding it processes no line again.</summary>
    [Parameter]
    public SwitchParameter Pdf { get; set; }

    /// <summary>Takes in the subfolders too, but for hidden and system ones.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    /// <summary>How many lines a machine works on, and holds in memory, at once. Default: its number of processors.</summary>
    [Parameter]
    [ValidateRange(1, 1024)]
    public int? ThrottleLimit { get; set; }

    /// <summary>
    /// Processes every line again, even if nothing has changed, and even if the output folder is another survey's.
    /// </summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>How long a line's files must stand still, in seconds, before they count as copied. Default: 1.</summary>
    [Parameter]
    [ValidateNumber(Minimum = 0, Maximum = 86400)]
    public double SettleSeconds { get; set; } = 1;

    /// <summary>Which part of the survey to process, from 1 to -ShardCount.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? Shard { get; set; }

    /// <summary>How many parts the survey is split into. Every machine splits it the same way.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int? ShardCount { get; set; }

    /// <summary>
    /// Remoting sessions that run one shard each. Their machines must see both folders under the same paths.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public PSSession[]? Session { get; set; }

    private string Version =>
        MyInvocation.MyCommand.Module?.Version.ToString() ?? GetType().Assembly.GetName().Version!.ToString(3);

    private string Location => SessionState.Path.CurrentFileSystemLocation.ProviderPath;

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(null, () =>
    {
        if (Shard.HasValue != ShardCount.HasValue || Shard > ShardCount)
        {
            throw Refuse(
                "InvalidShard", "-Shard and -ShardCount go together.", "Give both, with -Shard from 1 to -ShardCount.");
        }

        if (Shard is not null && Session is not null)
        {
            throw Refuse(
                "InvalidShard", "-Session makes a shard for each session itself.", "Leave out -Shard and -ShardCount.");
        }

        site = new SiteRequest(
            FindTable(Correction), PathArgument.ExistingFile(Projection, ResolveLiteral) ?? Projection)
        {
            Unit = Unit,
            Pdf = Pdf,
            HasLineTable = LineTable is not null,
        };

        // A fault in either should show now, and not after the last line.
        _ = site.Correction is { } corrections ? CorrectionTable.Read(corrections) : null;
        _ = site.Projection is { } projection ? MapProjection.Read(projection) : null;
    });

    /// <inheritdoc/>
    protected override void ProcessRecord() => Require(
        null, () => paths.AddRange(Path.SelectMany(ResolveWildcard).Concat(LiteralPath.Select(ResolveLiteral))));

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        Require(paths.FirstOrDefault(), () =>
        {
            var script = RecipeScript.Find(Recipe, ResolveLiteral);
            var surveys = SurveyRequest.Group(paths);
            if (surveys.Count > 1 && OutputPath is not null)
            {
                throw Refuse(
                    "SeveralSurveys",
                    "One -OutputPath cannot hold several survey folders.",
                    "Give the folder above them with -Recurse, or leave out -OutputPath.");
            }

            LineTable? table = FindTable(LineTable) is { } path ? new(path, script.Parameters) : null;
            surveys.ForEach(survey => Run(survey, script, table));
        });
        errors.ForEach(WriteError);
    }

    private static GprException Refuse(string id, string cause, string cure) =>
        new(id, GprErrorKind.InvalidArgument, "Invoke-GprSurvey", cause, cure);

    private string? FindTable(string? path) =>
        path is null ? null : PathArgument.ExistingFile(path, ResolveLiteral) ?? throw new GprException(
            "PathNotFound",
            GprErrorKind.ObjectNotFound,
            ResolveLiteral(path),
            "There is no such table.",
            "Check the spelling and the current location.");
}
