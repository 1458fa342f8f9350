using System.IO.Compression;

namespace GprPS.Core.Formats;

/// <summary>A file inside a zip. It is unpacked into memory when first opened, and never to disk.</summary>
internal sealed class ZipMember(InputFile archive, ZipPackage package, ZipArchiveEntry entry) : InputFile
{
    private readonly Lazy<byte[]> unpacked = new(() => package.Unpack(entry));

    public override string SourcePath => archive.SourcePath;

    public override string Label => $"{archive.Label}: {entry.FullName}";

    public override string Name => entry.FullName.Substring(Folder.Length);

    public override long Length => package.LengthOf(entry);

    /// <summary>The path inside the zip, up to and including the last slash of either kind.</summary>
    public string Folder => entry.FullName.Substring(0, entry.FullName.LastIndexOfAny(['/', '\\']) + 1);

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
        var found = package.Entries.FirstOrDefault(other => other.FullName.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        return found is null ? null : new ZipMember(archive, package, found);
    }
}
