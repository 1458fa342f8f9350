using System.IO.Compression;

namespace GprPS.Core.Formats;

/// <summary>A zip file whose members are read in memory. Opening it checks the sizes that it declares.</summary>
internal sealed class ZipPackage(InputFile file, ZipArchive archive) : IDisposable
{
    // Radar samples shrink two to ten times; only filler shrinks a hundredfold.
    private const int LargestRatio = 200;
    private const long RatioFreeBytes = 64L << 20;

    public IReadOnlyList<ZipArchiveEntry> Entries => archive.Entries;

    public static ZipPackage Open(InputFile file, long largestUnpacked)
    {
        var stream = file.Open();
        try
        {
            var archive = new ZipArchive(new BufferedStream(stream), ZipArchiveMode.Read);
            var unpacked = archive.Entries.Sum(entry => Math.Abs((double)entry.Length));
            var allowed = Math.Min(largestUnpacked, Math.Max(RatioFreeBytes, file.Length * LargestRatio));
            return unpacked <= allowed
                ? new ZipPackage(file, archive)
                : throw FormatFault.TooLarge(
                    file.Label,
                    $"It would unpack to {unpacked / (1 << 20):F0} MB, and the limit for a zip of its size is {allowed >> 20} MB.",
                    "If it is genuine, unzip it and read the files inside.");
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public ZipArchiveEntry? Find(string name) => archive.GetEntry(name);

    /// <summary>Deflate cannot expand more than 1032 times, so a larger claim is damage, and gets no memory.</summary>
    public long LengthOf(ZipArchiveEntry entry) =>
        entry.Length >= 0 && entry.CompressedLength <= file.Length && entry.Length <= entry.CompressedLength * 1032
            ? entry.Length
            : throw new InvalidDataException($"{entry.FullName} promises more than the file holds");

    public byte[] Unpack(ZipArchiveEntry entry)
    {
        var bytes = new byte[LengthOf(entry)];
        using var stream = entry.Open();
        stream.Fill(bytes, bytes.Length);
        Verify(entry, bytes);
        return bytes;
    }

    /// <summary>ZipArchive does not check what it unpacks.</summary>
    public static void Verify(ZipArchiveEntry entry, ReadOnlySpan<byte> start, ReadOnlySpan<byte> rest = default)
    {
        var checksum = new System.IO.Hashing.Crc32();
        checksum.Append(start);
        checksum.Append(rest);
        if (StoredChecksum(entry) is uint stored && stored != checksum.GetCurrentHashAsUInt32())
        {
            throw new InvalidDataException($"{entry.FullName} fails its checksum");
        }
    }

    public void Dispose() => archive.Dispose();

#if NET
    private static uint StoredChecksum(ZipArchiveEntry entry) => entry.Crc32;
#else
    // .NET Framework, which no longer changes, reads the checksum but has no property for it.
    private static uint? StoredChecksum(ZipArchiveEntry entry) =>
        typeof(ZipArchiveEntry).GetField("_crc32", System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic)?.GetValue(entry) as uint?;
#endif
}
