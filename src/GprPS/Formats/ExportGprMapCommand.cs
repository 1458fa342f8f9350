using GprPS.Core.Formats;
using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Saves the GPS tracks of profiles, and the places of targets, as GeoJSON, KML or GPX.</summary>
/// <remarks>
/// <para>A profile becomes a line and a target a point, in WGS 84, with their main values as properties. Anything without
/// coordinates is an error, and the rest is still written.</para>
/// <para>One file takes any number of targets, and one profile; with <c>-Combine</c> it takes all profiles. A folder gets a
/// file for each profile, and one for the targets of each line.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Export-GprMap .\LINE001.kml</code>
/// <para>Saves one track for Google Earth.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\*.DZT | Export-GprMap .\Site12.geojson -Combine</code>
/// <para>Puts all lines of a survey on one map.</para>
/// </example>
[Cmdlet(VerbsData.Export, "GprMap", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGprMapCommand : WriterCmdlet
{
    private readonly List<Tuple<IGprObject, MapFeature>> waiting = [];
    private string extension = "";

    /// <summary>The format of the files in a folder. Default: GeoJson.</summary>
    [Parameter]
    public GprMapFormat? Format { get; set; }

    /// <summary>Puts all profiles into the one file that -Path names.</summary>
    [Parameter]
    public SwitchParameter Combine { get; set; }

    private protected override void Prepare()
    {
        base.Prepare();
        extension = ChooseExtension(Format, [".geojson", ".json"], [".kml"], [".gpx"]);
        if (Combine && FileExtension is null)
        {
            throw new GprException(
                "CombineNeedsFile",
                GprErrorKind.InvalidArgument,
                Path,
                "-Combine writes one file, and this is a folder.",
                "Give -Path a name such as lines.geojson.");
        }
    }

    private protected override void Process(object item)
    {
        var (source, feature) = item switch
        {
            GprProfile profile => ((IGprObject)profile, MapFeature.Of(profile)),
            GprTarget target => (target, TargetFeature.Of(target)),
            _ => throw WrongType(item, "profiles, traces or targets"),
        };
        if (feature is null)
        {
            throw new GprException(
                "NoCoordinates",
                GprErrorKind.InvalidData,
                source.Subject,
                "It has no GPS coordinates, so it cannot go on a map.",
                "Check that the line's GPS log lies beside it and has valid fixes.");
        }

        if (source is GprProfile && FileExtension is null)
        {
            Save(source, [feature]);
        }
        else if (source is GprProfile && !Combine && waiting.Exists(earlier => earlier.Item1 is GprProfile))
        {
            throw new GprException(
                "OneFileManyObjects",
                GprErrorKind.InvalidArgument,
                source.Subject,
                $"{Path} is one file, and an earlier line has taken it.",
                "Add -Combine, or give -Path a folder, without an extension.");
        }
        else
        {
            waiting.Add(Tuple.Create(source, feature));
        }
    }

    private protected override void Complete()
    {
        foreach (var file in waiting.GroupBy(entry => FileExtension ?? entry.Item1.FileStem))
        {
            Guard(file.First().Item1, () => Save(file.First().Item1, [.. file.Select(entry => entry.Item2)]));
        }
    }

    private void Save(IGprObject item, MapFeature[] features)
    {
        Action<Stream, IReadOnlyList<MapFeature>> write = extension switch
        {
            ".kml" => KmlWriter.Write,
            ".gpx" => GpxWriter.Write,
            _ => GeoJsonWriter.Write,
        };
        Save(item, extension, stream => write(stream, features));
    }
}
