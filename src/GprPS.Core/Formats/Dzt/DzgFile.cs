using System.Text;

namespace GprPS.Core.Formats;

/// <summary>The GPS log of a DZT: a line <c>$GSSIS,scan,time</c> ties the sentences after it to a scan.</summary>
internal static class DzgFile
{
    private const string Marker = "GSSIS,";

    /// <summary>Writes a GGA sentence for each fix.</summary>
    public static void Write(Stream stream, IEnumerable<GpsFix> fixes) =>
        stream.Put(Encoding.ASCII.GetBytes(string.Concat(fixes.Select(fix => FormattableString.Invariant($"${Marker}{fix.Trace},-1\r\n{NmeaLog.Sentence(fix)}\r\n")))));

    public static List<GpsFix> Read(InputFile file, ReadLog log) => NmeaLog.Read(file, ScanOf, log);

    // A marker whose number is damaged gives -1, so that its sentences are not tied to the scan before.
    private static int? ScanOf(string line) =>
        line.StartsWith(Marker, StringComparison.OrdinalIgnoreCase) ? NumberText.ParseInteger(line.Split(',')[1]) ?? -1 : null;
}
