namespace GprPS.Core.Formats;

/// <summary>The recording that a profile was read from, with its headers and logs. No writer replaces them.</summary>
internal static class FieldFiles
{
    /// <summary>The file that it was read from, and those that were joined to it.</summary>
    public static IEnumerable<string> SourcesOf(GprProfile profile) =>
        $"{profile.SourcePath}\n{profile.Header.JoinedPaths}".Split(['\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The first of these paths that leads to one of them.</summary>
    public static string? FirstAmong(IReadOnlyList<string> paths, GprProfile profile) =>
        SourcesOf(profile).Select(source => FirstAmong(paths, source)).FirstOrDefault(path => path is not null);

    // An .npz is the project's own, and no field file.
    private static string? FirstAmong(IEnumerable<string> paths, string sourcePath)
    {
        if (RadarNames.HasExtension(sourcePath, ".npz") || !FileNames.Exists(sourcePath))
        {
            return null;
        }

        var companions = LineFinder.Companions(new DiskFile(sourcePath, new FolderListings()))
            .Select(file => file.SourcePath);
        var own = new HashSet<FileIdentity>(companions.Append(sourcePath).Select(FileIdentity.Of));
        return paths.FirstOrDefault(path => own.Contains(FileIdentity.Of(path)));
    }
}
