using System.Text;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>Builds the line of <see cref="InstrumentFiles"/> as SEG-2.</summary>
internal static class Seg2Bytes
{
    /// <summary>
    /// A channel of a US Radar line, with a mark on trace 5. Channel 1 samples every 250 ps, channel 2 every 500.
    /// </summary>
    public static byte[] UsRadar(
        int channel = 1, int channels = 1, string trigger = "SHAFT", string units = "METERS") => Line(
        [
            "ACQUISITION_DATE 06/11/24", "ACQUISITION_TIME 10:11:13", "OBSERVER ", "SPR_MEDIUM_DIELECTRIC 08.95",
            $"SPR_SAMPLING_INTERVAL {250 * channel}", "SPR_SHAFT_INTERVAL 0.5",
            "SPR_TIMER_FREQUENCY 10", $"SPR_TRIGGER_MODE {trigger}",
            $"SPR_CHANNEL_NUM {channel - 1}", $"SPR_CHANNELS_TOTAL {channels}", $"UNITS {units}",
        ],
        trace => ["LINE_ID 01", trace == 5 ? "SPR_MARKER 05" : "SPR_MARKER 00"]);

    /// <summary>With the standard's keys, whose length differs from trace to trace.</summary>
    public static byte[] Standard(byte format = 1, bool isBigEndian = false, string interval = "2.5E-10") => Line(
        ["ACQUISITION_DATE 11/JUN/2024", "UNITS METERS"],
        trace => [$"SAMPLE_INTERVAL {interval}", Key("SOURCE_LOCATION", (0.5m * trace) - 0.2m),
            Key("RECEIVER_LOCATION", (0.5m * trace) + 0.2m),
            "NOTE " + new string('x', trace)],
        format,
        isBigEndian);

    public static string Key(string key, params decimal[] values) =>
        $"{key} {string.Join(" ", values.Select(value => FormattableString.Invariant($"{value}")))}";

    public static byte[] Line(string[] keys, Func<int, string[]> traceKeys, byte format = 1, bool isBigEndian = false)
    {
        IEnumerable<byte> Ordered(params object[] values) =>
            values.SelectMany(value => isBigEndian ? Enumerable.Reverse(Bytes(value)) : Bytes(value));
        byte[] Strings(string[] texts) =>
            [.. texts.SelectMany(text => Ordered((short)(text.Length + 3)).Concat(Encoding.ASCII.GetBytes(text + "\0"))), 0, 0];
        object Sample(int n) => format switch { 1 => (short)n, 2 => n, 4 => (float)n, _ => (object)(double)n };

        byte[] Trace(int trace)
        {
            byte[] text = Strings(traceKeys(trace));
            byte[] data = [.. Enumerable.Range(0, Samples).SelectMany(s => Ordered(Sample(Value(trace, s))))];
            return [.. Ordered((short)0x4422, (short)(32 + text.Length), data.Length, Samples),
                format, .. new byte[19], .. text, .. data];
        }

        const int Room = 16;
        byte[][] traces = [.. Enumerable.Range(0, Traces).Select(Trace)];
        int first = 32 + (4 * Room) + Strings(keys).Length;
        return
        [
            .. Ordered((short)0x3A55, (short)1, (short)(4 * Room), (short)Traces), 1, 0, 0, 1, 10, .. new byte[19],
            .. Enumerable.Range(0, Room)
                .SelectMany(i => Ordered(i < Traces ? first + traces.Take(i).Sum(trace => trace.Length) : 0)),
            .. Strings(keys),
            .. traces.SelectMany(trace => trace),
        ];
    }
}
