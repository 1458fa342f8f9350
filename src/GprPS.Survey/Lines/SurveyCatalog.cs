using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>The lines of a survey folder, in natural order, each with an output name of its own.</summary>
internal sealed class SurveyCatalog
{
    private readonly Dictionary<string, SurveyLine> byOutputStem = new(StringComparer.OrdinalIgnoreCase);
    private readonly Lazy<HashSet<FileIdentity>> fieldFiles;

    private SurveyCatalog(string root, IReadOnlyList<LineSource> sources, IReadOnlyList<string> omissions)
    {
        Root = root;
        Omissions = omissions;
        var found = sources.Select(
            source => (Source: source, Key: KeyOf(source), Folder: FolderOf(RelativePath(source.Files[0]))))
            .OrderBy(line => line.Key, NaturalOrder.Instance).ToList();
        var namesakes = found.ToLookup(
            line => line.Folder + FileNames.SafeStem(line.Source.Name), StringComparer.OrdinalIgnoreCase);
        var lines = new List<SurveyLine>();
        foreach (var (source, key, folder) in found)
        {
            var name = FileNames.SafeStem(source.Name);
            if (namesakes[folder + name].Count() > 1)
            {
                var stem = $"{name}_{Path.GetExtension(source.Files[0]).TrimStart('.').ToUpperInvariant()}";
                name = stem;
                for (var count = 2; namesakes.Contains(folder + name) || byOutputStem.ContainsKey(folder + name); count++)
                {
                    name = FormattableString.Invariant($"{stem}_{count}");
                }
            }

            lines.Add(byOutputStem[folder + name] = new SurveyLine(source, key, folder, name, new InputFiles(source)));
        }

        Lines = lines;
        fieldFiles = new(() =>
            [.. sources.SelectMany(source => source.Files.Concat(source.Companions)).Select(FileIdentity.Of)]);
    }

    /// <summary>The survey folder.</summary>
    public string Root { get; }

    /// <summary>Every line.</summary>
    public IReadOnlyList<SurveyLine> Lines { get; }

    /// <summary>Why some folders were not searched.</summary>
    public IReadOnlyList<string> Omissions { get; }

    /// <summary>Finds the lines in a folder, leaving out whatever lies in the output folder.</summary>
    public static SurveyCatalog Find(string root, string outputPath, bool recurse, CancellationToken cancellation)
    {
        RequireApart([root], [outputPath]);
        var files = new SurveyFiles(outputPath, recurse, cancellation);
        files.Search(root);
        var catalog = new SurveyCatalog(
            root,
            LineFinder.Find(files.Paths, path => StateNames.HoldsRecord(outputPath, Relative(root, path))),
            files.Omissions);

        // Results mirror the subfolders, so those of an output folder above the survey can land inside it.
        var folders = catalog.Lines.Select(line => line.Folder.Replace('/', Path.DirectorySeparatorChar))
            .Distinct().ToList();
        RequireApart(
            [root, .. folders.Select(folder => Path.Combine(root, folder))],
            folders.Select(folder => Path.Combine(outputPath, folder)));
        return catalog;
    }

    /// <summary>Whether a path leads to a file of any line.</summary>
    public bool IsFieldFile(string path) => fieldFiles.Value.Contains(FileIdentity.Of(path));

    /// <summary>The lines that a user may mean by a line name, a relative path or a full path.</summary>
    public IReadOnlyList<SurveyLine> Named(string text)
    {
        var wanted = text.Replace('\\', '/');
        bool Is(string name) => string.Equals(name.Replace('\\', '/'), wanted, StringComparison.OrdinalIgnoreCase);

        var exact = Lines.Where(line => Is(line.Folder + line.Name)
            || line.Source.Files.Any(file => Is(file) || Is(RelativePath(file)))).ToList();
        return exact.Count > 0 ? exact : [.. Lines.Where(line => Is(line.Source.Name) || Is(line.Name))];
    }

    /// <summary>
    /// Whether an output path belongs to a line other than this one. A.velocity.png belongs to a line A.velocity if
    /// there is one, else to A.
    /// </summary>
    public bool BelongsToOther(SurveyLine line, string outputPath)
    {
        for (var dot = outputPath.LastIndexOf('.'); dot > 0; dot = outputPath.LastIndexOf('.', dot - 1))
        {
            if (byOutputStem.TryGetValue(outputPath[..dot], out var owner))
            {
                return owner.Key != line.Key;
            }
        }

        return false;
    }

    /// <summary>
    /// Makes the paths in a message relative: shards may see the survey under different paths, and the report's readers
    /// under none.
    /// </summary>
    public string WithoutRoot(string message) =>
        Path.GetDirectoryName(Root) is null
            ? message
            : message.Replace(Root.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar, "");

    private static void RequireApart(IEnumerable<string> inputFolders, IEnumerable<string> outputFolders)
    {
        var outputs = new HashSet<FileIdentity>(outputFolders.Select(FileIdentity.Of));
        if (inputFolders.FirstOrDefault(folder => outputs.Contains(FileIdentity.Of(folder))) is { } shared)
        {
            throw new GprException(
                "OutputIsInput",
                GprErrorKind.InvalidArgument,
                shared,
                "This folder holds the field files, and results could overwrite them.",
                "Give another -OutputPath; a new subfolder will do.");
        }
    }

    private static string FolderOf(string relativePath) => relativePath[..(relativePath.LastIndexOf('/') + 1)];

    private static string Relative(string root, string path) =>
        path[root.Length..].Replace(Path.DirectorySeparatorChar, '/').TrimStart('/');

    private string RelativePath(string path) => Relative(Root, path);

    private string KeyOf(LineSource source)
    {
        var path = RelativePath(source.Files[0]);
        return source.Members is [var first, ..] ? $"{path}:{first.Member.Replace('/', ':')}" : path;
    }
}
