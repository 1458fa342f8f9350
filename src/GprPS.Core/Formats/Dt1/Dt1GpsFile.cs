using System.Text;

namespace GprPS.Core.Formats;

/// <summary>
/// The GPS log of a DT1. In a GPS file, a line <c>Trace #n at position x</c> precedes the sentences of trace n, counted
/// from 1. In the newer GP2, a row is the trace, wheel ticks, metres, seconds, and one sentence in quotes.
/// </summary>
internal static class Dt1GpsFile
{
    private const string Marker = "Trace #";

    /// <summary>
    /// The maker's software makes a GP2 from the GPS file. Of the two, the GP2 serves only if it places more traces.
    /// </summary>
    public static InputFile? Find(InputFile dt1, StepContext context)
    {
        int Placed(InputFile file) => Read(file, new ReadLog(context)).Select(fix => fix.Trace).Distinct().Count();
        var (gps, gp2) = (dt1.LineCompanion(".GPS"), dt1.LineCompanion(".GP2"));
        return gps is null || (gp2 is not null && Placed(gp2) > Placed(gps)) ? gp2 : gps;
    }

    public static List<GpsFix> Read(InputFile file, ReadLog log) =>
        NmeaLog.Read(file, RadarNames.HasExtension(file.Name, ".GP2") ? TraceOfRow : TraceOf, log);

    public static void Write(Stream stream, GprProfile profile) =>
        stream.Put(Encoding.ASCII.GetBytes(string.Concat(GpsFix.Of(profile).Select(fix =>
            InvariantText.Of(
                $"{Marker}{fix.Trace + 1} at position "
                + $"{profile.Positions?[fix.Trace] ?? 0:F6}\r\n{NmeaLog.Sentence(fix)}\r\n")))));

    // The part of a row before its sentence ends in a separator and a quote. A damaged number gives -1, and so no trace.
    private static int? TraceOfRow(string text) =>
        text is [not ';', ..] && text.TrimEnd('"', ' ') is [.., ',' or ';' or '\t'] && !text.Contains('*')
            ? (NumberText.ParseInteger(text.Split(',', ';', '\t')[0].Trim('"')) ?? 0) - 1
            : null;

    // The marker may follow a truncated sentence on the same line.
    private static int? TraceOf(string line) =>
        line.IndexOf(Marker, StringComparison.OrdinalIgnoreCase) is >= 0 and var at
            ? (NumberText.ParseInteger(new string([.. line.Skip(at + Marker.Length).SkipWhile(char.IsWhiteSpace).TakeWhile(char.IsDigit)])) ?? 0) - 1
            : null;
}
