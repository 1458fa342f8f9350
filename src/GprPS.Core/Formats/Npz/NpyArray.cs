using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;

namespace GprPS.Core.Formats;

/// <summary>One array of an .npz, in version 1.0 of NumPy's .npy format: little-endian, in C order.</summary>
internal static class NpyArray
{
    private const int PreambleBytes = 10, Alignment = 64;

    // A fixed date, so that equal profiles give equal bytes.
    private static readonly DateTimeOffset ZipEpoch = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Radar samples hardly shrink, and deflating them would take longer than all the processing.</summary>
    public static Stream CreateEntry(ZipArchive archive, string name)
    {
        var entry = archive.CreateEntry(name, CompressionLevel.NoCompression);
        entry.LastWriteTime = ZipEpoch;
        return entry.Open();
    }

    /// <summary>Writes nothing for null. With <paramref name="rows"/>, the array has two dimensions.</summary>
    public static void Write<T>(ZipArchive archive, string name, T[]? values, int? rows = null)
        where T : struct
    {
        if (values is null)
        {
            return;
        }

        var shape = rows is { } count ? InvariantText.Of($"{count}, {values.Length / count}") : InvariantText.Of($"{values.Length},");
        var text = $"{{'descr': '{Descriptor<T>()}', 'fortran_order': False, 'shape': ({shape}), }}";
        text = text.PadRight((((PreambleBytes + text.Length) / Alignment) + 1) * Alignment - PreambleBytes - 1) + "\n";
        using var stream = CreateEntry(archive, name + ".npy");
        stream.Put([0x93, .. "NUMPY"u8, 1, 0, (byte)text.Length, (byte)(text.Length >> 8), .. Encoding.ASCII.GetBytes(text)]);
        stream.Put(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    /// <summary>Null when the array is absent. Its size is checked against <paramref name="count"/> before memory is taken.</summary>
    public static T[]? Read<T>(ZipPackage package, string name, long? count = null)
        where T : struct
    {
        if (package.Find(name + ".npy") is not { } entry)
        {
            return null;
        }

        var length = package.LengthOf(entry);
        using var stream = entry.Open();
        var preamble = new byte[PreambleBytes];
        stream.Fill(preamble, PreambleBytes);
        var header = new byte[new BinaryFields(preamble).UInt16(8)];
        stream.Fill(header, header.Length);

        var text = Encoding.ASCII.GetString(header);
        var size = MemoryMarshal.AsBytes<T>(new T[1]).Length;
        var stored = Math.DivRem(length - PreambleBytes - header.Length, size, out var rest);
        if (!text.Contains($"'{Descriptor<T>()}'") || !text.Contains("False") || rest != 0 || stored < 0 || stored != (count ?? stored))
        {
            throw new InvalidDataException($"The array {name} has the wrong type or size");
        }

        var values = new T[stored];
        stream.Fill(MemoryMarshal.AsBytes(values.AsSpan()));
        ZipPackage.Verify(entry, [.. preamble, .. header], MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    private static string Descriptor<T>() => default(T) switch
    {
        float => "<f4",
        double => "<f8",
        int => "<i4",
        _ => "|b1",
    };
}
