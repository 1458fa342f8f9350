using GprPS.Core.Formats;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>The output folder of a survey. Every file appears in it whole, by a rename, or not at all.</summary>
internal sealed class OutputFolder : IDisposable
{
    /// <summary>The report's pictures. Windows moves a folder of this name together with index.html.</summary>
    public const string AssetFolder = "index_files/";

    /// <summary>The id of every failure to write.</summary>
    public const string WriteFailed = "WriteFailed";

    private readonly Workspace workspace;

    /// <summary>Makes the folder if need be, and fails at once if it cannot be written.</summary>
    public OutputFolder(string root)
    {
        Root = root;
        workspace = Guard(root, () => new Workspace(FullPath(StateNames.Folder + "work")));
    }

    /// <summary>The full path of the folder.</summary>
    public string Root { get; }

    public void Dispose() => workspace.Dispose();

    public string FullPath(string relativePath) => Path.Combine(Root, relativePath.Replace('/', Path.DirectorySeparatorChar));

    public bool IsIntact(OutputFile file) =>
        new FileInfo(FullPath(file.Path)) is { Exists: true } found && found.Length == file.Length;

    /// <summary>Writes a file out of sight.</summary>
    public StagedFile Stage(string relativePath, Action<Stream> write) => Guard(FullPath(relativePath), () =>
    {
        var temporary = workspace.NewPath();
        try
        {
            using var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 64 * 1024);
            write(stream);
        }
        catch
        {
            AtomicFile.DeleteIfPossible(temporary);
            throw;
        }

        return new StagedFile(temporary, new OutputFile(relativePath, new FileInfo(temporary).Length));
    });

    /// <summary>Moves a staged file into place, over any earlier one.</summary>
    public OutputFile Publish(StagedFile staged) => Guard(FullPath(staged.File.Path), () =>
    {
        var path = FullPath(staged.File.Path);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        AtomicFile.Rename(staged.TemporaryPath, path);
        return staged.File;
    });

    public OutputFile Write(string relativePath, Action<Stream> write) => Publish(Stage(relativePath, write));

    /// <summary>
    /// Removes an output. The path comes from a stored record, so one that leads out of the folder is ignored.
    /// </summary>
    public void Remove(string relativePath) => Guard(FullPath(relativePath), () =>
    {
        var path = Path.GetFullPath(FullPath(relativePath));
        var isOutput = path.StartsWith(
            Root.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar,
            StringComparison.Ordinal) && File.Exists(path);
        if (isOutput)
        {
            File.Delete(path);
        }

        return isOutput;
    });

    public FileStream Lock(string name, CancellationToken cancellation) =>
        Guard(Root, () => FileLock.Take(FullPath(StateNames.Folder + name), cancellation));

    public byte[]? ReadState(string name)
    {
        var path = FullPath(StateNames.Folder + name);
        try
        {
            if (!File.Exists(path))
            {
                return null;
            }

            // Another shard may replace the file meanwhile, which Windows allows only with these shares.
            using var reader = new BinaryReader(
                new FileStream(
                    path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1));
            return reader.ReadBytes((int)reader.BaseStream.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public LineRecord? ReadRecord(SurveyLine line) =>
        ReadState(StateNames.Record(line.Key)) is { } bytes ? LineRecordJson.Read(bytes) : null;

    public StagedFile StageRecord(SurveyLine line, LineRecord record) =>
        Stage(StateNames.Folder + StateNames.Record(line.Key), stream => LineRecordJson.Write(stream, record));

    /// <summary>Every record, those of lines that have left the survey too.</summary>
    public IEnumerable<LineRecord> ReadRecords() =>
        (Directory.Exists(FullPath(StateNames.Folder + "lines")) ? Directory.GetFiles(FullPath(StateNames.Folder + "lines")) : [])
        .Select(path => ReadState($"lines/{Path.GetFileName(path)}") is { } bytes ? LineRecordJson.Read(bytes) : null)
        .OfType<LineRecord>();

    /// <summary>Turns a failure of the disk into an error that names its cause.</summary>
    public static T Guard<T>(string path, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Windows' two codes for a full disk, then ENOSPC and Linux's EDQUOT; then EROFS.
            var (kind, cause, cure) = error switch
            {
                { HResult: unchecked((int)0x80070070) or unchecked((int)0x80070027) or 28 or 122 } =>
                    (GprErrorKind.WriteError, "The disk is full.", "Free some space"),
                UnauthorizedAccessException or { HResult: 30 } =>
                    (GprErrorKind.PermissionDenied, "It is read-only or in use, or this account may not write there.",
                        "Allow writing or give another -OutputPath"),
                _ when FileLock.IsHeld(error) =>
                    (GprErrorKind.ResourceBusy, "Another program has it open.", "Close that program"),
                _ => (GprErrorKind.WriteError, Failure.Sentence(error), "Check -OutputPath"),
            };
            throw new GprException(
                WriteFailed,
                kind,
                path,
                $"This could not be written. {cause}",
                $"{cure}, and run again. Earlier results are kept.",
                error);
        }
    }
}

/// <summary>A complete file that waits to be moved into place.</summary>
internal sealed record StagedFile(string TemporaryPath, OutputFile File);
