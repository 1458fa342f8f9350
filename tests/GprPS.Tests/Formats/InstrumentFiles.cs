using System.Globalization;
using System.IO.Compression;
using System.Text;
using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

/// <summary>
/// Builds files byte by byte from the makers' layouts, without the product's writers. Sample s of trace t is 10 t - s.
/// </summary>
internal sealed class InstrumentFiles : IDisposable
{
    public const int Traces = 12, Samples = 8;
    public const string Hd = "1234\r\r\n2024-06-11\r\r\nNUMBER OF TRACES = 12\r\r\nNUMBER OF PTS/TRC = 8\r\r\nTOTAL TIME WINDOW = 2.0\r\r\n"
        + "STARTING POSITION = 0.6\r\nSTEP SIZE USED = 0.5\r\nPOSITION UNITS = m\r\nNOMINAL FREQUENCY = "
        + "250.0\r\nANTENNA SEPARATION = 0.4\r\nSURVEY MODE = Reflection\r\n";

    public const string Rad = "SAMPLES:8\r\nFREQUENCY STEPS:17\r\nFREQUENCY:4000.0\r\nDISTANCE FLAG:1\r\nTIME FLAG:0\r\nDISTANCE INTERVAL: 0.5\r\n"
        + "ANTENNAS:250_shielded\r\nANTENNA SEPARATION: 0.4\r\nTIMEWINDOW:4.0\r\nLAST TRACE:12\r\n";

    public const string Iprh = "DATA VERSION: 16\r\nDATE: 2024-06-11\r\nSTART TIME: 10:11:13\r\nANTENNA: 250 MHz\r\nANTENNA SEPARATION: 0.4\r\nSAMPLES: 8\r\nFREQUENCY: 4000\r\n"
        + "LAST TRACE: 12\r\nTRIG SOURCE: wheel\r\nTIME INTERVAL: 0.1\r\nUSER DISTANCE INTERVAL: "
        + "0.6\r\nDISTANCE INTERVAL: 0.5\r\nANTENNA NAME: CrossOver 730\r\n";

    private readonly ScratchFolder folder = new();

    public Messages Messages { get; } = new();

    public string Root => folder.Root;

    public static string Committed(string name) =>
        Path.Combine(TestData.RepositoryRoot, "tests", "GprPS.Tests", "Formats", "Files", name);

    public static int Value(int trace, int sample) => (10 * trace) - sample;

    /// <summary>A range of 2 ns for the first channel and 4 ns for the second, whose samples are negated.</summary>
    public static byte[] Dzt(int bits = 16, float scansPerMetre = 2, params string[] antennas)
    {
        antennas = antennas.Length == 0 ? ["50270"] : antennas;
        var file = new List<byte>();
        foreach (string antenna in antennas)
        {
            byte[] header = new byte[1024];
            Put(header, 0, (short)0x0700, (short)1024, (short)Samples, (short)bits, (short)0, 24f, scansPerMetre);
            Put(header, 26, file.Count == 0 ? 2f : 4f);
            Put(header, 52, (short)antennas.Length, 9f);
            Encoding.ASCII.GetBytes(antenna).CopyTo(header, 98);
            file.AddRange(header);
        }

        int zero = bits == 32 ? 0 : 1 << (bits - 1);
        for (int record = 0; record < Traces * antennas.Length; record++)
        {
            int trace = record / antennas.Length, sign = record % antennas.Length == 0 ? 1 : -1;
            int[] words =
            [
                trace, trace == 5 ? 0x64 << (bits == 8 ? 0 : 8) : 0,
                .. Enumerable.Range(2, Samples - 2).Select(s => zero + (sign * Value(trace, s))),
            ];
            file.AddRange(words.SelectMany(word => BitConverter.GetBytes(word).Take(bits / 8)));
        }

        return [.. file];
    }

    public static byte[] Dt1(Func<int, float>? position = null, bool asFloats = false) =>
        [.. Enumerable.Range(0, Traces).SelectMany(trace =>
    {
        byte[] header = new byte[128];
        Put(header, 0, trace + 1f, position?.Invoke(trace) ?? (0.5f * trace), (float)Samples, 0f, 0f, asFloats ? 4f : 2f);
        Put(header, 92, (86399 + (trace / 4f)) % 86400, trace == 5 ? 1f : 0f);
        return header.Concat(
            Enumerable.Range(0, Samples).SelectMany(s => asFloats
                ? BitConverter.GetBytes((float)Value(trace, s))
                : BitConverter.GetBytes((short)Value(trace, s))));
    })];

    public static byte[] Bare(int size = 2) =>
        [.. Enumerable.Range(0, Traces * Samples)
            .SelectMany(i => BitConverter.GetBytes(Value(i / Samples, i % Samples)).Take(size))];

    /// <summary>
    /// The source's X grows by 500 units a trace, unless <paramref name="fill"/> writes other (offset, value) pairs.
    /// </summary>
    public static byte[] Segy(
        short format = 5,
        bool isBigEndian = true,
        short scalar = -1000,
        Func<int, (int At, object Value)[]>? fill = null,
        int traces = Traces)
    {
        byte[] Ordered(object value) => [.. isBigEndian ? Enumerable.Reverse(Bytes(value)) : Bytes(value)];
        byte[] Block(int length, params (int At, object Value)[] fields)
        {
            byte[] block = new byte[length];
            Array.ForEach(fields, field => Ordered(field.Value).CopyTo(block, field.At));
            return block;
        }

        // As an IBM float, a whole number below 256 is n / 256 × 16².
        object Sample(int n) => format switch
        {
            1 => (n < 0 ? int.MinValue : 0) | (66 << 24) | (Math.Abs(n) << 16),
            2 => n,
            3 => (short)n,
            5 => (float)n,
            6 => (double)n,
            _ => (object)(sbyte)n,
        };
        return
        [
            .. Block(3600, (3216, (short)250), (3220, (short)Samples), (3224, format)),
            .. Enumerable.Range(0, traces).SelectMany(trace => Block(240, [(70, scalar), .. fill?.Invoke(trace) ?? [(72, 500 * trace)]])
                .Concat(Enumerable.Range(0, Samples).SelectMany(s => Ordered(Sample(Value(trace, s)))))),
        ];
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] members)
    {
        using var stream = new MemoryStream();
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in members)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Optimal).Open();
                entry.Write(bytes, 0, bytes.Length);
            }
        }

        return stream.ToArray();
    }

    /// <summary>In a zip's directory, which comes last, a member's size lies 22 bytes before its name.</summary>
    public static int UnpackedSizeAt(byte[] zip, string name) => zip.AsSpan().LastIndexOf(Encoding.ASCII.GetBytes(name)) - 22;

    /// <summary>A GGA sentence at 46° and some minutes north, 6° 36' west.</summary>
    public static string Gga(
        double minutes, string time = "120000", int quality = 1, string talker = "GP",
        string longitude = "00636.0,W") =>
        Sentence($"{talker}GGA,{time},46{minutes.ToString("00.000000", CultureInfo.InvariantCulture)},N,{longitude},{quality},08,1.0,400.5,M,48.0,M,,");

    public static string Sentence(string body) => $"${body}*{body.Aggregate(0, (sum, c) => sum ^ c):X2}\r\n";

    public static byte[] Put(byte[] bytes, int at, params object[] values)
    {
        values.SelectMany(Bytes).ToArray().CopyTo(bytes, at);
        return bytes;
    }

    public string Add(string name, byte[] bytes)
    {
        File.WriteAllBytes(folder[name], bytes);
        return folder[name];
    }

    public string Add(string name, string text) => Add(name, Encoding.UTF8.GetBytes(text));

    public static int SamplesIn(string name) => RadarNames.HasExtension(name, ".dt") ? IdsBytes.SampleCount : Samples;

    /// <summary>A sound line of any format, chosen by extension, with its header.</summary>
    public string AddLine(string name)
    {
        string stem = Path.GetFileNameWithoutExtension(name);
        if (Path.GetExtension(name).ToUpperInvariant() is ".DAT" or ".01T")
        {
            Add(stem + (char.IsDigit(name[^2]) ? ".01R" : ".PAR"), ReflexwBytes.Parameters());
            return Add(name, ReflexwBytes.Data());
        }

        var (bytes, header, text) = Path.GetExtension(name).ToUpperInvariant() switch
        {
            ".DZT" => (Dzt(), null, null),
            ".DT1" => (Dt1(), ".HD", Hd),
            ".RD3" => (Bare(), ".rad", Rad),
            ".RD7" => (Bare(4), ".rad", Rad),
            ".IPRB" => (Bare(), ".iprh", Iprh),
            ".DT" => (IdsBytes.Line(), null, null),
            ".SG2" => (Seg2Bytes.Standard(), null, null),
            ".RAD" => (Seg2Bytes.UsRadar(), null, null),
            ".GPZ" => (Zip(("set/line1.dt1", Dt1()), ("set/LINE1.HD", Encoding.ASCII.GetBytes(Hd))), null, null),
            _ => (Segy(), (string)null, (string)null),
        };
        if (header is not null)
        {
            Add(stem + header, text);
        }

        return Add(name, bytes);
    }

    public IReadOnlyList<GprProfile> ReadAll(string path) => ProfileReader.Read(path, Messages.Context);

    public GprProfile Read(string path) => Assert.Single(ReadAll(path));

    public GprException Refusal(string path) => Assert.Throws<GprException>(() => ReadAll(path));

    public void Dispose() => folder.Dispose();

    public static byte[] Bytes(object value) => value switch
    {
        sbyte number => [(byte)number],
        short number => BitConverter.GetBytes(number),
        int number => BitConverter.GetBytes(number),
        float number => BitConverter.GetBytes(number),
        _ => BitConverter.GetBytes((double)value),
    };
}
