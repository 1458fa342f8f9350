using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Saves tracks, targets, pipes and layers as GeoJSON, KML or GPX, or as a DXF drawing or a Shapefile.</summary>
/// <remarks>
/// <para>A profile or a pipe becomes a line and a target a point, with their main values as properties. A layer
/// becomes pieces of its line, up to a metre long, each with its depth and thickness. Anything
/// without coordinates is an error, and the rest is still written. Targets that come with the pipes that were joined
/// from them are drawn with their corrected depths, as in a survey.</para>
/// <para>GeoJSON, KML and GPX are in WGS 84, and need GPS. DXF and Shapefile are in the UTM zone, in the system that
/// <c>-Projection</c> names, or without GPS in the site's own plane. They say which, and how good the positions are.
/// A Shapefile holds one kind of thing, so several kinds give a file each, such as site_Pipes.shp.</para>
/// <para>One file takes any number of targets, pipes and layers, and one profile; with <c>-Combine</c> it takes all profiles.
/// A folder gets a file for each profile, one each for the targets and layers of a line, and one for the pipes.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\LINE001.DZT | Export-GprMap .\LINE001.kml</code>
/// <para>Saves one track for Google Earth.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\*.DZT | Export-GprMap .\Site12.geojson -Combine</code>
/// <para>Puts all lines of a survey on one map.</para>
/// </example>
/// <example>
/// <code>Import-GprDzt .\Site12\*.DZT | Export-GprMap .\Site12.dxf -Combine -Projection 32630</code>
/// <para>Draws them for a CAD program, in UTM zone 30 north.</para>
/// </example>
[Cmdlet(VerbsData.Export, "GprMap", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportGprMapCommand : WriterCmdlet
{
    private readonly List<Tuple<IGprObject, IReadOnlyList<MapFeature>>> waiting = [];
    private string extension = "";
    private bool hasProfile;
    private MapProjection? projection;

    /// <summary>The format of the files in a folder. Default: GeoJson.</summary>
    [Parameter]
    public GprMapFormat? Format { get; set; }

    /// <summary>Puts all profiles into the one file that -Path names.</summary>
    [Parameter]
    public SwitchParameter Combine { get; set; }

    /// <summary>
    /// The coordinate system of a DXF drawing or a Shapefile: a UTM zone's EPSG code, or a .prj file. Default: the UTM
    /// zone, or without GPS the site's own plane.
    /// </summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Projection { get; set; }

    /// <summary>
    /// Metric, or Imperial for a DXF drawing whose labels are in feet and inches. The site's own plane is then drawn in
    /// feet; a projection keeps its own unit. Other formats are always in metres. Default: Metric.
    /// </summary>
    [Parameter]
    public GprUnit Unit { get; set; }

    private bool IsDrawing => extension is ".dxf" or ".shp";

    private protected override void Prepare()
    {
        base.Prepare();
        extension = ChooseExtension(Format, [".geojson", ".json"], [".kml"], [".gpx"], [".dxf"], [".shp"]);
        if (Combine && FileExtension is null)
        {
            throw Refuse(
                "CombineNeedsFile",
                Path,
                "-Combine writes one file, and this is a folder.",
                "Give -Path a name such as lines.geojson.");
        }

        if (Unit != GprUnit.Metric && extension != ".dxf")
        {
            Context.Warn(NoticeKinds.NoEffect, Path, "-Unit has no effect: only a DXF can show feet and inches.");
        }

        if (Projection is not null)
        {
            projection = IsDrawing
                ? MapProjection.Read(PathArgument.ExistingFile(Projection, ResolveLiteral) ?? Projection)
                : throw Refuse(
                    "ProjectionNeedsDrawing",
                    Path,
                    "GeoJSON, KML and GPX are always in WGS 84.",
                    "Leave out -Projection, or write a .dxf or .shp file.");
        }
    }

    private protected override void Process(object item)
    {
        // A pipe that comes later may correct a target's depth, and give it its place.
        if (item is GprTarget or GprPipe)
        {
            waiting.Add(Tuple.Create((IGprObject)item, (IReadOnlyList<MapFeature>)[]));
            return;
        }

        IReadOnlyList<MapFeature> features = PlacedFeatures(item);
        var source = (IGprObject)item;
        if (source is GprProfile && FileExtension is null)
        {
            Save([Tuple.Create(source, features)]);
        }
        else if (source is GprProfile && !Combine && hasProfile)
        {
            throw Refuse(
                "OneFileManyObjects",
                source.Subject,
                $"{Path} is one file, and an earlier line has taken it.",
                "Add -Combine, or give -Path a folder, without an extension.");
        }
        else
        {
            hasProfile |= source is GprProfile;
            waiting.Add(Tuple.Create(source, features));
        }
    }

    private protected override void Complete()
    {
        var others = waiting.ToLookup(entry => entry.Item1, entry => entry.Item2);
        var placed = new List<Tuple<IGprObject, IReadOnlyList<MapFeature>>>();
        foreach (IGprObject item in JoinedTargets.Prefer(waiting.ConvertAll(entry => entry.Item1)))
        {
            Guard(item, () => placed.Add(
                Tuple.Create(item, item is GprTarget or GprPipe ? PlacedFeatures(item) : others[item].First())));
        }

        foreach (var file in placed.GroupBy(entry => FileExtension ?? entry.Item1.FileStem))
        {
            Guard(file.First().Item1, () => Save([.. file]));
        }
    }

    private static bool Has(IReadOnlyList<MapFeature> features, Func<MapPoint, bool> isPlaced) =>
        features.Any(feature => feature.Points.Any(isPlaced));

    private static GprException Refuse(string id, string subject, string cause, string cure) =>
        new(id, GprErrorKind.InvalidArgument, subject, cause, cure);

    private static GprException NoCoordinates(IGprObject item, string cause, string cure) =>
        new("NoCoordinates", GprErrorKind.InvalidData, item.Subject, cause, cure);

    private IReadOnlyList<MapFeature> PlacedFeatures(object item)
    {
        IReadOnlyList<MapFeature> features = MapFeatures.Of(item) ?? throw WrongType(item, MapFeatures.Kinds);
        return Has(features, point => point.HasGps || (IsDrawing && point.IsInPlane))
            ? features
            : throw NoCoordinates(
                (IGprObject)item,
                $"It has no GPS coordinates{(IsDrawing ? " and no X and Y" : "")}, so it cannot go on a map.",
                Has(features, point => point.IsInPlane)
                    ? "It has X and Y, which a .dxf or .shp file can hold."
                    : "Check that the line's GPS log lies beside it and has valid fixes, or place it with "
                        + "Set-GprGeometry.");
    }

    private void Save(Tuple<IGprObject, IReadOnlyList<MapFeature>>[] items)
    {
        // A file has one coordinate system: whichever places more of its items.
        bool byGps = items.Count(item => Has(item.Item2, point => point.HasGps))
            >= items.Count(item => Has(item.Item2, point => point.IsInPlane)) || !IsDrawing;
        bool IsPlaced(MapPoint point) => byGps ? point.HasGps : point.IsInPlane;
        foreach (IGprObject item in items.Where(item => !Has(item.Item2, IsPlaced)).Select(item => item.Item1))
        {
            string cause = $"It has no {(byGps ? "GPS coordinates" : "X and Y")}, which place the rest of the file.";
            WriteError(ToRecord(NoCoordinates(item, cause, "Write it to a file of its own."), item));
        }

        IGprObject first = items[0].Item1;
        MapFeature[] features =
            [.. items.SelectMany(item => item.Item2).Select(feature => feature.Keep(IsPlaced)).OfType<MapFeature>()];
        if (!IsDrawing)
        {
            Action<Stream, IReadOnlyList<MapFeature>> write = extension switch
            {
                ".kml" => KmlWriter.Write,
                ".gpx" => GpxWriter.Write,
                _ => GeoJsonWriter.Write,
            };
            Save(first, extension, stream => write(stream, features));
            return;
        }

        string path = PathFor(first, extension);
        Step step = Context.Begin(MyInvocation.MyCommand.Name, path);
        GprUnit shown = extension == ".dxf" ? Unit : GprUnit.Metric;
        Drawing drawing = byGps
            ? DrawingFrame.ByGps(features, projection, step, shown)
            : DrawingFrame.InPlane(features, projection, step, shown: shown);
        if (extension == ".dxf")
        {
            Save(first, extension, stream => DxfWriter.Write(stream, drawing));
            return;
        }

        // All are asked for before any is written, or a refusal would leave new files beside old ones.
        foreach (Shapefile shapefile in Array.FindAll(
            Shapefile.Of(drawing, path, projection?.Source, step), each => MayWrite(each.Path, first, each.Companions)))
        {
            shapefile.Save();
            WriteFile(shapefile.Path);
        }
    }
}
