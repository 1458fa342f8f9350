namespace GprPS.Core.Formats;

/// <summary>The files of one Shapefile, before they are saved.</summary>
/// <param name="Path">That of its .shp file.</param>
/// <param name="Files">All that it writes.</param>
internal sealed record Shapefile(string Path, (string Path, byte[] Content)[] Files)
{
    /// <summary>The other files that saving it replaces or removes.</summary>
    public string[] Companions => [.. Files.Select(file => file.Path).Where(path => path != Path), .. Indexes];

    // GIS programs add these. Those of an earlier file would hide the features of a new one.
    private string[] Indexes =>
        Array.ConvertAll(["qix", "sbn", "sbx"], end => System.IO.Path.ChangeExtension(Path, end));

    /// <summary>One for each layer, since a Shapefile has one kind of shape and one table.</summary>
    /// <param name="drawing">What they hold.</param>
    /// <param name="path">Where it goes. With several layers, each adds its name.</param>
    /// <param name="usersFile">The .prj file that the user gave, which is never replaced.</param>
    /// <param name="step">Receives what the format cannot hold.</param>
    public static Shapefile[] Of(Drawing drawing, string path, string? usersFile, Step step)
    {
        var layers = drawing.Features.GroupBy(drawn => drawn.Feature.Layer.Name).ToList();
        return [.. layers.Select(layer =>
        {
            string stem = System.IO.Path.ChangeExtension(path, null) + (layers.Count > 1 ? "_" + layer.Key : "");
            return new Shapefile(stem + ".shp", [.. ShapefileWriter.Files(drawing with { Features = [.. layer] }, step)
                .Select(file => (Path: stem + file.Ending, file.Content))
                .Where(file => usersFile is null || !FileIdentity.AreSame(file.Path, usersFile))]);
        })];
    }

    public void Save() =>
        AtomicFile.WriteAll(Files.Select(file => AtomicFile.Holding(file.Path, file.Content)), Indexes);
}
