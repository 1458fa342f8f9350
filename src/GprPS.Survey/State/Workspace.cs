using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>
/// The folder where one run writes files before it moves them into place. An open lock file shows that the run is alive,
/// so that later runs remove only what a killed one left.
/// </summary>
internal sealed class Workspace : IDisposable
{
    private const string LockExtension = ".lock";

    private static readonly string Machine = Digest.Of(Environment.MachineName)[..8];

    private readonly string folder;
    private readonly FileStream claim;
    private int count;

    public Workspace(string parent)
    {
        Directory.CreateDirectory(parent);
        foreach (var lockPath in Directory.GetFiles(parent, "*" + LockExtension))
        {
            RemoveIfAbandoned(lockPath);
        }

        folder = Path.Combine(parent, $"{Machine}-{Guid.NewGuid().ToString("N")[..12]}");
        claim = FileLock.Take(folder + LockExtension, CancellationToken.None);
        Directory.CreateDirectory(folder);
    }

    public string NewPath() => Path.Combine(folder, FormattableString.Invariant($"{Interlocked.Increment(ref count)}.tmp"));

    public void Dispose()
    {
        claim.Dispose();
        RemoveIfAbandoned(folder + LockExtension);
    }

    private static void RemoveIfAbandoned(string lockPath)
    {
        try
        {
            // Some network file systems do not share locks between machines, so another machine's work is left for a day.
            var left = lockPath[..^LockExtension.Length];
            if (!Path.GetFileName(left).StartsWith(Machine, StringComparison.Ordinal)
                && DateTime.UtcNow - Directory.GetLastWriteTimeUtc(left) < TimeSpan.FromDays(1))
            {
                return;
            }

            using (new FileStream(lockPath, FileMode.Open, FileAccess.Write, FileShare.None))
            {
                if (Directory.Exists(left))
                {
                    Directory.Delete(left, recursive: true);
                }
            }

            File.Delete(lockPath);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Its run is alive, or another run is removing it.
        }
    }
}
