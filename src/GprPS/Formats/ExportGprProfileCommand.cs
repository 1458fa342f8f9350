using GprPS.Core.Formats;

namespace GprPS.Commands;

/// <summary>Saves profiles as .npz, SEG-Y, DZT, DT1 or CSV.</summary>
/// <remarks>
/// <para>An .npz keeps everything, and NumPy opens it. The other formats are for other software; a warning names what each
/// cannot hold of a profile. A DT1 gets its HD file, and coordinates go into a DZG or GPS file. Only the file that holds
/// the samples is returned.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\*.DZT | Invoke-GprBandPass | Export-GprProfile .\filtered</code>
/// <para>Saves each line as an .npz in the folder, which is made if needed.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Export-GprProfile .\LINE001.sgy</code>
/// <para>Converts one line to SEG-Y.</para>
/// </example>
[Cmdlet(VerbsData.Export, "GprProfile", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGprProfileCommand : WriterCmdlet
{
    private string extension = "";

    /// <summary>The format of the files in a folder. Default: Npz.</summary>
    [Parameter]
    public GprProfileFormat? Format { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        extension = ChooseExtension(Format, [".npz"], [".sgy", ".segy"], [".DZT"], [".DT1"], [".csv"]);
    }

    private protected override void Process(object item)
    {
        GprProfile profile = AsProfile(item);
        string path = PathFor(profile, extension);
        var export = new ProfileExport(profile, path);

        // Every file is checked before any is touched.
        if (!MayWrite(path, profile, [.. export.Companions.Select(companion => companion.Path), .. export.StaleCompanions]))
        {
            return;
        }

        export.Write(Context);
        WriteFile(path);
    }
}
