using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Reads targets from a table, such as a survey's targets.csv, edited or not.</summary>
/// <remarks>
/// <para>The table may be CSV or .xlsx. Each row needs <c>Line</c>, <c>Position</c> and <c>Depth</c>, which is taken as
/// it stands. A row that you add gets its velocity and time from the others. A range that no longer holds its depth is
/// dropped, with a warning. So are coordinates that no longer fit an edited <c>Position</c>, where the other rows of
/// its line, or the line's own table beside it, show that.</para>
/// <para>To make changes last over later runs of a survey, give <c>Invoke-GprSurvey -Correction</c> instead.</para>
/// </remarks>
/// <example>
/// <code>'Line,Position,Depth,Label', 'LINE001,2.4,0.55,Gas' | Set-Content checked.csv
/// Import-GprTarget checked.csv</code>
/// <para>Reads one target, with its label.</para>
/// </example>
[Cmdlet(VerbsData.Import, "GprTarget", DefaultParameterSetName = PathSet)]
[OutputType(typeof(GprTarget))]
public sealed class ImportGprTargetCommand : ReaderCmdlet
{
    private protected override void Read(string path) => WriteObject(
        Directory.Exists(path)
            ? throw new GprException(
                "NotAFile", GprErrorKind.InvalidArgument, path, "This is a folder.", "Name the targets.csv in it.")
            : MovedTargets.Check(TargetTableReader.Read(path, Context), path, Context),
        enumerateCollection: true);
}
