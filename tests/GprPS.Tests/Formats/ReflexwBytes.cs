using System.Text;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>Builds the line of <see cref="InstrumentFiles"/> as Reflexw stores it.</summary>
internal static class ReflexwBytes
{
    /// <summary>The unused sample is 999, and trace 5 has a mark.</summary>
    public static byte[] Data(bool asFloats = false) => [.. Enumerable.Range(0, Traces).SelectMany(trace =>
        Put(new byte[154], 28, (short)(trace == 5 ? 1 : 0))
            .Concat(Enumerable.Range(0, Samples).Select(s => Value(trace, s)).Prepend(999)
            .SelectMany(value => asFloats ? Bytes((float)value) : Bytes((short)value))))];

    /// <summary>As in a real file, stale bytes fill whatever is not set.</summary>
    public static byte[] Parameters(
        bool isNewer = false, bool asFloats = false, string distance = "METER", string time = "ns",
        float start = 0, string type = "const.offset")
    {
        byte[] bytes = [.. Enumerable.Repeat((byte)0x90, isNewer ? 3568 : 2196)];
        foreach (var (at, text) in new[] { (63, type), (105, "2024-06-11 10:11:13"), (252, distance), (273, time) })
        {
            Encoding.ASCII.GetBytes((char)text.Length + text).CopyTo(bytes, at);
        }

        int format = asFloats ? 3 : 2;
        return isNewer
            ? Put(Put(Put(bytes, 420, Samples, Traces), 452, format), 492, 0.5, 0.25, 2.0, (double)start)
            : Put(Put(Put(Put(bytes, 420, (short)Samples), 436, format), 452, Traces), 460, 0.5f, 0.25f, 2f, start);
    }
}
