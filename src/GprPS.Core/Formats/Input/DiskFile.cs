namespace GprPS.Core.Formats;

/// <summary>A file on disk.</summary>
internal sealed class DiskFile(string path, FolderListings folders, FileShare share = FileShare.Read) : InputFile
{
    private long? length;

    public override string SourcePath => path;

    public override string Label => path;

    public override string Name => Path.GetFileName(path);

    public override long Length => length ??= MeasureLength();

    // By default a file that is open for writing is refused: it may still be growing.
    public override Stream Open() => new FileStream(path, FileMode.Open, FileAccess.Read, share, bufferSize: 1);

    public override InputFile? Sibling(string name) =>
        folders.Find(Path.GetDirectoryName(path) ?? "", name) is { } found ? new DiskFile(found, folders, share) : null;

    public override IEnumerable<InputFile> Namesakes() => folders.WithStem(Path.GetDirectoryName(path) ?? "", Stem)
        .Select(found => new DiskFile(found, folders, share))
        .Where(other => other.Name != Name);

    // FileInfo.Length would give the size of a symbolic link, not of its target.
    private long MeasureLength()
    {
        using var stream = Open();
        return stream.Length;
    }
}
