using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>A survey folder, and the paths that asked for it: the folder itself, or some files in it.</summary>
internal sealed record SurveyRequest(string Root, IReadOnlyList<string> Paths)
{
    /// <summary>Beside the survey folder; inside it when that is the root of a drive or share.</summary>
    public string DefaultOutputPath =>
        Path.GetDirectoryName(Root) is null ? Path.Combine(Root, "results") : Root + "-results";

    public static List<SurveyRequest> Group(IEnumerable<string> paths) =>
        [.. paths.Select(Normalize).Distinct().GroupBy(FolderOf).Select(group => new SurveyRequest(group.Key, [.. group]))];

    /// <summary>The lines that were asked for, and that fall to this shard.</summary>
    public IReadOnlyList<SurveyLine> Select(SurveyCatalog catalog, Shard? shard)
    {
        var lines = catalog.Lines;
        if (!Paths.Contains(Root))
        {
            var asked = new HashSet<string>(Paths, RealPath.Comparer);
            lines = [.. lines.Where(line => line.Source.Files.Concat(line.Source.Companions).Any(asked.Contains))];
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
        var full = Path.GetFullPath(path);
        return Path.GetDirectoryName(full) is null ? full : full.TrimEnd(Path.DirectorySeparatorChar);
    }

    private static string FolderOf(string path) =>
        Directory.Exists(path) ? path
        : File.Exists(path) ? Path.GetDirectoryName(path)!
        : throw new GprException(
            "PathNotFound",
            GprErrorKind.ObjectNotFound,
            path,
            "There is no such folder or file.",
            "Check the spelling and the current location.");
}
