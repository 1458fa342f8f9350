using GprPS.Core.Formats;

namespace GprPS.Commands;

/// <summary>Reads radar files of any supported format: one profile for each channel.</summary>
/// <remarks>
/// <para>Reads GSSI DZT; Sensors &amp; Software DT1 and GPZ; MALÅ RD3 and RD7; ImpulseRadar IPRB; IDS DT; SEG-2,
/// with US Radar's RAD, RA1 and RA2; Reflexw DAT and 00T to 99T; SEG-Y; gprMax output (PowerShell 7); .npz; and tables, as
/// CSV or .xlsx, with a row for each trace or sample. Headers, GPS logs and marks of the same name are read along, in any
/// letter case. Other makers' formats are refused by name, with the export to ask for.</para>
/// <para>Each path loads that file alone. Files named X-CH1, X-CH2 and so on become channels of the line X, as do
/// X.RAD, X.RA1 and X.RA2. Headers and logs that a wildcard or <c>Get-ChildItem</c> brings along are skipped, but a header
/// whose samples are missing is an error.</para>
/// </remarks>
/// <example>
/// <code>Import-GprProfile .\MultiReceiver\LINE-CH*.DT1</code>
/// <para>Reads the seven receivers of one line.</para>
/// </example>
/// <example>
/// <code>Get-ChildItem .\Site12\LINE* | Import-GprProfile | Format-Table Name, TraceCount, Warnings</code>
/// <para>Reads the lines of a folder, whatever their format, and shows what was wrong with each.</para>
/// </example>
[Cmdlet(VerbsData.Import, "GprProfile", DefaultParameterSetName = PathSet)]
[OutputType(typeof(GprProfile))]
public sealed class ImportGprProfileCommand : ImportCmdlet
{
    /// <summary>
    /// The lines to read from a GPZ project, as <c>Get-GprInfo</c> names them. Default: all. Other files hold one line.
    /// </summary>
    [Parameter(ParameterSetName = PathSet)]
    [Parameter(ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [ValidateNotNullOrEmpty]
    public string[]? Line { get; set; }

    private protected override string[]? ProjectLines => Line;

    private protected override IReadOnlyList<GprProfile> Import(RadarFile file) => file.Read(Context);
}
