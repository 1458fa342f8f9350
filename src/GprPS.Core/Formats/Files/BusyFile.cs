using System.Diagnostics;

namespace GprPS.Core.Formats;

/// <summary>A file that another program has open.</summary>
internal static class BusyFile
{
    // Virus scanners and indexers hold a new file for a moment. A viewer holds it for good, so waiting must end.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);
    private const int LongestPauseMilliseconds = 100;

    /// <summary>
    /// Windows' sharing and lock violations, the three failures of ReplaceFile and a mapped file; and EWOULDBLOCK on
    /// Linux and macOS.
    /// </summary>
    public static bool IsCause(Exception error) => error is IOException && (FileNames.IsWindows
        ? (uint)error.HResult is 0x80070020 or 0x80070021 or 0x80070497 or 0x80070498 or 0x80070499 or 0x800704C8
        : (uint)error.HResult is 0x80070020 or 0x80070021 or 11 or 35);

    /// <summary>Tries again for a short while where Windows refuses to touch a file that is open.</summary>
    public static void Outwait(Action touch)
    {
        var waited = Stopwatch.StartNew();
        for (int pause = 5; ; pause = Math.Min(2 * pause, LongestPauseMilliseconds))
        {
            try
            {
                touch();
                return;
            }
            catch (Exception error) when (FileNames.IsWindows && waited.Elapsed < Patience && MayPass(error))
            {
                Thread.Sleep(pause);
            }
        }
    }

    // Access is also denied to a name whose file was deleted while open, until its last handle closes.
    private static bool MayPass(Exception error) => IsCause(error) || error is UnauthorizedAccessException;
}
