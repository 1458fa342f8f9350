namespace GprPS.Survey.State;

/// <summary>A lock that the operating system releases when its process dies.</summary>
internal static class FileLock
{
    /// <summary>Opens a file exclusively, waiting while another process has it.</summary>
    public static FileStream Take(string path, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException error) when (IsHeld(error))
            {
                cancellation.WaitHandle.WaitOne(50);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>Windows' sharing and lock violations, and EWOULDBLOCK on Linux and macOS.</summary>
    public static bool IsHeld(Exception error) => error is IOException { HResult: unchecked((int)0x80070020) or unchecked((int)0x80070021) or 11 or 35 };
}
