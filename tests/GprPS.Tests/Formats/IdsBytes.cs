using System.Text;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>Builds the line of <see cref="InstrumentFiles"/> as an IDS DT file, with a mark on trace 5.</summary>
internal static class IdsBytes
{
    /// <summary>A record must be long enough for the main header.</summary>
    public const int SampleCount = 104, Length = 4 + (2 * SampleCount);

    /// <summary>Where the main header starts, when there are no other records than the usual ones.</summary>
    public const int MainAt = 5 * Length;

    public static string Numbers(params string[] numbers) => string.Concat(numbers.Select(number => number.PadLeft(16)));

    public static string Antenna(string x, string y, string megahertz = "250") =>
        Numbers(x, y, "0.0E+00") + megahertz.PadLeft(5);

    public static byte[] Record(string code, string body = "") =>
        Encoding.ASCII.GetBytes((code.PadRight(4, '\0') + body).PadRight(Length));

    /// <summary>The antennas are 0.24 m apart in x and 0.32 m in y, unless other records describe them.</summary>
    public static byte[] Line(int wheel = -1, int zero = 0, params byte[][] others)
    {
        others = others.Length > 0 ? others : [Record("ATX", Antenna("0.24", "-0.12")), Record("ARX", Antenna("0", "0.2"))];
        string numbers = Numbers("2.0E+08", "1.0E+08", "1.3E-08", "0.26E-07", "50", "0.02", "5.0E-01", "0.25", "0.05", "1.0");
        return
        [
            .. Put(Record("V\u0003"), 4, (short)Length),
            .. Record("AH", Numbers("0.0E+00")),
            .. Record("C", "06/11/24  10:11:13"),
            .. others.SelectMany(record => record),
            .. Put(Record("H\u0015\u0004", new string(' ', 44) + numbers), 4, Length,
                40, 208, Traces, SampleCount, 1, 1, 2, wheel, 0, zero),
            .. Enumerable.Range(0, Traces).SelectMany(trace => new byte[] { (byte)'R', (byte)(trace == 5 ? 8 : 0), 0, 0 }
                .Concat(Enumerable.Range(0, SampleCount)
                    .SelectMany(s => BitConverter.GetBytes((short)(Value(trace, s) + zero))))),
        ];
    }
}
