using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Writes depth slices as one VTK volume, which ParaView opens.</summary>
/// <remarks>
/// <para>x and y are those of the slices, in m. z points up: it is the height, or minus the depth or time. The volume holds
/// <c>amplitude</c>, and <c>covered</c>, which is 0 where no line came near. A folder as <c>-Path</c> gets <c>slices.vtk</c>.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Grid\*.DZT | Set-GprTimeZero | Remove-GprBackground | ConvertTo-GprDepth -Velocity 0.11 |
///     Get-GprDepthSlice | Export-GprVolume .\grid.vtk</code>
/// <para>Writes the whole grid, in depth.</para>
/// </example>
[Cmdlet(VerbsData.Export, "GprVolume", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGprVolumeCommand : WriterCmdlet
{
    private readonly List<GprDepthSlice> slices = [];

    private protected override void Prepare()
    {
        base.Prepare();
        if (FileExtension is not (null or ".vtk"))
        {
            throw new GprException("UnknownFormat", GprErrorKind.InvalidArgument, Path, "Volumes are written as .vtk.", "Change the extension, or give a folder.");
        }
    }

    private protected override void Process(object item) => slices.Add(item as GprDepthSlice ?? throw WrongType(item, "the slices of Get-GprDepthSlice"));

    private protected override void Complete()
    {
        foreach (var set in slices.GroupBy(slice => slice.Set))
        {
            Guard(set.First(), () => Save(set.Key, ".vtk", stream => VtkVolume.Write(stream, [.. set])));
        }
    }
}
