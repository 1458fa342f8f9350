namespace GprPS.Core.Formats;

/// <summary>Finds files by name in any letter case, listing each folder once. One thread may use it at a time.</summary>
internal sealed class FolderListings
{
    private readonly Dictionary<string, ILookup<string, string>> folders = new(StringComparer.Ordinal);
    private readonly Dictionary<string, ILookup<string, string>> stems = new(StringComparer.Ordinal);
    private readonly Dictionary<(string Folder, string Extension), string[]> kinds = [];

    /// <summary>Starts from files that are already known, so that their folders are never listed.</summary>
    public static FolderListings Of(IEnumerable<string> paths)
    {
        var listings = new FolderListings();
        foreach (var folder in paths.GroupBy(path => Path.GetDirectoryName(path) ?? "", StringComparer.Ordinal))
        {
            listings.folders[folder.Key] = ByName(folder);
        }

        return listings;
    }

    public string? Find(string folder, string name)
    {
        // Where case matters, a.DZT and A.DZT may each have a companion of their own.
        var stem = RadarNames.Stem(name);
        return List(folder)[name]
            .OrderBy(path => RadarNames.Stem(Path.GetFileName(path)) == stem ? 0 : 1)
            .ThenBy(path => path, StringComparer.Ordinal)
            .FirstOrDefault();
    }

    /// <summary>The files with this stem, and those that add a channel's suffix to it, in order of path.</summary>
    public IEnumerable<string> WithStem(string folder, string stem)
    {
        if (!stems.TryGetValue(folder, out var files))
        {
            static IEnumerable<string> Stems(string name) =>
                new[] { RadarNames.Stem(name), RadarNames.SplitChannel(name).Line }.Distinct();
            stems[folder] = files = List(folder).SelectMany(paths => paths)
                .SelectMany(path => Stems(Path.GetFileName(path)), (path, key) => (path, key))
                .ToLookup(file => file.key, file => file.path, StringComparer.OrdinalIgnoreCase);
        }

        return files[stem].OrderBy(path => path, StringComparer.Ordinal);
    }

    /// <summary>The files with this extension, in order of path.</summary>
    public IEnumerable<string> WithExtension(string folder, string extension) =>
        kinds.TryGetValue((folder, extension), out var files) ? files : kinds[(folder, extension)] =
        [
            .. List(folder).Where(paths => RadarNames.HasExtension(paths.Key, extension)).SelectMany(paths => paths)
                .OrderBy(path => path, StringComparer.Ordinal),
        ];

    private ILookup<string, string> List(string folder) => folders.TryGetValue(folder, out var files)
        ? files
        : folders[folder] = ByName(Directory.EnumerateFiles(folder.Length == 0 ? "." : folder));

    private static ILookup<string, string> ByName(IEnumerable<string> paths) =>
        paths.ToLookup(path => Path.GetFileName(path), StringComparer.OrdinalIgnoreCase);
}
