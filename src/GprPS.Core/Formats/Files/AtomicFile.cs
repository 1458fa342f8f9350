namespace GprPS.Core.Formats;

/// <summary>Writes files under temporary names and renames them, so that nobody ever sees half of one.</summary>
internal static class AtomicFile
{
    /// <summary>Ends the name of a file that is being written, or that a killed process left behind.</summary>
    public const string TemporarySuffix = ".gprps-tmp";

    private const string Kept = "No file was changed.";

    /// <summary>Makes the folder if needed, and replaces any file of that name.</summary>
    public static void Write(string path, Action<Stream> write) => WriteAll([(path, write)], []);

    /// <summary>Writes files that belong together, such as samples and their header: all of them, or none.</summary>
    /// <param name="files">The main one first. It appears last.</param>
    /// <param name="stale">Earlier companions that must not stay beside them.</param>
    public static void WriteAll(IEnumerable<(string Path, Action<Stream> Write)> files, IEnumerable<string> stale)
    {
        var staged = new Stack<(string Temporary, string Path)>();
        try
        {
            foreach (var (path, write) in files)
            {
                staged.Push((TemporaryName(path), path));
                Stage(staged.Peek().Temporary, path, write);
            }

            var swap = new FileSwap(TemporaryName, Kept);
            staged.ToList().ForEach(file => swap.Put(file.Temporary, file.Path));
            stale.ToList().ForEach(swap.Remove);
            swap.Commit();
        }
        finally
        {
            staged.ToList().ForEach(file => DeleteIfPossible(file.Temporary));
        }
    }

    /// <summary>A file for <see cref="WriteAll"/> whose bytes are at hand.</summary>
    public static (string Path, Action<Stream> Write) Holding(string path, byte[] content) =>
        (path, stream => stream.Write(content, 0, content.Length));

    /// <summary>Moves a file over any other of that name.</summary>
    public static void Rename(string from, string to)
    {
        RequireWritable(to);
        BusyFile.Outwait(() =>
        {
#if NET
            try
            {
                File.Move(from, to, overwrite: true);
                return;
            }
            catch (Exception error) when (FileNames.IsWindows && WriteFault.IsCause(error) && File.Exists(to))
            {
                // Windows moves nothing over an open file. Replacing works if the reader allows it, or says why not.
            }
#endif
            if (File.Exists(to))
            {
                Replace(from, to);
            }
            else
            {
                File.Move(from, to);
            }
        });
    }

    /// <summary>On Windows, people mark a file read-only to keep it, and a rename would not ask.</summary>
    public static void RequireWritable(string path)
    {
        if (FileNames.IsWindows && new FileInfo(path) is { Exists: true, IsReadOnly: true })
        {
            throw new UnauthorizedAccessException($"{path} is read-only.");
        }
    }

    public static void DeleteIfPossible(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (WriteFault.IsCause(error))
        {
            // The failure that brought us here matters more than a stray temporary file.
        }
    }

    // Windows replaces in two steps. Given no name for the earlier file, it leaves stray files when one step fails.
    private static void Replace(string from, string to)
    {
        string earlier = TemporaryName(from);
        try
        {
            File.Replace(from, to, earlier, ignoreMetadataErrors: true);
        }
        catch (IOException) when (File.Exists(earlier) && !File.Exists(to))
        {
            File.Move(earlier, to);
            throw;
        }

        DeleteIfPossible(earlier);
    }

    private static string TemporaryName(string path) => $"{path}.{Guid.NewGuid().ToString("N")[..8]}{TemporarySuffix}";

    private static void Stage(string temporary, string path, Action<Stream> write)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using var stream = new FileStream(
                temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 64 * 1024);
            write(stream);
        }
        catch (Exception error) when (WriteFault.IsCause(error))
        {
            throw WriteFault.Describe(path, error, Kept);
        }
    }
}
