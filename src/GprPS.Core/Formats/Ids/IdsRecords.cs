using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>
/// The header records of an IDS DT file. Each is a code of four bytes and a body; their number and order vary.
/// </summary>
internal sealed class IdsRecords
{
    public const int CodeBytes = 4;
    public const byte TraceCode = (byte)'R';

    /// <summary>The index of the main header's integer that counts the traces.</summary>
    public const int TracesStored = 3;

    // Numbers are text of a fixed width. An antenna is three of them, for x, y and angle, and then its MHz.
    private const int NumberWidth = 16, FrequencyWidth = 5, AntennaWidth = (3 * NumberWidth) + FrequencyWidth;
    private const int NumbersAt = 48, ShortestRecord = NumbersAt + (10 * NumberWidth);

    private readonly List<byte[]> records;
    private readonly byte[] main;

    private IdsRecords(List<byte[]> records, byte[] main) => (this.records, this.main) = (records, main);

    /// <summary>The bytes in each record of the file.</summary>
    public int Length => main.Length;

    public long DataStart => (long)records.Count * Length;

    public double? StartPosition => Find("FX") is { } record && NumberAt(record, CodeBytes) is > -1e9 and < 1e9 and var start
        ? start
        : null;

    public DateTime? Recorded => Find("C") is { } record && DateTime.TryParseExact(
        new BinaryFields(record).Text(CodeBytes, 2 * NumberWidth),
        ["M/d/yy H:m:s", "M/d/yyyy H:m:s"],
        CultureInfo.InvariantCulture,
        DateTimeStyles.AllowWhiteSpaces,
        out var date) ? date : null;

    public static IdsRecords Read(InputFile file)
    {
        var start = file.ReadStart(CodeBytes + 2);
        if (start.Length == 0)
        {
            throw FormatFault.NoTraces(file.Label, "It is empty, and has no traces.", "Copy it from the instrument again.");
        }

        if (start is not [(byte)'V', _, _, _, _, _]
            || new BinaryFields(start).UInt16(CodeBytes) is not (>= ShortestRecord and var length))
        {
            throw FormatFault.Invalid(
                file.Label,
                "It does not start as an IDS GeoRadar recording does.",
                "Copy it from the instrument again, or export it as SEG-Y with the IDS software.");
        }

        var records = new List<byte[]>();
        for (long at = 0; at + length <= file.Length && file.Read(at, length) is [not TraceCode, ..] record; at += length)
        {
            records.Add(at < FormatLimits.HeaderBytes ? record : throw Damaged(file, "no trace follows its headers"));
        }

        // Stale bytes may follow a code, so only its letters count.
        var main = records.Find(record => record[0] == 'H') ?? throw Damaged(file, "its main header is missing");
        var read = new IdsRecords(records, main);

        // First traces with damaged codes were taken for headers, and would move the whole line.
        var promised = read.Integer(TracesStored);
        while (records[^1][0] is < (byte)'A' or > (byte)'Z'
            && (promised <= 0 || (file.Length / length) - records.Count < promised))
        {
            records.RemoveAt(records.Count - 1);
        }

        return read;
    }

    public static GprException Damaged(InputFile file, InvariantText finding) => FormatFault.Invalid(
        file.Label,
        $"This IDS GeoRadar recording is damaged or cut short: {finding}.",
        "Copy it from the instrument again, or export it as SEG-Y with the IDS software.");

    /// <summary>One of the main header's integers, counted from 0.</summary>
    public int Integer(int index) => new BinaryFields(main).Int32(CodeBytes + (4 * index));

    /// <summary>One of the main header's text numbers, counted from 0.</summary>
    public double? Number(int index) => NumberAt(main, NumbersAt + (NumberWidth * index));

    /// <summary>The two antennas of this file's channel, with their places on the cart in m.</summary>
    public (Antenna? Transmitter, Antenna? Receiver) Antennas()
    {
        // AC counts the transmitters, names this one from 1, and does the same for the receivers.
        int Choice(int index) => Find("AC") is { } record ? new BinaryFields(record).Int32(CodeBytes + (4 * index)) : 1;

        return Find("ATR") is { } pair
            ? Choice(0) > 1 || Choice(2) > 1 ? (null, null) : (AntennaAt(pair, 1), AntennaAt(pair, 2))
            : (AntennaAt(Find("ATX"), Choice(1)), AntennaAt(Find("ARX"), Choice(3)));
    }

    private static Antenna? AntennaAt(byte[]? record, int number)
    {
        if (record is null || number < 1 || number > (record.Length - CodeBytes) / AntennaWidth)
        {
            return null;
        }

        var at = CodeBytes + ((number - 1) * AntennaWidth);
        return new(NumberAt(record, at), NumberAt(record, at + NumberWidth),
            NumberAt(record, at + (3 * NumberWidth), FrequencyWidth));
    }

    // Fields are padded with spaces or NULs, on either side.
    private static double? NumberAt(byte[] record, int at, int width = NumberWidth) =>
        NumberText.Parse(System.Text.Encoding.ASCII.GetString(record, at, width).Trim(' ', '\0'));

    private byte[]? Find(string code) =>
        records.Find(record => record.Take(code.Length).SequenceEqual(code.Select(c => (byte)c)));

    internal sealed record Antenna(double? X, double? Y, double? MHz);
}
