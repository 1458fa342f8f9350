using System.Runtime.InteropServices;

namespace GprPS.Core.Formats;

internal static class RealPath
{
    public static StringComparer Comparer { get; } =
        RuntimeInformation.IsOSPlatform(OSPlatform.Linux) ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public static bool AreSame(string first, string second) =>
        Comparer.Equals(Of(first).TrimEnd(Path.DirectorySeparatorChar), Of(second).TrimEnd(Path.DirectorySeparatorChar));

    /// <summary>
    /// A full path with its links and junctions followed, so that two ways to one file compare equal. .NET Framework
    /// cannot follow them.
    /// </summary>
    public static string Of(string path)
    {
#if NET
        path = Path.TrimEndingDirectorySeparator(path);
        if (Path.GetDirectoryName(path) is { Length: > 0 } parent)
        {
            try
            {
                var entry = new DirectoryInfo(Path.Combine(Of(parent), Path.GetFileName(path)));
                return entry.LinkTarget is null
                    ? entry.FullName
                    : Of(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // A link that cannot be followed cannot be written through either.
            }
        }
#endif
        return path;
    }
}
