namespace GprPS.Core.Formats;

/// <summary>
/// Moves finished files into place as a set: afterwards all are new, or all are as they were. The earlier files step
/// aside before any new one appears, so that one which another program holds shows while nothing is lost yet. Each file
/// costs two renames and no copy.
/// </summary>
/// <param name="asidePath">Gives a free name on the same disk, where an earlier file can wait.</param>
/// <param name="kept">A sentence for the error, saying that nothing was changed.</param>
internal sealed class FileSwap(Func<string, string> asidePath, string kept)
{
    private readonly List<(string Finished, string Path)> files = [];
    private readonly List<string> removed = [];
    private readonly Stack<(string From, string To)> moves = new();

    /// <summary>Whether a failure could not be undone, so that some earlier files are missing.</summary>
    public bool IsTorn { get; private set; }

    /// <summary>Files appear in the order of these calls. The last does not step aside, but is replaced.</summary>
    public void Put(string finished, string path) => files.Add((finished, path));

    public void Remove(string path) => removed.Add(path);

    public void Commit()
    {
        var aside = new List<string>();
        var earlier = removed.Concat(files.Select(file => file.Path).Reverse().Skip(1));
        string inHand = "";
        try
        {
            foreach (string path in earlier.Where(File.Exists))
            {
                inHand = path;
                aside.Add(asidePath(path));
                SetAside(path, aside[^1]);
            }

            var folders = new HashSet<string>();
            foreach (string folder in files.Select(file => Path.GetDirectoryName(file.Path)!).Where(folders.Add))
            {
                inHand = folder;
                Directory.CreateDirectory(folder);
            }

            foreach (var (finished, path) in files)
            {
                inHand = path;
                AtomicFile.Rename(finished, path);
                moves.Push((finished, path));
            }
        }
        catch (Exception error) when (WriteFault.IsCause(error))
        {
            Undo();
            throw WriteFault.Describe(
                inHand, error, IsTorn ? "Until then, some files that belong with it are missing." : kept);
        }

        aside.ForEach(AtomicFile.DeleteIfPossible);
    }

    private void SetAside(string path, string aside)
    {
        try
        {
            AtomicFile.RequireWritable(path);
            BusyFile.Outwait(() => File.Move(path, aside));
            moves.Push((path, aside));
        }
        catch (FileNotFoundException)
        {
            // Another run is writing the same files, and was quicker.
        }
    }

    // It stops at a failure, so that no earlier file comes back beside a new one.
    private void Undo()
    {
        try
        {
            foreach (var (from, to) in moves)
            {
                BusyFile.Outwait(() => File.Move(to, from));
            }
        }
        catch (Exception error) when (WriteFault.IsCause(error))
        {
            IsTorn = true;
        }
    }
}
