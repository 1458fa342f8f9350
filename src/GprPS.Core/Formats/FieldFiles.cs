namespace GprPS.Core.Formats;

/// <summary>The recording that a profile was read from, with its headers and logs. No writer replaces them.</summary>
internal static class FieldFiles
{
    /// <summary>
    /// The first of these paths that leads to one of them. An .npz is the project's own, and no field file.
    /// </summary>
    public static string? FirstAmong(IEnumerable<string> paths, string sourcePath)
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
