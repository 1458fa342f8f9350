using GprPS.Core.Formats;

namespace GprPS.Commands;

/// <summary>Lists radar files and what their headers say, without reading their samples.</summary>
/// <remarks>
/// <para>Takes files and folders, and gives one row for each channel, with plain values that suit <c>Where-Object</c> and
/// <c>Export-Csv</c>. Rows can be piped to <c>Import-GprProfile</c>. In a folder, files that hold no radar data are passed
/// over. A damaged file, one of another maker, one of an unknown kind beside a radar header, and a header without its samples
/// are errors, and the rest are still listed.</para>
/// </remarks>
/// <example>
/// <code>Get-GprInfo . -Recurse | Export-Csv .\inventory.csv -NoTypeInformation</code>
/// <para>Makes an inventory of all surveys below the current folder.</para>
/// </example>
/// <example>
/// <code>Get-GprInfo .\Site12 | Where-Object HasGpsLog | Import-GprProfile</code>
/// <para>Reads the lines that have a GPS log.</para>
/// </example>
[Cmdlet(VerbsCommon.Get, "GprInfo", DefaultParameterSetName = PathSet)]
[OutputType(typeof(GprFileInfo))]
public sealed class GetGprInfoCommand : ReaderCmdlet
{
    private readonly FolderListings folders = new();

    /// <summary>Looks in the subfolders of a folder too, but for hidden and system ones.</summary>
    [Parameter]
    public SwitchParameter Recurse { get; set; }

    private protected override void Read(string path)
    {
        if (Directory.Exists(path))
        {
            var (files, subfolders) = Inventory.List(path, folders);
            files.ForEach(file => Guard(file, () => Describe(file)));
            foreach (string folder in Recurse ? subfolders : [])
            {
                Guard(folder, () => Read(folder));
            }
        }
        else if (IsNamedSingly || !FileNames.Exists(path) || LineFinder.IsRadarFile(new DiskFile(path, folders)))
        {
            Describe(path);
        }
    }

    private void Describe(string path)
    {
        Context.Cancellation.ThrowIfCancellationRequested();
        foreach (var file in RadarFile.In(path, folders))
        {
            Guard(path, () => WriteObject(Inventory.Describe(file, Context), enumerateCollection: true));
        }
    }
}
