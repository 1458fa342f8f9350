namespace GprPS.Core.Formats;

/// <summary>Writes a file under a temporary name and renames it, so that nobody ever sees half of one.</summary>
internal static class AtomicFile
{
    /// <summary>Ends the name of a file that is being written, or that a killed process left behind.</summary>
    public const string TemporarySuffix = ".gprps-tmp";

    /// <summary>Makes the folder if needed, and replaces any file of that name.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        string temporary = $"{path}.{Guid.NewGuid().ToString("N").Substring(0, 8)}{TemporarySuffix}";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using (var stream = new FileStream(
                temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 64 * 1024))
            {
                write(stream);
            }

            Rename(temporary, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new GprException(
                "WriteFailed",
                error is IOException ? GprErrorKind.WriteError : GprErrorKind.PermissionDenied,
                path,
                $"The file could not be written. {Failure.Sentence(error).Replace(temporary, path)}",
                "Check that the disk has room, that the folder is writable and that no other program holds the file.",
                error);
        }
        finally
        {
            DeleteIfPossible(temporary);
        }
    }

    /// <summary>Moves a file over any other of that name, in one step.</summary>
    public static void Rename(string from, string to)
    {
#if NET
        File.Move(from, to, overwrite: true);
#else
        if (File.Exists(to))
        {
            File.Replace(from, to, null, ignoreMetadataErrors: true);
        }
        else
        {
            File.Move(from, to);
        }
#endif
    }

    public static void DeleteIfPossible(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The failure that brought us here matters more than a stray temporary file.
        }
    }
}
