namespace GprPS.Core.Formats;

/// <summary>A file to read, on disk or inside a project archive, and the way to its companions.</summary>
internal abstract class InputFile
{
    private const int PeekBytes = 1024;

    /// <summary>The file on disk: for a member of an archive, the archive.</summary>
    public abstract string SourcePath { get; }

    /// <summary>How messages name the file.</summary>
    public abstract string Label { get; }

    public abstract string Name { get; }

    public abstract long Length { get; }

    public string Stem => RadarNames.Stem(Name);

    /// <summary>Opens a seekable stream of its own, so that threads can read side by side.</summary>
    public abstract Stream Open();

    /// <summary>The file of this name in the same folder, in any letter case.</summary>
    public abstract InputFile? Sibling(string name);

    /// <summary>The other files in the folder that have this one's stem, or are channels of a line of that name.</summary>
    public virtual IEnumerable<InputFile> Namesakes() => [];

    /// <summary>
    /// The files of a kind that may speak for this one among others: in its folder, or its project's.
    /// </summary>
    public abstract IEnumerable<InputFile> ProjectFiles(string extension);

    public InputFile? Companion(string extension) => Sibling(Stem + extension);

    /// <summary>
    /// A companion that all channels of a line may share, and that then has no channel suffix. A recording of that name
    /// has first claim to it.
    /// </summary>
    public InputFile? LineCompanion(string extension)
    {
        var line = RadarNames.SplitChannel(Name).Line;
        return Companion(extension)
            ?? (Sibling(line + RadarNames.Extension(Name)) is null ? Sibling(line + extension) : null);
    }

    /// <summary>The first bytes: fewer than asked for when the file is shorter.</summary>
    public virtual byte[] ReadStart(int count) => Read(0, (int)Math.Min(count, Length));

    /// <summary>Enough of the start to tell what kind of file it is. Empty if it cannot be read just now.</summary>
    public byte[] Peek()
    {
        try
        {
            return ReadStart(PeekBytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    public byte[] Read(long offset, int count)
    {
        var bytes = new byte[count];
        using var stream = Open();
        stream.Position = offset;
        stream.Fill(bytes, count);
        return bytes;
    }
}
