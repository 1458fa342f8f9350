using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>A survey folder, and the paths that asked for it: the folder itself, or some files in it.</summary>
internal sealed record SurveyRequest(string Root, IReadOnlyList<string> Paths)
{
    /// <summary>Beside the survey folder; inside it when that is the root of a drive or share.</summary>
    public string DefaultOutputPath =>
        Path.GetDirectoryName(Root) is null ? Path.Combine(Root, "results") : Root + "-results";

    /// <summary>One request for each folder, however it is spelled. The first spelling serves for all.</summary>
    public static List<SurveyRequest> Group(IEnumerable<string> paths) =>
    [
        .. paths.Select(Normalize).Select(path => (Path: path, Folder: FolderOf(path)))
            .GroupBy(given => FileIdentity.Of(given.Folder))
            .Select(group => group.First().Folder is var root && group.Any(given => given.Path == given.Folder)
                ? new SurveyRequest(root, [root])
                : new SurveyRequest(
                    root, [.. group.Select(given => Path.Combine(root, Path.GetFileName(given.Path))).Distinct()])),
    ];

    /// <summary>The lines that were asked for, and that fall to this shard.</summary>
    public IReadOnlyList<SurveyLine> Select(SurveyCatalog catalog, Shard? shard)
    {
        var lines = catalog.Lines;
        if (!Paths.Contains(Root))
        {
            static IEnumerable<string> FilesOf(SurveyLine line) => line.Source.Files.Concat(line.Source.Companions);

            // Two names in a folder may be links to one file, so identity decides only where no name matches.
            var asked = new HashSet<string>(Paths);
            var respelled = new HashSet<FileIdentity>(Paths.Except(lines.SelectMany(FilesOf)).Select(FileIdentity.Of));
            lines = [.. lines.Where(line => FilesOf(line).Any(path =>
                asked.Contains(path) || (respelled.Count > 0 && respelled.Contains(FileIdentity.Of(path)))))];
            if (lines.Count == 0)
            {
                throw new GprException(
                    "NotALine",
                    GprErrorKind.InvalidArgument,
                    Paths[0],
                    "This is not a radar file.",
                    "Give the survey folder, or radar files in it.");
            }
        }

        return shard is null ? lines : [.. lines.Where(shard.Contains)];
    }

    private static string Normalize(string path)
    {
        var full = FileNames.Full(path);
        return Path.GetDirectoryName(full) is null ? full : full.TrimEnd(Path.DirectorySeparatorChar);
    }

    private static string FolderOf(string path) =>
        Directory.Exists(path) ? path
        : FileNames.Exists(path) ? Path.GetDirectoryName(path)!
        : throw new GprException(
            "PathNotFound",
            GprErrorKind.ObjectNotFound,
            path,
            "There is no such folder or file.",
            "Check the spelling and the current location.");
}
