using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Reads velocity models from a table, one for each line that it names.</summary>
/// <remarks>
/// <para>The table is one that <c>Export-GprVelocity</c> wrote, or your own with the column <c>Velocity</c> and any of
/// <c>Position</c>, <c>Time</c> or <c>Depth</c>, <c>Kind</c>, <c>Line</c> and <c>Confidence</c>. It may be CSV or .xlsx,
/// and its rows may come in any order. A header may name a unit, as in <c>Velocity (cm/ns)</c>.</para>
/// </remarks>
/// <example>
/// <code>'Depth,Velocity', '0.12,0.13', '0.12,0.10' | Set-Content slab.csv
/// Import-GprVelocity slab.csv</code>
/// <para>Reads a layer of 0.13 m/ns over one of 0.10 m/ns.</para>
/// </example>
[Cmdlet(VerbsData.Import, "GprVelocity", DefaultParameterSetName = PathSet)]
[OutputType(typeof(GprVelocityModel))]
public sealed class ImportGprVelocityCommand : ReaderCmdlet
{
    private protected override void Read(string path) => WriteObject(
        Directory.Exists(path)
            ? throw new GprException(
                "NotAFile", GprErrorKind.InvalidArgument, path, "This is a folder.",
                "Name its files, as in *.velocity.csv.")
            : VelocityCsv.Read(path, Context),
        enumerateCollection: true);
}
