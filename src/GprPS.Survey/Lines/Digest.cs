using System.Buffers;
using System.Security.Cryptography;
using System.Text;
using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>SHA-256 digests, in lower-case hexadecimal.</summary>
internal static class Digest
{
    private const int BlockSize = 64 * 1024;
    private const int SampledBlocks = 4;

    /// <summary>The digest of a list of texts.</summary>
    public static string Of(params IEnumerable<string> parts) => OfBytes(Encoding.UTF8.GetBytes(string.Join("\0", parts)));

    public static string OfBytes(byte[] bytes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(bytes);
        return Hexadecimal(hash);
    }

    /// <summary>The digest of a whole file, as Get-FileHash gives it. A spreadsheet may have it open.</summary>
    public static string OfFile(string path, CancellationToken cancellation) =>
        OfBlocks(path, long.MaxValue, FileShare.ReadWrite, cancellation);

    /// <summary>The digest of a small file, or of blocks spread over a large one, from its start to its end.</summary>
    public static string OfSample(string path) => OfBlocks(path, SampledBlocks, FileShare.Read, CancellationToken.None);

    private static string OfBlocks(string path, long mostBlocks, FileShare share, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var stream = new FileStream(
            FileNames.Openable(path), FileMode.Open, FileAccess.Read, share | FileShare.Delete, bufferSize: 1);
        var length = stream.Length;
        var skipped = length / BlockSize < mostBlocks ? 0 : (length - (mostBlocks * BlockSize)) / (mostBlocks - 1);
        var block = ArrayPool<byte>.Shared.Rent(BlockSize);
        for (int count; (count = stream.Read(block, 0, BlockSize)) > 0; stream.Position += skipped)
        {
            cancellation.ThrowIfCancellationRequested();
            hash.AppendData(block, 0, count);
        }

        ArrayPool<byte>.Shared.Return(block);
        return Hexadecimal(hash);
    }

    private static string Hexadecimal(IncrementalHash hash)
    {
        const string Digits = "0123456789abcdef";
        var text = new StringBuilder(64);
        foreach (var value in hash.GetHashAndReset())
        {
            text.Append(Digits[value >> 4]).Append(Digits[value & 15]);
        }

        return text.ToString();
    }
}
