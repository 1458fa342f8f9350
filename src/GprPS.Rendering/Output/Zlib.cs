using System.IO.Compression;

namespace GprPS.Rendering;

/// <summary>
/// A zlib stream (RFC 1950) at the fastest level: radar data has few repeats, so the slower ones gain little.
/// </summary>
internal static class Zlib
{
    public static void Compress(byte[] data, int length, Stream output)
    {
#if NET
        using var stream = new ZLibStream(output, CompressionLevel.Fastest, leaveOpen: true);
        stream.Write(data, 0, length);
#else
        // .NET Framework has only the deflate stream inside, without the header and the Adler-32 checksum.
        const uint Modulus = 65521;
        output.Write([0x78, 0x01], 0, 2);
        using (var stream = new DeflateStream(output, CompressionLevel.Fastest, leaveOpen: true))
        {
            stream.Write(data, 0, length);
        }

        uint low = 1, high = 0;
        for (int i = 0; i < length; i++)
        {
            low = (low + data[i]) % Modulus;
            high = (high + low) % Modulus;
        }

        output.Write([(byte)(high >> 8), (byte)high, (byte)(low >> 8), (byte)low], 0, 4);
#endif
    }
}
