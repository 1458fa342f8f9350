namespace GprPS.Core.Formats;

/// <summary>A file on disk.</summary>
internal sealed class DiskFile(string path, FolderListings folders, FileShare share = FileShare.Read) : InputFile
{
    private long? length;

    public override string SourcePath => path;

    public override string Label => path;

    public override string Name => Path.GetFileName(path);

    public override long Length => length ??= MeasureLength();

    // By default a file that is open for writing is refused: it may still be growing. Windows lets another
    // shard replace a result meanwhile only if Delete is shared.
    public override Stream Open() => new FileStream(
        FileNames.Openable(path), FileMode.Open, FileAccess.Read, share | FileShare.Delete, bufferSize: 1);

    public override InputFile? Sibling(string name) =>
        folders.Find(Path.GetDirectoryName(path) ?? "", name) is { } found ? new DiskFile(found, folders, share) : null;

    public override IEnumerable<InputFile> Namesakes() => folders.WithStem(Path.GetDirectoryName(path) ?? "", Stem)
        .Select(found => new DiskFile(found, folders, share))
        .Where(other => other.Name != Name);

    // An unpacked project keeps each line in a folder of the line's name, and its own files one level up.
    public override IEnumerable<InputFile> ProjectFiles(string extension)
    {
        string folder = Path.GetDirectoryName(path) ?? "";
        bool isOwnFolder = Path.GetFileName(folder).Equals(Stem, StringComparison.OrdinalIgnoreCase);
        var found = folders.WithExtension(folder, extension).ToList();
        try
        {
            found.AddRange(
                isOwnFolder && Path.GetDirectoryName(folder) is { } above
                    ? folders.WithExtension(above, extension)
                    : []);
        }
        catch (UnauthorizedAccessException)
        {
            // The right to read a line need not reach the folder above it.
        }

        return found.Select(other => new DiskFile(other, folders, share))
            .Where(other => !RadarNames.IsResourceFork(other.Name));
    }

    // FileInfo.Length would give the size of a symbolic link, not of its target.
    private long MeasureLength()
    {
        using var stream = Open();
        return stream.Length;
    }
}
