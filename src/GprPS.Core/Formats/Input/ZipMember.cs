using System.IO.Compression;

namespace GprPS.Core.Formats;

/// <summary>A file inside a zip. It is unpacked into memory when first opened, and never to disk.</summary>
internal sealed class ZipMember(InputFile archive, ZipPackage package, ZipArchiveEntry entry) : InputFile
{
    private readonly Lazy<byte[]> unpacked = new(() => package.Unpack(entry));

    public override string SourcePath => archive.SourcePath;

    public override string Label => $"{archive.Label}: {entry.FullName}";

    public override string Name => Path.Substring(Folder.Length);

    public override long Length => package.LengthOf(entry);

    /// <summary>The path as the zip spells it, by which the member is found again.</summary>
    public string EntryName => entry.FullName;

    /// <summary>The path inside the zip, with forward slashes and without <c>./</c>.</summary>
    public string Path { get; } = Plain(entry.FullName);

    private string Folder => Path.Substring(0, Path.LastIndexOf('/') + 1);

    public override Stream Open() => new MemoryStream(unpacked.Value, writable: false);

    public override byte[] ReadStart(int count)
    {
        var bytes = new byte[Math.Min(count, Length)];
        using var stream = entry.Open();
        stream.Fill(bytes, bytes.Length);
        return bytes;
    }

    public override InputFile? Sibling(string name)
    {
        var wanted = Folder + name;
        var found = package.Entries
            .FirstOrDefault(other => Plain(other.FullName).Equals(wanted, StringComparison.OrdinalIgnoreCase));
        return found is null ? null : new ZipMember(archive, package, found);
    }

    // The nearest folder first.
    public override IEnumerable<InputFile> ProjectFiles(string extension) => package.Entries
        .Where(other => RadarNames.HasExtension(other.FullName, extension))
        .Select(other => new ZipMember(archive, package, other))
        .Where(other => Folder.StartsWith(other.Folder, StringComparison.OrdinalIgnoreCase))
        .Where(other => !RadarNames.IsResourceFork(other.Name))
        .OrderByDescending(other => other.Folder.Length).ThenBy(other => other.Path, StringComparer.Ordinal);

    // One zip may spell the same folder in several ways.
    private static string Plain(string path) =>
        string.Join("/", path.Split('/', '\\').Where((part, i) => part != "." && (i > 0 || part.Length > 0)));
}
