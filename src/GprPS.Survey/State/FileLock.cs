using GprPS.Core.Formats;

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
            catch (IOException error) when (BusyFile.IsCause(error))
            {
                cancellation.WaitHandle.WaitOne(50);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }
}
