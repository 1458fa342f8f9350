using System.Text;

namespace GprPS.Core.Formats;

/// <summary>The GPS log of a DT1: a line <c>Trace #n at position x</c> precedes the sentences of trace n, counted from 1.</summary>
internal static class Dt1GpsFile
{
    private const string Marker = "Trace #";

    public static List<GpsFix> Read(InputFile file, ReadLog log) => NmeaLog.Read(file, TraceOf, log);

    public static void Write(Stream stream, GprProfile profile) =>
        stream.Put(Encoding.ASCII.GetBytes(string.Concat(GpsFix.Of(profile).Select(fix =>
            FormattableString.Invariant($"{Marker}{fix.Trace + 1} at position {profile.Positions?[fix.Trace] ?? 0:F6}\r\n{NmeaLog.Sentence(fix)}\r\n")))));

    // The marker may follow a truncated sentence on the same line.
    private static int? TraceOf(string line) =>
        line.IndexOf(Marker, StringComparison.OrdinalIgnoreCase) is >= 0 and var at
            ? (NumberText.ParseInteger(new string([.. line.Skip(at + Marker.Length).SkipWhile(char.IsWhiteSpace).TakeWhile(char.IsDigit)])) ?? 0) - 1
            : null;
}
