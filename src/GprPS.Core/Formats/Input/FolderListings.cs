namespace GprPS.Core.Formats;

/// <summary>Finds files by name in any letter case, listing each folder once. One thread may use it at a time.</summary>
internal sealed class FolderListings
{
    private readonly Dictionary<string, ILookup<string, string>> folders = new(StringComparer.Ordinal);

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
        if (!folders.TryGetValue(folder, out var files))
        {
            folders[folder] = files = ByName(Directory.EnumerateFiles(folder.Length == 0 ? "." : folder));
        }

        // Where case matters, a.DZT and A.DZT may each have a companion of their own.
        var stem = RadarNames.Stem(name);
        return files[name]
            .OrderBy(path => RadarNames.Stem(Path.GetFileName(path)) == stem ? 0 : 1)
            .ThenBy(path => path, StringComparer.Ordinal)
            .FirstOrDefault();
    }

    private static ILookup<string, string> ByName(IEnumerable<string> paths) =>
        paths.ToLookup(path => Path.GetFileName(path), StringComparer.OrdinalIgnoreCase);
}
