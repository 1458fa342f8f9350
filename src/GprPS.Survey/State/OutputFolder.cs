using GprPS.Core.Formats;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>The output folder of a survey. Every file appears in it whole, by a rename, or not at all.</summary>
internal sealed class OutputFolder : IDisposable
{
    /// <summary>The report's pictures. Windows moves a folder of this name together with index.html.</summary>
    public const string AssetFolder = "index_files/";

    /// <summary>The id of every failure to write.</summary>
    public const string WriteFailed = WriteFault.Id;

    private const string Kept = "Earlier results are kept.";

    private readonly Workspace workspace;

    /// <summary>Makes the folder if need be, and fails at once if it cannot be written.</summary>
    public OutputFolder(string root)
    {
        Root = root;
        workspace = Guard(root, () => new Workspace(FullPath(StateNames.Folder + "work")));
    }

    /// <summary>The full path of the folder.</summary>
    public string Root { get; }

    /// <summary>The full paths of the files that the user gave the run, such as tables.</summary>
    public IReadOnlyCollection<string> GivenFiles { get; init; } = [];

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
    public OutputFile Publish(StagedFile staged)
    {
        NewSwap([staged], [], "Until then, this file is out of date.").Commit();
        return staged.File;
    }

    /// <summary>Prepares to move files into place, and to remove stale ones: all, or none.</summary>
    public FileSwap NewSwap(IEnumerable<StagedFile> files, IEnumerable<string> stale, string kept = Kept)
    {
        var swap = new FileSwap(_ => workspace.NewPath(), kept);
        files.ToList().ForEach(staged => swap.Put(staged.TemporaryPath, FullPath(staged.File.Path)));
        stale.Where(IsInside).Select(FullPath).ToList().ForEach(swap.Remove);
        return swap;
    }

    public OutputFile Write(string relativePath, Action<Stream> write) => Publish(Stage(relativePath, write));

    public void Remove(string relativePath) => Guard(FullPath(relativePath), () =>
    {
        var isOutput = IsInside(relativePath) && File.Exists(FullPath(relativePath));
        if (isOutput)
        {
            BusyFile.Outwait(() => File.Delete(FullPath(relativePath)));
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

            // Another shard may replace the file meanwhile. Windows allows that only with these shares, and refuses a
            // reader while it does so.
            byte[]? bytes = null;
            BusyFile.Outwait(() =>
            {
                using var reader = new BinaryReader(new FileStream(
                    path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1));
                bytes = reader.ReadBytes((int)reader.BaseStream.Length);
            });
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public LineRecord? ReadRecord(SurveyLine line) =>
        ReadState(StateNames.Record(line.Key)) is { } bytes ? LineRecordJson.Read(bytes) : null;

    public StagedFile StageRecord(LineRecord record) =>
        Stage(StateNames.Folder + StateNames.Record(record.Key), stream => LineRecordJson.Write(stream, record));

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
        catch (Exception error) when (WriteFault.IsCause(error))
        {
            throw WriteFault.Describe(path, error, Kept);
        }
    }

    // A path to remove comes from a stored record, so one that leads out of the folder is ignored.
    private static bool IsInside(string relativePath) => !Path.IsPathRooted(relativePath)
        && !relativePath.Split('/', Path.DirectorySeparatorChar).Any(part => part.TrimEnd('.', ' ').Length == 0);
}

/// <summary>A complete file that waits to be moved into place.</summary>
internal sealed record StagedFile(string TemporaryPath, OutputFile File);
